// What the page says about its work, and when something goes wrong. Faults of the input itself are worded in Rust.

import { counted, formatNumber } from "../model/numbers";
import type { Instance } from "../wasm/relayline";

export const FAULTS = {
  start: (reason: string) => `Relayline could not start. ${reason}`,
  noWasm: "It needs WebAssembly, which this browser lacks or has switched off.",
  question: (reason: string) => `The solver failed on a further question. ${reason}`,
  link: (reason: string) => `This link could not be opened. ${reason}`,
  linkParts: ([first, ...others]: readonly string[]) =>
    `This page does not understand “${first}” in the link${others.length > 0 ? `, nor ${counted(others.length, "more part")}` : ""}. What you see may not be what was meant.`,
  linkView: (name: string) => `The link asks for the view “${name}”, which this page does not have.`,
  linkLesson: (step: string) => `The link asks for step “${step}” of the lesson, which has no such step.`,
  orderWord: (word: string) =>
    `The order in the link has ${word ? `“${word}”` : "a gap"} where an agent should be. It lists agents by their names or by their places from 1, as in order=5,1,7.`,
  orderPlace: (place: string, agents: number) =>
    `The order in the link names agent ${place}, but the instance has ${counted(agents, "agent")}.`,
  largeAddress: "The instance was too large for this address. Ask for a file, or a link from Share.",
  file: (name: string, reason: string) => `${name} could not be opened. ${reason}`,
  reshape: (reason: string) => `Nothing was changed, because the result would not fit. ${reason}`,
  manyFiles: (count: number) => `These are ${count} files. Open one at a time.`,
  storageFull: "The browser has no room to keep this instance across a reload. Save it from the File menu.",
  puzzleNotKept: "The browser has no room to keep this input for another visit. Share gives a link to it.",
  pieceLost: "The instance of this page is no longer in the browser's storage.",
  keptDamaged: "This work is no longer whole in the browser's storage.",
};

export const BUSY = {
  generating: "Generating…",
  opening: (name: string) => `Opening ${name}…`,
  saving: "Saving…",
};

/** What a piece of work is called. */
export const TITLES = {
  link: "From a link",
  damagedLink: "From a damaged link",
  example: "An example",
  pasted: "Pasted cells",
  withContents: (title: string, { agents, source, target, decimals }: Instance) =>
    `${title}: ${counted(agents.length, "agent")}, s = ${formatNumber(source, decimals)}, t = ${formatNumber(target, decimals)}.`,
  random: (family: string, seed: number) => `Random: ${family}, seed ${seed}`,
  exercise: (level: string, seed: number) => `Exercise: ${level}, seed ${seed}`,
  copy: (title: string) => (title.startsWith("Copy of ") ? title : `Copy of “${title}”`),
  edited: (title: string) => (title.endsWith(", edited") ? title : `${title}, edited`),
};

export const REVEAL = { verdict: "Reveal it", schedule: "Reveal the schedule" };

/** What an order of agents is called. */
export const ORDERS = {
  paper: "The paper's order",
  built: "Your order",
  linked: "The link's order",
  play: "Play in Deliver",
};
