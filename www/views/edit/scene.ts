// The Edit picture: the schedule, with the leeway of a handle, or else with the reason for a no.

import { at, clamp, max, min } from "../../model/numbers";
import type { Relay } from "../../model/relay";
import type { Frame } from "../../stage/frame";
import { drawSchedule } from "../../stage/schedule";
import type { AgentLeeway } from "../../state/leeway";
import type { Bottleneck, End } from "../../wasm/relayline";
import { WHY_NOT } from "./bottleneck/wording";
import { drawAgentLeeway, drawEndLimit, washStretches } from "./leeway/scene";

export function drawWithLeeway(frame: Frame, relay: Relay | undefined, leeway: AgentLeeway): void {
  washStretches(frame, leeway.stretches?.positions ?? [], frame.theme.goodWash);
  drawSchedule(frame, relay);
  drawAgentLeeway(frame, leeway);
}

export function drawWithLimit(frame: Frame, relay: Relay | undefined, end: End, limit: bigint): void {
  const other = frame.instance[end === "source" ? "target" : "source"];
  washStretches(frame, [[min(other, limit), max(other, limit)]], frame.theme.goodWash);
  drawEndLimit(frame, end, limit);
  drawSchedule(frame, relay);
}

/** The agents that do not matter there are grey. To shade the whole line, or one without agents, would say nothing. */
export function drawWithBottleneck(frame: Frame, relay: Relay | undefined, { from, to, agents }: Bottleneck): void {
  const { theme } = frame;
  const matter = new Set(agents);
  const isWholeLine = from === frame.instance.source && to === frame.instance.target;
  const isShaded = !isWholeLine && frame.instance.agents.length > 0;
  if (isShaded) washStretches(frame, [[min(from, to), max(from, to)]], theme.badWash);
  drawSchedule(frame, relay, { isQuiet: (agent) => !matter.has(agent) });
  if (!isShaded) return;
  const ends = [from, to].map((point) => clamp(frame.x(point), 0, frame.width));
  const style = { size: 12, bold: true, fill: theme.bad, ground: theme.badWash };
  if (Math.abs(at(ends, 0) - at(ends, 1)) > frame.measure(WHY_NOT.label, style) + 6)
    frame.label(WHY_NOT.label, (at(ends, 0) + at(ends, 1)) / 2, frame.lanes.bottom + 16, style);
}
