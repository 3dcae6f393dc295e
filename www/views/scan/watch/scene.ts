// The Scan picture: the cursor, the agents that cross it, and the table so far.

import { lerp } from "../../../model/numbers";
import { drawGrid, drawLine, drawPinsAndNumbers, type Pin } from "../../../stage/axis";
import { drawBands } from "../../../stage/bands";
import { cursorPin, drawCursorBand, sourcePin } from "../../../stage/cursor";
import type { Frame } from "../../../stage/frame";
import { drawBadge, drawNote } from "../../../stage/marks";
import { drawTrail } from "../../../stage/trail";
import { drawApproach, drawWalk } from "../../../stage/walk";
import type { Leg, RefinementStep } from "../../../wasm/relayline";
import { barMargin, drawBars } from "./bars/scene";
import { BarScript } from "./bars/script";
import { drawTable } from "./columns/scene";
import { ColumnScript } from "./columns/script";
import { foreground } from "./foreground";
import { drawChain, ROUTE_ROW } from "./route";
import { forgotten, type ScanScript } from "./script";
import { SCAN } from "./wording/panel";

const MOST_APPROACHES = 12;

export interface ScanMoment {
  step: number;
  progress: number;
  /** The box or bar whose route to the target is shown instead of the step's own. */
  previewed?: number;
  schedule?: readonly Leg[];
}

export function drawScan(frame: Frame, scan: ScanScript, { step, previewed, schedule, ...moment }: ScanMoment): void {
  const scanStep = scan.stepAt(step);
  const { chain, trail, walk, ringed } = foreground(scan, step, previewed, schedule);
  const progress = previewed === undefined ? moment.progress : 1;
  const why = "onward" in scanStep && scanStep.kind !== "follow" && previewed === undefined ? scanStep : undefined;
  const p = scan.cursor(step);
  const moved = scan.movedAt(step);
  const cursorX = p === undefined ? undefined : lerp(frame.x(scan.cursor(step - 1) ?? p), frame.x(p), progress);
  // Grey always means that an agent does not cross p. The sparse scan has no use for that.
  const crossing =
    p === undefined || scanStep.kind === "base" || scan.cap === undefined ? undefined : new Set(scan.crossingAt(p));

  drawGrid(frame);
  if (cursorX !== undefined) drawCursorBand(frame, cursorX, Math.max(6, 2 * barMargin(frame)));
  if (scanStep.kind === "stuck")
    drawCursorBand(frame, frame.x(scan.sourceAt(step)), Math.max(6, 2 * barMargin(frame)), frame.theme.badWash);
  drawBands(frame, {
    active: walk?.agent,
    isQuiet: crossing && ((agent) => !crossing.has(agent)),
    ringed: ringed.length > 0 ? ringed : undefined,
    movedTo: (agent) => moved.get(agent),
  });
  drawLine(frame);
  drawTrail(frame, trail);
  drawPinsAndNumbers(frame, pins(frame, scan.sourceAt(step), p, why?.onward.p));
  if (walk) drawWalk(frame, walk, progress, moved.get(walk.agent)?.position);
  if (scanStep.kind === "refine" && scanStep.change.kind === "moveAgents") drawMoves(frame, scanStep.change, progress);

  const view = { step, top: frame.below.top + ROUTE_ROW, marked: new Set(chain.map(({ index }) => index)) };
  if (scan instanceof BarScript) drawBars(frame, scan, { ...view, cursorX });
  else if (scan instanceof ColumnScript) drawTable(frame, scan, view);
  drawChain(frame, chain, {
    progress: walk ? progress : 1,
    forgotten: why && forgotten(why),
    isDropped: (index) => scan instanceof ColumnScript && scan.isDropped(index, step),
  });
  if (scanStep.kind === "intro" || scanStep.kind === "refine") drawNote(frame, SCAN.entriesToCome);
}

/** An end of the line has a pin already. */
function pins(frame: Frame, source: bigint, p: bigint | undefined, onward: bigint | undefined): Pin[] {
  const { theme, instance } = frame;
  const isInside = (point: bigint | undefined): point is bigint =>
    point !== undefined && point !== source && point !== instance.target;
  return [
    ...sourcePin(frame, source),
    ...(isInside(p) ? [cursorPin(frame, p)] : []),
    ...(isInside(onward) ? [{ name: "p′", value: onward, fill: theme.border, ink: theme.ink }] : []),
  ];
}

/** Agents walk to an end of the line, if they can get there. */
function drawMoves(frame: Frame, { to, walks }: RefinementStep & { kind: "moveAgents" }, progress: number): void {
  const arriving = walks.filter((walk) => walk.rangeLeft !== undefined);
  for (const { agent } of arriving.slice(0, MOST_APPROACHES)) {
    const x = drawApproach(frame, agent, to, progress);
    if (arriving.length === 1) drawBadge(frame, agent, progress < 1 ? [x, frame.lineY - 24] : [x, frame.lineY - 1], 10);
  }
}
