// What the canvas shows, as tables that a screen reader can walk through.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { comparison } from "../explain/state";
import { type Proof, proof } from "../hardness/state";
import { type LemmaAt, lemmaAt } from "../lemma/state";
import { agentsAt, format, walked } from "../model/instance";
import { at, formatCount } from "../model/numbers";
import { setOf } from "../model/sentence";
import type { ScanScript } from "../scan/script";
import { shown } from "../state/answers";
import { step } from "../state/playback";
import { relay, scan, scanSchedule } from "../state/scripts";
import { dialog, screen, view } from "../state/view";
import { trial } from "../try/state";
import type { Leg } from "../wasm/relayline";
import { RULES } from "../wording/explain";
import { HARDNESS } from "../wording/hardness";
import { LEMMA } from "../wording/lemma";
import { AS_TEXT, COMMON } from "../wording/page";
import { Dialog } from "./Dialog";
import { verbatim, words } from "./Words";

const ROWS_AT_A_TIME = 100;

export function AsText(): JSX.Element {
  const instance = shown.value;
  const number = (units: bigint): string => format(instance, units);
  const [caption, legs] = legsOnStage();
  return (
    <Dialog title={AS_TEXT.title} class="as-text" onClose={() => (dialog.value = undefined)}>
      <p>{AS_TEXT.ends(number(instance.source), number(instance.target))}</p>
      {view.value === "scan" && scan.value && <Entries scan={scan.value} />}
      {screen.value === "hardness" && <Gates {...proof.value} />}
      {screen.value === "lemma" && lemmaAt.value && <Intervals {...lemmaAt.value} />}
      <Table
        caption={caption}
        headings={AS_TEXT.legs}
        items={legs}
        row={(leg, turn) => [
          formatCount(turn + 1),
          verbatim(at(instance.agents, leg.agent).name),
          ...[leg.pickup, leg.dropoff, walked(instance, leg)].map(number),
        ]}
      />
      <Table
        {...AS_TEXT.agents}
        items={instance.agents}
        row={({ name, position, range }) => [
          verbatim(name),
          ...[position, range, position - range, position + range].map(number),
        ]}
      />
    </Dialog>
  );
}

function legsOnStage(): [caption: string, legs: readonly Leg[]] {
  if (screen.value === "try") return [AS_TEXT.shown, trial.value.run.legs];
  if (screen.value === "hardness") return [AS_TEXT.shown, proof.value.play.legs];
  const rule = screen.value === "explain" ? comparison.value.chosen : undefined;
  if (rule?.run) return [RULES[rule.rule].name, rule.run.legs];
  if (view.value === "scan" && scanSchedule.value) return [AS_TEXT.schedule, scanSchedule.value];
  return [relay.value?.delivered ? AS_TEXT.schedule : AS_TEXT.attempt, relay.value?.legs ?? []];
}

function Entries({ scan }: { scan: ScanScript }): JSX.Element {
  const cursor = scan.cursorAt(step.value) ?? -1;
  const columns = [...scan.listing.columns.keys()].filter(
    (column) => column <= cursor || scan.madeIn(column, step.value) > 0,
  );
  function row(column: number): ComponentChildren[] {
    const { p, first } = scan.column(column);
    const sets = scan.entries.slice(first, first + scan.madeIn(column, step.value));
    const listed = sets.flatMap(({ set }) => [" ", setOf(agentsAt(scan.instance, set))]).slice(1);
    return [format(scan.instance, p), sets.length > 0 ? words(listed) : AS_TEXT.none];
  }
  return <Table {...AS_TEXT.table} items={columns} row={row} />;
}

function Intervals({ instance, p, lemma }: LemmaAt): JSX.Element {
  return (
    <Table
      caption={LEMMA.asText.caption(format(instance, p))}
      headings={LEMMA.asText.headings}
      items={lemma.intervals}
      row={({ leg, couldReach, atLeast }) => [
        verbatim(at(instance.agents, leg.agent).name),
        ...[leg.pickup, couldReach, atLeast?.[1]].map((point) => (point === undefined ? "" : format(instance, point))),
      ]}
    />
  );
}

function Gates({ play, line }: Proof): JSX.Element {
  return (
    <Table
      {...HARDNESS.asText}
      items={play.groups}
      row={({ surplus, shortfall }, group) => [
        `${group + 1}`,
        `${at(line.agents, group + 1).position}`,
        HARDNESS.arrives(surplus),
        HARDNESS.leaves(surplus, shortfall),
      ]}
    />
  );
}

interface TableProps<T> {
  caption: string;
  headings: readonly string[];
  items: readonly T[];
  row: (item: T, index: number) => ComponentChildren[];
}

function Table<T>({ caption, headings, items, row }: TableProps<T>): JSX.Element | null {
  const most = useSignal(ROWS_AT_A_TIME);
  if (items.length === 0) return null;
  return (
    <>
      <table class="plain">
        <caption>{words(caption)}</caption>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {words(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.slice(0, most.value).map((item, index) => (
            <tr key={index}>
              {row(item, index).map((cell, column) =>
                column === 0 ? (
                  <th key={column} scope="row">
                    {cell}
                  </th>
                ) : (
                  <td key={column}>{cell}</td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {items.length > most.value && (
        <button type="button" class="link" onClick={() => (most.value *= 2)}>
          {COMMON.more}
        </button>
      )}
    </>
  );
}
