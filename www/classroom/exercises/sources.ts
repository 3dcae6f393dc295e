// Where the instances of a sheet come from.

import { fromRust, type Instance } from "../../model/instance";
import { newest } from "../../state/answers";
import { keptWork, readInstance } from "../../state/keeping";
import { refusal } from "../../state/notice";
import { piece } from "../../state/situation";
import { hasLine, subjectTitle, view } from "../../state/view";
import { FAULTS } from "../../state/wording";
import { exercise, type Level, readLink, writeJson } from "../../wasm/relayline";
import { ownDeck, shownDeck } from "../deck/state";
import { checkSize } from "./problems";
import { SHEET } from "./wording";

export type LineSource = "generated" | "stage" | "kept" | "deck";

export interface Candidate {
  /** Tells it from the others of its list. */
  id: string;
  title: string;
  /** A title of the teacher's may give the answer away, so only the key shows it. */
  isOwn: boolean;
  /** May throw a `RangeError`. */
  read(): Instance;
}

export const generated = (level: Level, first: number, count: number): Candidate[] =>
  Array.from({ length: count }, (_, index) => ({
    id: `${index}`,
    title: SHEET.seed(level, first + index),
    isOwn: false,
    read: () => fromRust(exercise(level, first + index)),
  }));

export function onStage(): Candidate {
  const { title, instance } = hasLine(view.value) ? { title: subjectTitle.value, instance: newest.value } : piece.value;
  return { id: "stage", title, isOwn: true, read: () => instance };
}

export function readLine(link: string): Instance {
  const instance = readInstance(link);
  if (!instance) throw new RangeError(FAULTS.keptDamaged);
  return instance;
}

export const kept = (): Candidate[] =>
  keptWork.value.map(({ id, title, agents, link }) => ({
    id,
    title,
    isOwn: true,
    read() {
      // Before the link is read, which takes long for a large instance.
      checkSize(agents);
      return readLine(link);
    },
  }));

/** Each instance of the open deck once, under the title of its first scene. */
export function ofDeck(): Candidate[] {
  const found = new Map<string, Candidate>();
  for (const { title, link } of (shownDeck.value ?? ownDeck.value).scenes) {
    refusal(() => {
      const { instance } = readLink(link);
      if (!instance) return;
      const id = writeJson(instance);
      if (!found.has(id)) found.set(id, { id, title, isOwn: true, read: () => fromRust(instance) });
    });
  }
  return [...found.values()];
}
