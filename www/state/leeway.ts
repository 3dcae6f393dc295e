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
 * A drag outdates one part of the leeway. Up to this many agents, it is asked for again during the drag. With more,
 * that waits until the user lets go.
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
  /** Whether the other agents deliver without this one. */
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
 * Which parts of the answer to `asked` still hold for the instance shown. If more than the subject has changed since,
 * none does, and this gives `undefined`.
 */
function validPartsOf(asked: Asked | undefined): { stretches: boolean; leastRange: boolean } | undefined {
  const now = shown.value;
  if (!asked || asked.subject !== subject.value) return undefined;
  const { instance: before } = asked;
  const { removed, added } = changeBetween(before.agents, now.agents);
  const isEndKept = (end: End): boolean => asked.subject === end || before[end] === now[end];
  if (before.decimals !== now.decimals || !isEndKept("source") || !isEndKept("target")) return undefined;
  // If s and t have changed sides, the message goes the other way.
  const goesLeft = ({ source, target }: Instance): boolean => target < source;
  if (goesLeft(before) !== goesLeft(now)) return undefined;
  const old = removed[0];
  const changed = added[0];
  if (!old && !changed) return { stretches: true, leastRange: true };
  if (removed.length !== 1 || added.length !== 1 || old?.id !== asked.subject || changed?.id !== asked.subject)
    return undefined;
  return { stretches: old.range === changed.range, leastRange: old.position === changed.position };
}

const valid = computed(() => validPartsOf(found.value));

/** The parts of the selected agent's leeway that are known and still valid. That may be none yet. */
export const agentLeeway = computed((): AgentLeeway | undefined => {
  const id = subject.value;
  const answer = found.value?.answer;
  if (typeof id !== "number" || !findAgent(shown.value, id)) return undefined;
  if (!valid.value || !answer || "kind" in answer) return { id };
  return {
    id,
    isNeedless: answer.isNeedless,
    stretches: valid.value.stretches ? answer : undefined,
    leastRange: valid.value.leastRange ? (answer.leastRange ?? "unknown") : undefined,
  };
});

export const endLeeway = computed((): { end: End; limit?: Outcome<bigint> } | undefined => {
  const end = subject.value;
  const answer = found.value?.answer;
  if (typeof end !== "string") return undefined;
  return { end, limit: valid.value && answer && "kind" in answer ? answer : undefined };
});

/** The edges of the leeway: the first and last values of a handle with which the line is known to deliver. */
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
      const parts = validPartsOf(asked);
      if (parts?.stretches || parts?.leastRange) return;
      driver.close();
      isBusy.value = false;
    }
    const failed = (): void => done(typeof subject === "number" ? nothingKnown(instance) : UNKNOWN);
    isBusy.value = true;
    driver.sendInParts({ kind: "ask", question }, { done, progress, failed }, instance);
  }

  // Starting a worker and copying the agents takes longer than the question. So that is done ahead for each new piece.
  let prepared: Piece | undefined;
  effect(() => {
    const isDue = screen.value.needs?.leeway && verdictKind.value && shown.value === pieceInstance.value;
    if (!isDue || isBusy.value || prepared === piece.value) return;
    prepared = piece.value;
    isBusy.value = true;
    const finish = (): unknown => (isBusy.value = false);
    driver.sendInParts({ kind: "hold" }, { done: finish, failed: finish }, shown.value);
  });

  effect(() => {
    const instance = shown.value;
    const wanted = subject.value;
    const parts = valid.value;
    if (wanted === undefined || isBusy.value || (typeof wanted === "number" && !findAgent(instance, wanted))) return;
    if (parts?.stretches && parts.leastRange) return;
    const canWait =
      gesture.value && instance.agents.length > MOST_AGENTS_LIVE && (parts?.stretches || parts?.leastRange);
    if (!canWait) ask({ subject: wanted, instance });
  });
}

function nothingKnown(instance: Instance): Leeway {
  const { lowest, highest } = extentOf(instance);
  return { isNeedless: false, leastRange: undefined, positions: [], unknown: [[lowest, highest]] };
}
