// The quick rules beside the exact answer: a strip each, or one of them leg by leg.

import { overdraft } from "../../../model/instance";
import type { Relay } from "../../../model/relay";
import { drawGrid } from "../../../stage/axis";
import { drawBands } from "../../../stage/bands";
import type { Frame } from "../../../stage/frame";
import { drawLegs } from "../../../stage/legs";
import { drawBadge, drawCross } from "../../../stage/marks";
import { centred } from "../../../stage/scene";
import { drawRelay, drawTrail, legsInView } from "../../../stage/trail";
import type { Review, Run } from "../../../wasm/relayline";
import { EXPLAIN, RULES, type Rule } from "./wording";

const STRIP = 46;
const MOST_BADGES = 60;

interface Result {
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
  drawRelay(frame, run ?? exact);
  const { top, bottom } = frame.below;
  const strips = [
    { name: EXPLAIN.exact, run: exact },
    ...(run ? [] : results.map(({ rule, run }) => ({ name: RULES[rule].name, run }))),
  ];
  const height = Math.min(STRIP, (bottom - top) / Math.max(4, strips.length));
  for (const [index, { name, run }] of strips.entries()) drawStrip(frame, name, run, top + index * height, height);
  for (const index of run ? [] : results.keys())
    frame.target(
      { x: 0, y: top + (index + 1) * height, width: frame.width, height },
      { kind: "part", part: "rule", index },
    );
  const mistake = chosen?.review?.kind === "mistake" ? chosen.review.turn : undefined;
  if (run) drawLegs(frame, run.legs, { top: top + height, mistake });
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
