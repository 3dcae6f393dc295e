// A worksheet or its answer key, laid out for printing.

import { drawSchedule } from "../../stage/schedule";
import { COMMON } from "../../ui/wording";
import "./styles.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { agentsAt, format, fromRust, type Instance } from "../../model/instance";
import { type Relay, relayOf } from "../../model/relay";
import { plain } from "../../model/sentence";
import { DEFAULT_SECONDS } from "../../solver/client";
import { local } from "../../solver/local";
import { Frame } from "../../stage/frame";
import { createMeasure } from "../../stage/painters/canvas";
import { toSvg } from "../../stage/painters/svg";
import { LIGHT } from "../../stage/theme";
import { fit } from "../../stage/viewport";
import { isSandboxed } from "../../state/sandbox";
import { words } from "../../ui/Words";
import { exercise } from "../../wasm/relayline";
import { type Paper, paper } from "./state";
import { SHEET } from "./wording";

const WIDTH = 760;
const ROW = 22;

export function Sheet({ level, seed, count, isKey }: Paper): JSX.Element {
  const tools = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => tools.current?.querySelector("button")?.focus(), []);
  return (
    <main class="sheet">
      <div ref={tools} class="tools">
        {isSandboxed ? (
          <p>{COMMON.sandboxed}</p>
        ) : (
          <button type="button" class="primary" onClick={() => print()}>
            {SHEET.print}
          </button>
        )}
        <button type="button" onClick={() => (paper.value = undefined)}>
          {COMMON.close}
        </button>
      </div>
      <h1>{isKey ? SHEET.key : SHEET.worksheet}</h1>
      {!isKey && (
        <>
          <p class="blank">{SHEET.student}</p>
          <p>{SHEET.task}</p>
        </>
      )}
      {Array.from({ length: count }, (_, index) => (
        <section key={index}>
          <h2>{SHEET.heading(index + 1, level, seed + index)}</h2>
          <Exercise instance={fromRust(exercise(level, seed + index))} isKey={isKey} />
        </section>
      ))}
    </main>
  );
}

function Exercise({ instance, isKey }: { instance: Instance; isKey: boolean }): JSX.Element {
  // An exercise is far too small to hold up the page.
  const solver = local(instance);
  const relay = isKey ? relayOf(instance, solver.verdict(DEFAULT_SECONDS), solver.attempt(DEFAULT_SECONDS)) : undefined;
  const carriers = agentsAt(instance, relay?.legs.map((leg) => leg.agent) ?? []);
  const facts = instance.agents.map((agent) =>
    SHEET.agent(agent.name, format(instance, agent.position), format(instance, agent.range)),
  );
  return (
    <>
      <div
        role="img"
        translate={false}
        aria-label={SHEET.ends(format(instance, instance.target))}
        dangerouslySetInnerHTML={{ __html: figure(instance, relay) }}
      />
      <p class="facts">{words(facts.join(" "))}</p>
      {relay ? (
        <p>{words(plain(relay.delivered ? SHEET.order(carriers) : SHEET.none(instance, relay.end, carriers)))}</p>
      ) : (
        <p class="blank">{SHEET.answer}</p>
      )}
    </>
  );
}

/** The room under the line holds the key's legs, or the student's own. */
function figure(instance: Instance, relay: Relay | undefined): string {
  const rows = instance.agents.length * ROW;
  const size = { width: WIDTH, height: 130 + (relay ? 2 * rows : rows + 30), lanesHeight: rows };
  const frame = new Frame({
    ...size,
    instance,
    laneBasis: instance,
    viewport: fit(instance, WIDTH),
    theme: LIGHT,
    measure: createMeasure(),
  });
  drawSchedule(frame, relay);
  return toSvg(frame);
}
