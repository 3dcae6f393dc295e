// Beside the scan: the crossing agents and the pseudocode, or on request Predict or Lemma 1.

import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { agentsAt, format } from "../../model/instance";
import { at } from "../../model/numbers";
import type { Narration } from "../../model/sentence";
import { answers, shown } from "../../state/answers";
import { step } from "../../state/playback";
import { isOpen, mode } from "../../state/view";
import { Choice, Switch } from "../../ui/Choice";
import { words } from "../../ui/Words";
import { PredictPanel } from "./predict/PredictPanel";
import { goToQuestion } from "./predict/state";
import type { ScanScript } from "./script";
import { openColumn, previewed, scan, sparse } from "./state";
import type { ScanStep } from "./steps";
import { WhyPanel } from "./why/WhyPanel";
import { entryName } from "./wording/entries";
import { CONTEXT, PSEUDOCODE, SCAN } from "./wording/panel";
import { whyNoTable } from "./wording/sparse";

const MODES = [undefined, "predict", "lemma"] as const;

function chooseMode(index: number): void {
  batch(() => {
    mode.value = MODES[index];
    if (mode.value !== "predict") return;
    sparse.value = false;
    goToQuestion();
  });
}

export function ScanPanel(): JSX.Element {
  const chosen = isOpen("scan") ? 0 : isOpen("predict") ? 1 : 2;
  const Panel = at([Watch, PredictPanel, WhyPanel], chosen);
  return (
    <>
      <Choice {...SCAN.modes} class="outside-lesson" chosen={chosen} onChoose={chooseMode} />
      <Panel />
    </>
  );
}

function Watch(): JSX.Element {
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
        <Switch {...SCAN.algorithm} value={sparse} />
      )}
      <ol class="pseudocode" aria-label={SCAN.pseudocode}>
        {PSEUDOCODE[sparse.value || tooLarge ? "sparse" : "table"].map(([depth, steps, text]) => (
          <li
            key={text}
            aria-current={now && steps.includes(now.kind) ? "step" : undefined}
            style={{ "--depth": depth }}
          >
            {words(text)}
          </li>
        ))}
      </ol>
    </>
  );
}

function Context({ scan, now }: { scan: ScanScript; now: ScanStep }): JSX.Element {
  const { title, sentence, column } = context(scan, now);
  const found = column === undefined ? 0 : scan.madeIn(column, step.value);
  return (
    <section class="context">
      <h2>{words(title)}</h2>
      <p>
        {words(sentence)}
        {found > 1 && (
          <button type="button" class="link" onClick={() => (openColumn.value = column)}>
            {SCAN.listSets(found)}
          </button>
        )}
      </p>
    </section>
  );
}

function context(scan: ScanScript, now: ScanStep): Narration & { column?: number } {
  const { instance } = scan;
  if (previewed.value !== undefined) {
    const carriers = scan.legsOf(scan.routeFrom(previewed.value)).map((leg) => leg.agent);
    return CONTEXT.route(entryName(scan, previewed.value), agentsAt(instance, carriers));
  }
  if (now.kind === "take" || now.kind === "drop" || now.kind === "make") return CONTEXT.strength;
  if (!("column" in now) || now.kind === "base") return CONTEXT.entry;
  const { column } = now;
  return {
    ...CONTEXT.crossing(format(instance, scan.column(column).p), agentsAt(instance, scan.crossing(column))),
    column,
  };
}
