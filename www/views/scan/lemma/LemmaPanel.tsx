// Beside Lemma 1: its two sets, its two bounds, and the table's size against Theorem 1.

import type { JSX } from "preact";
import { agentsAt, format } from "../../../model/instance";
import { formatCount } from "../../../model/numbers";
import { listOf } from "../../../model/sentence";
import { zoomTo } from "../../../state/camera";
import { Field } from "../../../ui/Field";
import { words } from "../../../ui/Words";
import type { Lemma } from "../../../wasm/relayline";
import type { ScanScript } from "../script";
import { scan } from "../state";
import { readPoint } from "./point";
import { lemmaAt, movePoint } from "./state";
import { LEMMA } from "./wording";

export function LemmaPanel(): JSX.Element | null {
  if (!lemmaAt.value || !scan.value) return null;
  const { instance, p, lemma } = lemmaAt.value;
  const spent = lemma.intervals.map(({ leg }) => leg.agent);
  const set = (agents: number[]): JSX.Element => (
    <dd>{agents.length > 0 ? words(listOf(agentsAt(instance, agents), 7)) : "∅"}</dd>
  );
  const isPlain =
    instance.decimals === 0 && lemma.length === instance.target && scan.value.listing.refinement.length === 0;
  const count = (label: string, size: number): Bar => ({ label, size, text: formatCount(size) });
  return (
    <div class="stack lemma">
      <dl class="figures">
        <dt>{LEMMA.point}</dt>
        <dd class="tools">
          <Field
            label={LEMMA.point}
            value={format(instance, p)}
            accept={(text) => movePoint(readPoint(text, instance, lemma.source))}
          />
          <button
            type="button"
            class="link"
            onClick={() => zoomTo(p, lemma.intervals.at(-1)?.couldReach ?? instance.target)}
          >
            {LEMMA.zoom}
          </button>
        </dd>
        <dt>{words(LEMMA.crossing)}</dt>
        {set(lemma.crossing)}
        <dt>{words(LEMMA.spent)}</dt>
        {set(spent)}
      </dl>
      <Bars
        title={LEMMA.sizes}
        bars={[
          count(LEMMA.size, spent.length),
          ...(lemma.byLength === undefined ? [] : [count(LEMMA.byLength(`${lemma.length}`), lemma.byLength)]),
          count(LEMMA.byRange(`${lemma.longestRange}`), lemma.byRange),
        ]}
      />
      {lemma.byLength !== undefined && lemma.agents > 1 && (
        <Bars title={LEMMA.entries} bars={tableSizes(scan.value, lemma)} />
      )}
      {!isPlain && <small>{LEMMA.tidied(format(instance, 1n), format(instance, lemma.source))}</small>}
    </div>
  );
}

/** Theorem 1's terms are far too large to write out, so only their logarithms are computed. */
function tableSizes({ entries, trace }: ScanScript, { length, agents }: Lemma): Bar[] {
  const [t, n, twiceLog] = [Math.log10(Number(length)), Math.log10(agents), 2 * Math.log2(Number(length))];
  const bar = (label: string, size: number): Bar => ({ label, size, text: LEMMA.magnitude(size) });
  return [
    bar(!trace ? LEMMA.stored : trace.isCut ? LEMMA.recorded : LEMMA.storedSparsely, Math.log10(entries.length)),
    bar(LEMMA.bound, t + twiceLog * n),
    bar(LEMMA.steps, 2 * t + (1 + 2 * twiceLog) * n),
  ];
}

interface Bar {
  label: string;
  size: number;
  text: string;
}

function Bars({ title, bars }: { title: string; bars: Bar[] }): JSX.Element {
  const most = Math.max(1, ...bars.map(({ size }) => size));
  return (
    <section>
      <h2>{title}</h2>
      <dl class="bars">
        {bars.map(({ label, size, text }) => (
          <div key={label} style={{ "--share": `${(100 * size) / most}%` }}>
            <dt>{words(label)}</dt>
            <dd>{words(text)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
