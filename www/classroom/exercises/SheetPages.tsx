// A worksheet or its answer key, laid out for printing.

import type { ComponentChildren, JSX } from "preact";
import { agentsAt, type Instance } from "../../model/instance";
import { abs } from "../../model/numbers";
import { orderOf } from "../../model/order";
import type { Relay } from "../../model/relay";
import type { Sentence } from "../../model/sentence";
import { Frame } from "../../stage/frame";
import { createMeasure } from "../../stage/painters/canvas";
import { toSvg } from "../../stage/painters/svg";
import { drawSchedule } from "../../stage/schedule";
import { LIGHT } from "../../stage/theme";
import { fit } from "../../stage/viewport";
import { verbatim, words } from "../../ui/Words";
import type { Problem } from "./problems";
import type { Candidate } from "./sources";
import { COLUMNS, SHEET } from "./wording";

export type SheetProblem = Problem & Pick<Candidate, "title" | "isOwn">;

const WIDTH = 760;
const ROW = 22;

export function SheetPages({ exercises, isKey }: { exercises: readonly SheetProblem[]; isKey: boolean }): JSX.Element {
  return (
    <>
      <h1>{isKey ? SHEET.key : SHEET.worksheet}</h1>
      {!isKey && (
        <>
          <p class="blank">{SHEET.student}</p>
          <p>{SHEET.rules}</p>
          {exercises.some(({ relay }) => relay) && <p>{SHEET.task}</p>}
          {exercises.some(({ columns }) => columns.length > 0) && <p>{words(COLUMNS.task)}</p>}
        </>
      )}
      {exercises.map(({ title, isOwn, ...problem }, index) => (
        <section key={index}>
          <h2>
            {SHEET.heading(index + 1)} {!isOwn ? `(${title})` : isKey && verbatim(`(${title})`)}
          </h2>
          <Exercise {...problem} isKey={isKey} />
        </section>
      ))}
    </>
  );
}

/** Names stay black, as the teacher typed them. */
const inBlack = (sentence: Sentence): ComponentChildren =>
  sentence.map((part) =>
    typeof part === "string" ? (
      words(part)
    ) : "formula" in part ? (
      <span class="set">{inBlack(part.formula)}</span>
    ) : (
      verbatim(part.name)
    ),
  );

function Exercise({ isKey, ...problem }: Problem & { isKey: boolean }): JSX.Element {
  const { instance, relay, columns } = problem;
  const carriers = agentsAt(instance, relay ? orderOf(relay) : []);
  return (
    <>
      <div
        role="img"
        translate={false}
        aria-label={SHEET.ends(instance)}
        dangerouslySetInnerHTML={{ __html: figure(instance, isKey ? relay : undefined) }}
      />
      <p class="facts">{inBlack(instance.agents.flatMap((agent) => SHEET.agent(instance, agent)))}</p>
      {relay && !isKey && <p class="blank">{SHEET.answer}</p>}
      {relay && isKey && (
        <p>{inBlack(relay.delivered ? SHEET.order(carriers) : SHEET.none(instance, relay.end, carriers))}</p>
      )}
      {columns.length > 0 && <Columns {...problem} isKey={isKey} />}
    </>
  );
}

function Columns({ instance, columns, given, isKey }: Problem & { isKey: boolean }): JSX.Element {
  const notes = COLUMNS.notes(instance);
  const rows = [...columns, ...given].sort((a, b) => Number(abs(instance.target - a.p) - abs(instance.target - b.p)));
  return (
    <table class={isKey ? undefined : "to-fill"}>
      {notes && <caption>{notes}</caption>}
      <thead>
        <tr>
          {COLUMNS.headings.map((heading) => (
            <th key={heading} scope="col">
              {words(heading)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={`${row.p}`} class={"last" in row ? "given" : undefined}>
            <th scope="row">{COLUMNS.points(instance, row.p, "last" in row ? row.last : row.p)}</th>
            <td>{"last" in row ? COLUMNS.given : isKey && inBlack(COLUMNS.sets(instance, [row.crossing]))}</td>
            <td>{("last" in row || isKey) && inBlack(COLUMNS.sets(instance, row.sets))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The room under the line holds the key's legs, or the student's own. */
function figure(instance: Instance, relay: Relay | undefined): string {
  const rows = Math.max(2, instance.agents.length) * ROW;
  const size = { width: WIDTH, height: 130 + (relay ? 2 * rows : rows + 30), lanesHeight: rows };
  const frame = new Frame({
    ...size,
    instance,
    laneBasis: instance,
    viewport: fit(instance, WIDTH),
    theme: LIGHT,
    isFigure: true,
    measure: createMeasure(),
  });
  drawSchedule(frame, relay);
  return toSvg(frame);
}
