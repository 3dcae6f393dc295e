// Where the handle that the user attends to could go. It has a worker of its own, since it is wanted during a drag.

import { batch, computed, effect, signal } from "@preact/signals";
import { changeBetween } from "../model/change";
import { extentOf } from "../model/extent";
import type { Handle, Instance } from "../model/instance";
import { findAgent, indexOf } from "../model/instance";
import { WorkerDriver } from "../solver/driver";
import type { Question } from "../solver/protocol";
import type { End, Leeway, Outcome } from "../wasm/relayline";
import { shown, verdictKind } from "./answers";
import { unrevealed } from "./hiding";
import type { Piece } from "./piece";
import { UNKNOWN } from "./questions";
import { piece } from "./route";
import { screen } from "./screen";
import { selected, selectedEnd, selection } from "./selection";
import { gesture, pieceInstance } from "./work";

const SECONDS = 4;
/** Among so few, the half of the answer that a drag outdates is worked out again as it goes. */
const MOST_AGENTS_LIVE = 100;

/** An agent's id, or an end of the line. */
type Subject = number | End;

interface Asked {
  subject: Subject;
  instance: Instance;
}

/** An agent's stretches do not depend on where it stands, nor its least range on the range that it has. */
export interface AgentLeeway {
  id: number;
  isNeedless?: boolean;
  stretches?: Pick<Leeway, "positions" | "unknown">;
  leastRange?: bigint | "unknown";
}

const subject = computed((): Subject | undefined => {
  if (!screen.value.needs?.leeway || unrevealed.value.length > 0 || selection.value.size > 1) return undefined;
  return selected.value ?? selectedEnd.value;
});

const found = signal<(Asked & { answer: Leeway | Outcome<bigint> }) | undefined>(undefined);

/** What has changed since `asked`, if that is only its subject. */
function changesSince(asked: Asked | undefined): { position: boolean; range: boolean } | undefined {
  const now = shown.value;
  if (!asked || asked.subject !== subject.value) return undefined;
  const { instance: before } = asked;
  const { removed, added } = changeBetween(before.agents, now.agents);
  const isEndKept = (end: End): boolean => asked.subject === end || before[end] === now[end];
  if (before.decimals !== now.decimals || !isEndKept("source") || !isEndKept("target")) return undefined;
  // An end that has passed the other now goes the other way.
  if (before.target < before.source !== now.target < now.source) return undefined;
  const [old, changed] = [removed[0], added[0]];
  if (!old && !changed) return { position: false, range: false };
  if (removed.length !== 1 || added.length !== 1 || old?.id !== asked.subject || changed?.id !== asked.subject)
    return undefined;
  return { position: old.position !== changed.position, range: old.range !== changed.range };
}

const changes = computed(() => changesSince(found.value));

/** As much as is known, which may be nothing yet. */
export const agentLeeway = computed((): AgentLeeway | undefined => {
  const [id, answer] = [subject.value, found.value?.answer];
  if (typeof id !== "number" || !findAgent(shown.value, id)) return undefined;
  if (!changes.value || !answer || "kind" in answer) return { id };
  return {
    id,
    isNeedless: answer.isNeedless,
    stretches: changes.value.range ? undefined : answer,
    leastRange: changes.value.position ? undefined : (answer.leastRange ?? "unknown"),
  };
});

export const endLeeway = computed((): { end: End; limit?: Outcome<bigint> } | undefined => {
  const [end, answer] = [subject.value, found.value?.answer];
  if (typeof end !== "string") return undefined;
  return { end, limit: changes.value && answer && "kind" in answer ? answer : undefined };
});

/** The values of a handle at which the verdict turns. */
export function edgesOf(handle: Handle): bigint[] {
  if (!("id" in handle)) {
    const limit = endLeeway.value?.end === handle.kind ? endLeeway.value.limit : undefined;
    return limit?.kind === "known" ? [limit.value] : [];
  }
  const { id, isNeedless, stretches, leastRange } = agentLeeway.value ?? {};
  if (id !== handle.id || isNeedless) return [];
  if (handle.kind === "position") return stretches?.positions.flat() ?? [];
  return typeof leastRange === "bigint" ? [leastRange] : [];
}

export function startLeeway(): void {
  const driver = new WorkerDriver();
  const isBusy = signal(false);

  function ask(asked: Asked): void {
    const { subject, instance } = asked;
    const question: Question =
      typeof subject === "number"
        ? ["leeway", SECONDS, indexOf(instance, subject) ?? 0]
        : ["endLeeway", SECONDS, subject];
    const done = (answer: unknown): void =>
      batch(() => {
        found.value = { ...asked, answer: answer as Leeway | Outcome<bigint> };
        isBusy.value = false;
      });
    // Only a question that takes long is worth a new worker once it is outdated.
    function progress(): void {
      if (changesSince(asked)) return;
      driver.close();
      isBusy.value = false;
    }
    const failed = (): void => done(typeof subject === "number" ? nothingKnown(instance) : UNKNOWN);
    isBusy.value = true;
    driver.sendGently({ kind: "ask", question }, { done, progress, failed }, instance);
  }

  // To start a worker and copy the agents takes longer than the question, so new work gets that done ahead.
  let prepared: Piece | undefined;
  effect(() => {
    const isDue = screen.value.needs?.leeway && verdictKind.value && shown.value === pieceInstance.value;
    if (!isDue || isBusy.value || prepared === piece.value) return;
    prepared = piece.value;
    isBusy.value = true;
    const end = (): unknown => (isBusy.value = false);
    driver.sendGently({ kind: "hold" }, { done: end, failed: end }, shown.value);
  });

  effect(() => {
    const [instance, wanted, since] = [shown.value, subject.value, changes.value];
    if (wanted === undefined || isBusy.value || (typeof wanted === "number" && !findAgent(instance, wanted))) return;
    const mayRenew = !gesture.value || instance.agents.length <= MOST_AGENTS_LIVE || (since?.position && since.range);
    if (!since || ((since.position || since.range) && mayRenew)) ask({ subject: wanted, instance });
  });
}

function nothingKnown(instance: Instance): Leeway {
  const { lowest, highest } = extentOf(instance);
  return { isNeedless: false, leastRange: undefined, positions: [], unknown: [[lowest, highest]] };
}
