// Beside the scan: the crossing agents, and the pseudocode with the current line marked.

import type { ComponentChildren, JSX } from "preact";
import { agentsAt, format } from "../model/instance";
import { formatCount } from "../model/numbers";
import { listOf, say } from "../model/sentence";
import { Choice } from "../page/Choice";
import { words } from "../page/Words";
import { answers, shown } from "../state/answers";
import { step } from "../state/playback";
import { openColumn, previewed } from "../state/pointing";
import { scan } from "../state/scripts";
import { sparse } from "../state/view";
import { entryName } from "./names";
import type { ScanScript } from "./script";
import { whyNoTable } from "./sparse";
import type { ScanStep } from "./steps";

const X_P = (
  <>
    X<sub>p</sub>
  </>
);

interface Line {
  depth: number;
  steps: readonly ScanStep["kind"][];
  text: ComponentChildren;
}

const OPENING: readonly Line[] = [
  { depth: 0, steps: ["refine"], text: "tidy away agents on s or outside s…t" },
  { depth: 0, steps: ["base"], text: "T[t, ∅] ← true" },
];

const ENDING: readonly Line[] = [
  { depth: 0, steps: ["stuck"], text: "if column s is empty, there is no way" },
  { depth: 0, steps: ["follow", "done"], text: "else follow the pointers from s to t" },
];

const TABLE: readonly Line[] = [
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
];

const SPARSE: readonly Line[] = [
  { depth: 0, steps: ["cut"], text: "for each true T[p, A], from t back to s" },
  { depth: 1, steps: ["drop"], text: "if another entry beats it, drop it" },
  { depth: 1, steps: ["take"], text: "else for each a ∉ A worth trying" },
  { depth: 2, steps: ["make"], text: "make an entry at a's earliest pick-up" },
];

export function ScanPanel(): JSX.Element {
  const now = scan.value?.at(step.value);
  const { table } = answers.value;
  const tooLarge = table?.kind === "overBudget" ? table : undefined;
  return (
    <>
      {scan.value && now && <Context scan={scan.value} now={now} />}
      {tooLarge ? (
        <p class="aside" role="status">
          {whyNoTable(shown.value, tooLarge)}
        </p>
      ) : (
        <Choice label="Algorithm" value={sparse} options={["The paper's table", "Sparse scan"]} />
      )}
      <ol class="pseudocode" aria-label="Pseudocode">
        {[...OPENING, ...(sparse.value || tooLarge ? SPARSE : TABLE), ...ENDING].map(({ depth, steps, text }, line) => (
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
  const [heading, text] = context(scan, now);
  return (
    <section class="context">
      <h2>{heading}</h2>
      <p>{text}</p>
    </section>
  );
}

function context(scan: ScanScript, now: ScanStep): [heading: ComponentChildren, text: ComponentChildren] {
  const { instance } = scan;
  if (previewed.value !== undefined) {
    const carriers = agentsAt(
      instance,
      scan.legsOf(scan.routeFrom(previewed.value)).map((leg) => leg.agent),
    );
    const route = carriers.length > 0 ? say`Carried by ${listOf(carriers)}.` : ["The message has arrived."];
    return [words(say`Route from ${entryName(scan, previewed.value)}`), words(route)];
  }
  if (now.kind === "take" || now.kind === "drop" || now.kind === "make") {
    return [
      "Sets and strength",
      "A set lists only the spent agents that could still help. The further back one can walk, the stronger it is.",
    ];
  }
  if (!("column" in now) || now.kind === "base") {
    return ["An entry T[p, A]", "A message at p can get to t. A lists the agents on that way that cross p."];
  }
  const crossing = agentsAt(instance, scan.crossing(now.column));
  const found = scan.madeIn(now.column, step.value);
  return [
    <>
      {X_P}, the agents that may pick up at {format(instance, scan.column(now.column).p)}
    </>,
    <>
      {words(
        crossing.length > 0
          ? listOf(crossing)
          : ["None. An agent behind p would be handed the message where it stands."],
      )}
      {found > 1 && (
        <button type="button" class="link" onClick={() => (openColumn.value = now.column)}>
          List {formatCount(found)} sets
        </button>
      )}
    </>,
  ];
}
