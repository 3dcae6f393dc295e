// Marks in an agent's lane: from where it would deliver, and the least range that would do. And how far an end may go.

import { findAgent, format } from "../../../model/instance";
import { clamp, max } from "../../../model/numbers";
import type { Frame } from "../../../stage/frame";
import { DOTTED } from "../../../stage/marks";
import { centred } from "../../../stage/scene";
import type { AgentLeeway } from "../../../state/leeway";
import type { End } from "../../../wasm/relayline";
import { LEEWAY } from "./wording";

const FONT = { size: 12, bold: true };

/** The pixels of a stretch. It is widened a little, so that a single point shows. */
function span(frame: Frame, [low, high]: readonly [bigint, bigint]): { x: number; width: number } {
  const margin = clamp(frame.viewport.scale / 4, 1.5, 6);
  const [left, right] = [frame.clip(frame.x(low) - margin), frame.clip(frame.x(high) + margin)];
  return { x: left, width: right - left };
}

/** Behind the bands, from the top down to the line. */
export function washStretches(frame: Frame, stretches: readonly (readonly [bigint, bigint])[], fill: string): void {
  const y = frame.lanes.top - 2;
  for (const stretch of stretches) frame.box({ ...span(frame, stretch), y, height: frame.lineY - y }, { fill });
}

export function drawAgentLeeway(frame: Frame, { id, isNeedless, stretches, leastRange }: AgentLeeway): void {
  const { theme } = frame;
  const disc = frame.targets.find(
    ({ hit }) => hit.kind === "handle" && hit.handle.kind === "position" && hit.handle.id === id,
  );
  const agent = findAgent(frame.instance, id);
  if (!disc || !agent || isNeedless) return;
  const middle = disc.y + disc.height / 2;
  const under = disc.y + disc.height - 1;
  for (const stretch of stretches?.positions ?? [])
    frame.box({ ...span(frame, stretch), y: under, height: 5 }, { fill: theme.good, stroke: theme.paper, radius: 2.5 });
  for (const stretch of stretches?.unknown ?? []) {
    const { x, width } = span(frame, stretch);
    frame.line([x, under + 2.5], [x + width, under + 2.5], { stroke: theme.muted, lineWidth: 3, dash: DOTTED });
  }
  // Over the line, where no band is in the way. Other agents are nearer there, so the label names its own.
  const name = (list: readonly (readonly [bigint, bigint])[], text: string, fill: string, ground: string): boolean =>
    list.some((stretch) => {
      const { x, width } = span(frame, stretch);
      const centre = (Math.max(0, x) + Math.min(frame.width, x + width)) / 2;
      const fits = frame.measure(text, FONT) + 6 < Math.min(frame.width, x + width) - Math.max(0, x);
      return fits && frame.label(text, centre, frame.lanes.bottom + 16, { ...FONT, name: agent.name, fill, ground });
    });
  name(stretches?.positions ?? [], LEEWAY.fromHere(agent.name), theme.good, theme.goodWash);
  name(stretches?.unknown ?? [], LEEWAY.unknownHere, theme.muted, theme.paper);

  if (typeof leastRange !== "bigint") return;
  const markAt = (side: number, range: bigint): number => frame.x(agent.position + BigInt(side) * range);
  for (const x of [markAt(-1, leastRange), markAt(1, leastRange)]) {
    // It leaves a gap for a label that is in its way.
    const dash = frame.claim(centred(x, middle, 2, 12)) ? [4, 2] : [6, 14];
    frame.line([x, middle - 13], [x, middle + 13], { stroke: theme.good, lineWidth: 2.5, dash });
  }
  // Outside the band, on the first side where that is near the mark.
  const text = LEEWAY.wouldDo(format(frame.instance, leastRange));
  for (const side of [-1, 1]) {
    const x = markAt(side, leastRange);
    const edge = markAt(side, max(leastRange, agent.range));
    const style = { ...FONT, fill: theme.good, ground: theme.paper, align: side < 0 ? "right" : "left" } as const;
    if (frame.shows(x) && Math.abs(edge - x) < 30 && frame.label(text, edge + side * 9, middle, style)) return;
  }
}

export function drawEndLimit(frame: Frame, end: End, limit: bigint): void {
  const x = frame.x(limit);
  const { good, paper } = frame.theme;
  frame.line([x, frame.lanes.bottom + 8], [x, frame.lineY + 8], { stroke: good, lineWidth: 2.5, dash: [4, 2] });
  const text = LEEWAY.limit(end, format(frame.instance, limit));
  const style = { ...FONT, fill: good, ground: paper };
  const within = clamp(x, 0, frame.width);
  const y = frame.lanes.bottom + 16;
  if (!frame.label(text, within - 8, y, { ...style, align: "right" }))
    frame.label(text, within + 8, y, { ...style, align: "left" });
}
