// Beside a step of the scan: who crosses p, the equations, and the pseudocode.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { shown } from "../../../state/answers";
import { dialog } from "../../../state/view";
import { words } from "../../../ui/Words";
import { Equations } from "./Equations";
import type { ScanScript, ScanStep } from "./script";
import { previewed, scanForm, scanScript, scanStep, sparse, stepKind, tooLarge } from "./state";
import { type CodeLine, describeRoute, PSEUDOCODE, SCAN, STRENGTH } from "./wording/panel";
import { whyNoTable } from "./wording/sparse";

const showsPseudocode = signal(false);

export function WatchPanel(): JSX.Element {
  const isSparse = sparse.value || tooLarge.value !== undefined;
  return (
    <>
      {scanScript.value && scanStep.value && <Context scan={scanScript.value} scanStep={scanStep.value} />}
      {tooLarge.value && (
        <p class="aside" role="status">
          {whyNoTable(shown.value, tooLarge.value, scanForm.value === "bars")}
        </p>
      )}
      <div class="references">
        <button
          type="button"
          class="link"
          aria-expanded={showsPseudocode.value}
          onClick={() => (showsPseudocode.value = !showsPseudocode.value)}
        >
          {SCAN.pseudocode}
        </button>
        <button type="button" class="link" onClick={() => (dialog.value = "notation")}>
          {SCAN.notation}
        </button>
        {!tooLarge.value && (
          <button type="button" class="link" title={SCAN.aboutSparse} onClick={() => (sparse.value = !sparse.value)}>
            {sparse.value ? SCAN.paperTable : SCAN.sparse}
          </button>
        )}
      </div>
      {(showsPseudocode.value || isSparse) && (
        <Pseudocode lines={PSEUDOCODE[isSparse ? "sparse" : scanForm.value === "bars" ? "bars" : "table"]} />
      )}
    </>
  );
}

function Pseudocode({ lines }: { lines: readonly CodeLine[] }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => (showsPseudocode.peek() ? list.current?.scrollIntoView({ block: "nearest" }) : undefined), []);
  return (
    <ol ref={list} class="pseudocode" aria-label={SCAN.pseudocode}>
      {lines.map(([depth, kinds, text]) => (
        <li
          key={text}
          aria-current={stepKind.value && kinds.includes(stepKind.value) ? "step" : undefined}
          style={{ "--depth": depth }}
        >
          {words(text)}
        </li>
      ))}
    </ol>
  );
}

function Context({ scan, scanStep }: { scan: ScanScript; scanStep: ScanStep }): JSX.Element {
  const pointedAt = previewed.value;
  if (pointedAt === undefined && scan.cap !== undefined) return <Equations scan={scan} scanStep={scanStep} />;
  const { title, sentence } = pointedAt === undefined ? STRENGTH : describeRoute(scan, pointedAt);
  return (
    <section class="context">
      <h2>{words(title)}</h2>
      <p>{words(sentence)}</p>
    </section>
  );
}
