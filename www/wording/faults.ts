// What the page says when something goes wrong. Faults of the input itself are worded in Rust.

import { counted } from "../model/numbers";

export const FAULTS = {
  start: (reason: string) => `Relayline could not start. ${reason}`,
  noWasm: "It needs WebAssembly, which this browser lacks or has switched off.",
  solverStatus: (status: number) => `The server answered ${status} for the solver's file.`,
  solverFile: "The solver's file could not be loaded.",
  noWorker: "The solver could not be started.",
  silence: "It stopped answering.",
  inquiry: (reason: string) => `The solver failed on a further question. ${reason}`,
  link: (reason: string) => `This link could not be opened. ${reason}`,
  linkParts: ([first, ...others]: readonly string[]) =>
    `This page does not understand “${first}” in the link${others.length > 0 ? `, nor ${counted(others.length, "more part")}` : ""}. What you see may not be what was meant.`,
  linkView: (name: string) => `The link asks for the view “${name}”, which this page does not have.`,
  linkLesson: (step: string, last: number) =>
    `The link asks for step “${step}” of the lesson, which has steps 1 to ${last}.`,
  largeAddress: "The instance was too large for this address. Ask for a file, or a link from Share.",
  file: (name: string, reason: string) => `${name} could not be opened. ${reason}`,
  manyFiles: (count: number) => `These are ${count} files. Open one at a time.`,
  storageFull: "The browser has no room to keep this instance across a reload. Save it from the File menu.",
  keptDamaged: "This work is no longer whole in the browser's storage.",
  noSchedule: "There is no schedule to export until the verdict is shown.",
  png: "The browser could not make the PNG.",
  gif: "The browser could not draw the animation.",
};
