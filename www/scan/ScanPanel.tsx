// Beside the scan: the crossing agents, and the pseudocode with the current line marked.

import type { ComponentChildren, JSX } from "preact";
import { agentsAt, format } from "../model/instance";
import { formatCount } from "../model/numbers";
import { listOf, say } from "../model/sentence";
import { Words } from "../page/Words";
import { step } from "../state/playback";
import { openColumn, previewed } from "../state/pointing";
import { scan } from "../state/scripts";
import { entryName } from "./narration";
import type { ScanScript, ScanStep } from "./script";

const X_P = (
  <>
    X<sub>p</sub>
  </>
);

const LINES: readonly { depth: number; steps: readonly ScanStep["kind"][]; text: ComponentChildren }[] = [
  { depth: 0, steps: ["refine"], text: "tidy away agents on s or outside s…t" },
  { depth: 0, steps: ["base"], text: "T[t, ∅] ← true" },
  { depth: 0, steps: ["summary"], text: "for each p from t back to s" },
  { depth: 1, steps: ["arrive"], text: <>{X_P} ← the agents that cross p</> },
  { depth: 1, steps: ["empty"], text: <>for each a in {X_P} and true T[p′, A′]</> },
  { depth: 2, steps: ["empty"], text: "if a ∉ A′ can carry from p to p′" },
  {
    depth: 3,
    steps: ["entry"],
    text: (
      <>
        T[p, {"{a}"} ∪ (A′ ∩ {X_P})] ← true
      </>
    ),
  },
  { depth: 0, steps: ["stuck"], text: "if column s is empty, there is no way" },
  { depth: 0, steps: ["follow", "done"], text: "else follow the pointers from s to t" },
];

export function ScanPanel(): JSX.Element {
  const now = scan.value?.at(step.value);
  return (
    <>
      {scan.value && now && <Context scan={scan.value} now={now} />}
      <h2>Algorithm</h2>
      <ol class="pseudocode">
        {LINES.map(({ depth, steps, text }, line) => (
          <li
            key={line}
            aria-current={now && steps.includes(now.kind) ? "step" : undefined}
            style={{ "--depth": depth }}
          >
            {text}
          </li>
        ))}
      </ol>
    </>
  );
}

function Context({ scan, now }: { scan: ScanScript; now: ScanStep }): JSX.Element {
  const { instance } = scan;
  if (previewed.value !== undefined) {
    const carriers = agentsAt(
      instance,
      scan.legsOf(scan.routeFrom(previewed.value)).map((leg) => leg.agent),
    );
    return (
      <section class="context">
        <h2>
          <Words sentence={say`Route from ${entryName(scan, previewed.value)}`} />
        </h2>
        <p>
          {carriers.length > 0 ? <Words sentence={say`Carried by ${listOf(carriers)}.`} /> : "The message has arrived."}
        </p>
      </section>
    );
  }
  if (!("column" in now)) {
    return (
      <section class="context">
        <h2>The table</h2>
        <p>T[p, A] is true if a message at p can get to t, spending the set A of the agents that cross p.</p>
      </section>
    );
  }
  const { p, first } = scan.column(now.column);
  const crossing = agentsAt(instance, scan.crossing(now.column));
  const found = scan.filledAt(step.value).entries - first;
  return (
    <section class="context">
      <h2>
        {X_P}, the agents that cross {format(instance, p)}
      </h2>
      <p>
        {crossing.length > 0 ? <Words sentence={listOf(crossing)} /> : "None"}
        {found > 1 && (
          <button type="button" class="link" onClick={() => (openColumn.value = now.column)}>
            List {formatCount(found)} sets
          </button>
        )}
      </p>
    </section>
  );
}
