// The greedy rules beside the exact answer: a strip each, or one of them leg by leg.

import { format, overdraft } from "../../../model/instance";
import type { Relay } from "../../../model/relay";
import { drawGrid, drawLine, drawPinsAndNumbers } from "../../../stage/axis";
import { drawBands } from "../../../stage/bands";
import type { Frame } from "../../../stage/frame";
import { drawLegs } from "../../../stage/legs";
import { DASHED, drawBadge, drawCross, drawEnvelope } from "../../../stage/marks";
import { centred, type Point } from "../../../stage/scene";
import { drawRelay, drawTrail, legsInView } from "../../../stage/trail";
import type { Review, Run } from "../../../wasm/relayline";
import { mistakenLeg } from "../../common/mistake";
import { EXPLAIN, RULES, type Rule } from "./wording";

const STRIP = 46;
const MOST_BADGES = 60;

export interface Result {
  rule: Rule;
  run?: Run;
  review?: Review;
}

export interface Comparison {
  exact: Relay | undefined;
  results: readonly Result[];
  chosen: Result | undefined;
}

export function drawComparison(frame: Frame, { exact, results, chosen }: Comparison): void {
  const run = chosen?.run;
  const extras = new Map(run?.legs.map((leg) => [leg.agent, overdraft(frame.instance, leg)]));
  drawGrid(frame);
  drawBands(frame, { extraRange: (agent) => extras.get(agent) });
  if (run?.backward && !run.delivered) drawGap(frame, run);
  else drawRelay(frame, run ?? exact);
  const { top, bottom } = frame.below;
  // Twice the range solves another instance, so it has no strip among these.
  const rules = run ? [] : [...results.entries()].filter(([, { rule }]) => rule !== "twice");
  const height = Math.min(STRIP, (bottom - top) / Math.max(4, rules.length + 1));
  drawStrip(frame, EXPLAIN.exact, exact, top, height);
  for (const [row, [index, { rule, run }]] of rules.entries()) {
    const y = top + (row + 1) * height;
    drawStrip(frame, RULES[rule].name, run, y, height);
    frame.target({ x: 0, y, width: frame.width, height }, { kind: "part", part: "rule", index });
  }
  if (!run) return;
  const mistake = chosen.review?.kind === "mistake" ? mistakenLeg(run, chosen.review) : undefined;
  drawLegs(frame, run.legs, { top: top + height, mistake, lastFirst: run.backward });
}

/** A backward rule that fails leaves the message on s, and its legs begin further on. */
function drawGap(frame: Frame, { legs, end }: Run): void {
  const { instance, lineY, theme } = frame;
  drawLine(frame);
  drawTrail(frame, legs);
  const place: Point = [frame.x(instance.source), lineY - 20];
  drawEnvelope(frame, place);
  frame.reserve(centred(...place, 24));
  const [from, to] = [frame.x(instance.source), frame.x(end)];
  frame.line([from, lineY], [to, lineY], { stroke: theme.paper, lineWidth: 4 });
  frame.line([from, lineY], [to, lineY], { stroke: theme.bad, lineWidth: 3, dash: DASHED });
  const [side, align] = instance.target > instance.source ? ([1, "left"] as const) : ([-1, "right"] as const);
  const style = { size: 13, bold: true, fill: theme.bad, ground: theme.paper, align };
  frame.label(
    EXPLAIN.gap(format(instance, instance.source), format(instance, end)),
    from + side * 18,
    lineY - 18,
    style,
  );
  drawPinsAndNumbers(frame);
}

function drawStrip(frame: Frame, name: string, run: Run | undefined, top: number, height: number): void {
  const { theme, instance } = frame;
  const radius = Math.min(9, (height - 17) / 2);
  const y = top + 16 + radius;
  frame.line([frame.x(instance.source), y], [frame.x(instance.target), y], { stroke: theme.rule });
  const result = !run ? "" : `: ${EXPLAIN.result(instance, run)}`;
  const style = { size: 12, align: "left", fill: theme.ink, ground: theme.paper } as const;
  const left = Math.max(6, Math.min(frame.x(instance.source), frame.x(instance.target), 48));
  if (!frame.label(name + result, left, top + 7, style)) frame.label(name, left, top + 7, style);
  if (!run) return;
  drawTrail(frame, run.legs, run.legs.length, y);
  if (!run.delivered) drawCross(frame, [frame.x(run.end), y], Math.max(3, radius - 3));
  const { start, end } = legsInView(frame, run.legs);
  for (const { agent, pickup, dropoff } of end - start > MOST_BADGES || radius < 8 ? [] : run.legs.slice(start, end)) {
    const [from, to] = [frame.x(pickup), frame.x(dropoff)];
    const x = (from + to) / 2;
    const fits = Math.abs(to - from) > 30 && frame.shows(x, -20) && frame.claim(centred(x, y, 36, 2 * radius));
    if (fits) drawBadge(frame, agent, [x, y], radius);
  }
}
