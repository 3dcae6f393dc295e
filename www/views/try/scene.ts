// The Try it picture: the student's turns so far, with the newest being walked.

import { drawGrid, drawLine, drawPinsAndNumbers } from "../../stage/axis";
import { drawBands } from "../../stage/bands";
import type { Frame } from "../../stage/frame";
import { drawLegs } from "../../stage/legs";
import { drawNote } from "../../stage/marks";
import { drawRelay, drawTrail } from "../../stage/trail";
import { drawWalk } from "../../stage/walk";
import type { Review } from "../../wasm/relayline";
import type { Trial } from "./state";
import { TRY } from "./wording";

/** Rows are sized for all agents, up to this many. */
const MOST_ROWS_AHEAD = 7;

export function drawTrial(
  frame: Frame,
  { run, order, options }: Trial,
  review: Review | undefined,
  progress: number,
): void {
  const spent = new Set(order);
  const walk = progress < 1 ? run.legs.at(-1) : undefined;
  const done = walk ? run.legs.slice(0, -1) : run.legs;
  const hinted = review?.kind === "sound" ? review.next : undefined;
  drawGrid(frame);
  drawBands(frame, {
    active: walk?.agent ?? hinted,
    isQuiet: (agent) => agent !== walk?.agent && spent.has(agent),
    ringed: hinted === undefined ? [] : [hinted],
  });
  if (walk) {
    drawLine(frame);
    drawTrail(frame, done);
    drawPinsAndNumbers(frame);
    drawWalk(frame, walk, progress);
  } else drawRelay(frame, run, run.end, !run.delivered && options.length === 0);
  if (order.length === 0) drawNote(frame, TRY.choicesToCome);
  const room = Math.min(MOST_ROWS_AHEAD, frame.instance.agents.length);
  drawLegs(frame, done, { room, mistake: review?.kind === "mistake" ? review.turn : undefined });
}
