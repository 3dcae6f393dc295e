// The leeway of the selected handle: the positions or ranges with which the line would deliver, if all else stays.
// It has a worker of its own, because it is wanted during a drag.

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
import { screen } from "./screen";
import { selected, selectedEnd, selection } from "./selection";
import { piece } from "./situation";
import { gesture, pieceInstance } from "./work";

/** The time that the solver gets for one leeway. */
const SECONDS = 4;
/**
 * Up to this many agents, a drag recomputes the part of the leeway that it changes. With more, that waits for its end.
 */
const MOST_AGENTS_LIVE = 100;

/** What a leeway is about: an agent's id, or an end of the line. */
type LeewaySubject = number | End;

interface Asked {
  subject: LeewaySubject;
  instance: Instance;
}

/**
 * An agent's leeway has two parts. `stretches` are where it could stand with its range, so they stay valid when it
 * moves. `leastRange` is the range that it needs where it stands, so that stays valid when its range changes.
 */
export interface AgentLeeway {
  id: number;
  isNeedless?: boolean;
  stretches?: Pick<Leeway, "positions" | "unknown">;
  leastRange?: bigint | "unknown";
}

const subject = computed((): LeewaySubject | undefined => {
  if (!screen.value.needs?.leeway || unrevealed.value.length > 0 || selection.value.size > 1) return undefined;
  return selected.value ?? selectedEnd.value;
});

const found = signal<(Asked & { answer: Leeway | Outcome<bigint> }) | undefined>(undefined);

/**
 * Which of the subject's numbers have changed since `asked`. If anything else has changed, the old answer is useless,
 * and this gives `undefined`.
 */
function changesSince(asked: Asked | undefined): { position: boolean; range: boolean } | undefined {
  const now = shown.value;
  if (!asked || asked.subject !== subject.value) return undefined;
  const { instance: before } = asked;
  const { removed, added } = changeBetween(before.agents, now.agents);
  const isEndKept = (end: End): boolean => asked.subject === end || before[end] === now[end];
  if (before.decimals !== now.decimals || !isEndKept("source") || !isEndKept("target")) return undefined;
  // If s and t have changed sides, the message goes the other way.
  if (before.target < before.source !== now.target < now.source) return undefined;
  const old = removed[0];
  const changed = added[0];
  if (!old && !changed) return { position: false, range: false };
  if (removed.length !== 1 || added.length !== 1 || old?.id !== asked.subject || changed?.id !== asked.subject)
    return undefined;
  return { position: old.position !== changed.position, range: old.range !== changed.range };
}

const changes = computed(() => changesSince(found.value));

/** The parts of the selected agent's leeway that are known and still valid. That may be none yet. */
export const agentLeeway = computed((): AgentLeeway | undefined => {
  const id = subject.value;
  const answer = found.value?.answer;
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
  const end = subject.value;
  const answer = found.value?.answer;
  if (typeof end !== "string") return undefined;
  return { end, limit: changes.value && answer && "kind" in answer ? answer : undefined };
});

/** The edges of the leeway: the values of a handle at which the verdict changes. */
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
    // The worker reports progress only on a slow question. If that is outdated, a new worker is quicker than waiting.
    function progress(): void {
      if (changesSince(asked)) return;
      driver.close();
      isBusy.value = false;
    }
    const failed = (): void => done(typeof subject === "number" ? nothingKnown(instance) : UNKNOWN);
    isBusy.value = true;
    driver.sendGently({ kind: "ask", question }, { done, progress, failed }, instance);
  }

  // Starting a worker and copying the agents takes longer than the question. So that is done ahead for each new piece.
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
    const instance = shown.value;
    const wanted = subject.value;
    const since = changes.value;
    if (wanted === undefined || isBusy.value || (typeof wanted === "number" && !findAgent(instance, wanted))) return;
    const mayRenew = !gesture.value || instance.agents.length <= MOST_AGENTS_LIVE || (since?.position && since.range);
    if (!since || ((since.position || since.range) && mayRenew)) ask({ subject: wanted, instance });
  });
}

function nothingKnown(instance: Instance): Leeway {
  const { lowest, highest } = extentOf(instance);
  return { isNeedless: false, leastRange: undefined, positions: [], unknown: [[lowest, highest]] };
}
