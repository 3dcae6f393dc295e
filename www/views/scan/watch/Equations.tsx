// The paper's equations (1)–(3), each over its form with the step's own values.

import type { ComponentChildren, JSX } from "preact";
import { agentsAt } from "../../../model/instance";
import { abs, at } from "../../../model/numbers";
import { setOf } from "../../../model/sentence";
import { colourOf } from "../../../stage/theme";
import { theme } from "../../../state/look";
import { seek } from "../../../state/playback";
import { Name, words } from "../../../ui/Words";
import { type Derivation, forgotten, legOf, type ScanScript, type ScanStep } from "./script";
import { openColumn } from "./state";
import { nameOfEntry } from "./wording/entries";
import { EQUATIONS, fillCarry, fillCrossing, fillGap } from "./wording/equations";
import { SCAN } from "./wording/panel";

/** A larger cap is only given as a number. */
const MOST_SLOTS = 10;

export function Equations({ scan, scanStep }: { scan: ScanScript; scanStep: ScanStep }): JSX.Element {
  const why = "onward" in scanStep ? scanStep : undefined;
  const p =
    why?.entry.p ?? (scanStep.kind === "arrive" ? scanStep.p : scanStep.kind === "empty" ? scanStep.p : undefined);
  const values: ComponentChildren[] = why
    ? [
        words(fillCarry(scan, legOf(why))),
        <NewSet key="set" scan={scan} why={why} />,
        <Onward key="onward" scan={scan} why={why} />,
      ]
    : fillGap(scan, scanStep).map((sentence) => sentence && words(sentence));
  const stressed = why && forgotten(why).length > 0 ? 1 : scanStep.kind === "empty" ? values.findIndex(Boolean) : -1;
  return (
    <section class="equations short-names" aria-label={EQUATIONS.name}>
      <p class="crossing">
        <small>{words(EQUATIONS.crossing)}</small>
        <span>
          {p !== undefined && words(fillCrossing(scan, p))}
          {scanStep.kind === "summary" && <ListSets scan={scan} p={scanStep.p} count={scanStep.count} />}
        </span>
      </p>
      <ol>
        {EQUATIONS.general.map((general, index) => (
          <li key={general} aria-current={index === stressed || undefined}>
            <b translate={false}>({index + 1})</b>
            <small>{words(general)}</small>
            <span>{values[index]}</span>
          </li>
        ))}
      </ol>
      <Cap
        scan={scan}
        set={why?.entry.set ?? []}
        isFull={scanStep.kind === "empty" && scanStep.gap?.kind === "capped"}
      />
    </section>
  );
}

function NewSet({ scan, why }: { scan: ScanScript; why: Derivation }): JSX.Element {
  const { instance } = scan;
  const { entry, onward } = why;
  const lost = forgotten(why);
  const member = (agent: number, index: number): ComponentChildren => {
    const name = <Name agent={at(instance.agents, agent)} />;
    return [index > 0 && ", ", lost.includes(agent) ? <del key={agent}>{name}</del> : name];
  };
  return (
    <span translate={false}>
      {words([setOf(agentsAt(instance, entry.set)), " = ", setOf(agentsAt(instance, [entry.agent]))])}{" "}
      <span class="formula">
        ∪ ({onward.set.length > 0 ? ["{", onward.set.map(member), "}"] : "∅"} ∩ {words("X_p")})
      </span>
    </span>
  );
}

function Onward({ scan, why: { onward } }: { scan: ScanScript; why: Derivation }): JSX.Element {
  const found = scan.stepOf(onward.index);
  return (
    <>
      {words([nameOfEntry(scan.instance, onward.p, onward.set)])}{" "}
      <button type="button" class="link" onClick={() => seek(found)}>
        {EQUATIONS.found(found)}
      </button>
    </>
  );
}

function ListSets({ scan, p, count }: { scan: ScanScript; p: bigint; count: number }): JSX.Element {
  return (
    <button type="button" class="link" onClick={() => (openColumn.value = Number(abs(scan.instance.target - p)))}>
      {SCAN.listSets(count)}
    </button>
  );
}

/** A slot for each agent that Lemma 1 allows in a set. */
function Cap({
  scan: { cap = 0, instance },
  set,
  isFull,
}: {
  scan: ScanScript;
  set: readonly number[];
  isFull: boolean;
}): JSX.Element {
  const fill = (slot: number): string | undefined => {
    const agent = instance.agents[set[slot] ?? -1];
    return agent ? colourOf(theme.value, agent) : isFull ? theme.value.bad : undefined;
  };
  return (
    <p class="cap">
      <small>{words(EQUATIONS.cap(cap))}</small>
      <span role="img" aria-label={EQUATIONS.taken(isFull ? cap : set.length, cap)}>
        {Array.from({ length: Math.min(cap, MOST_SLOTS) }, (_, slot) => (
          <i key={slot} class="sample" style={{ background: fill(slot) }} />
        ))}
        {cap > MOST_SLOTS && "…"}
      </span>
    </p>
  );
}
