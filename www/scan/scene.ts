// The Scan picture: the cursor, the agents that cross it, and the table so far.

import { at, lerp } from "../model/numbers";
import type { Relay } from "../model/relay";
import { drawGrid, drawLine, drawPinsAndNumbers, type Pin } from "../stage/axis";
import { drawBands, type Emphasis } from "../stage/bands";
import type { Frame } from "../stage/frame";
import { drawBadge, drawNote } from "../stage/marks";
import { drawTrail } from "../stage/trail";
import type { Leg, RefinementStep } from "../wasm/relayline";
import { drawRoute, ROUTE_ROW } from "./route";
import type { ScanScript, ScanStep } from "./script";
import { columnWidth, drawTable } from "./table";
import { drawApproach, drawWalk } from "./walk";

const MOST_APPROACHES = 12;

export interface ScanMoment {
  step: number;
  progress: number;
  /** The entry whose route to the target is shown instead of the step's own. */
  previewed?: number;
  relay?: Relay;
}

/** What a step puts in the foreground. */
interface Foreground {
  /** Entries that each point to the next. */
  route: readonly number[];
  /** Legs that lie on the line, and the one that is being walked. */
  trail: readonly Leg[];
  walk?: Leg;
}

export function drawScan(frame: Frame, scan: ScanScript, moment: ScanMoment): void {
  const step = scan.at(moment.step);
  const filled = scan.filledAt(moment.step);
  const { route, trail, walk } = foreground(scan, step, filled.refinement, moment);
  const progress = moment.previewed === undefined ? moment.progress : 1;

  drawGrid(frame);
  const pins = [...sourcePin(frame, filled.refinement), ...drawCursor(frame, scan, step, progress)];
  drawBands(frame, { active: walk?.agent, isQuiet: quietAgents(scan, step, filled.refinement, trail, moment) });
  drawLine(frame);
  drawTrail(frame, trail);
  drawPinsAndNumbers(frame, pins);
  if (walk) drawWalk(frame, walk, progress);
  if (step.kind === "refine" && step.change.kind === "moveAgents") drawMoves(frame, step.change, progress);
  drawTable(frame, scan, { ...filled, top: frame.below.top + ROUTE_ROW, marked: new Set(route) });
  drawRoute(frame, scan, route, walk ? progress : 1);
  if (filled.columns === 0) drawNote(frame, "The table will grow here, from t back to s.");
}

/** For when there is no table to show. */
export function drawBareScan(frame: Frame, note: string): void {
  drawGrid(frame);
  drawBands(frame);
  drawLine(frame);
  drawPinsAndNumbers(frame);
  drawNote(frame, note);
}

function foreground(scan: ScanScript, step: ScanStep, refinement: RefinementStep[], moment: ScanMoment): Foreground {
  const whole = (entry: number): Foreground => {
    const route = scan.routeFrom(entry);
    return { route, trail: scan.legsOf(route) };
  };
  if (moment.previewed !== undefined) return whole(moment.previewed);
  const trail = refinement.flatMap((change) =>
    change.kind === "moveSource" && change.carrier !== undefined
      ? { agent: change.carrier, pickup: change.from, dropoff: change.to }
      : [],
  );
  switch (step.kind) {
    case "refine": {
      const isCarried = step.change.kind === "moveSource" && step.change.carrier !== undefined;
      return isCarried ? { route: [], walk: trail.pop(), trail } : { route: [], trail };
    }
    case "base":
      return { route: [0], trail };
    case "entry":
      return {
        route: [step.entry, scan.entry(step.entry).pointer?.entry ?? 0],
        trail,
        walk: scan.legsOf([step.entry])[0],
      };
    case "summary":
      return { route: [scan.column(step.column).first], trail };
    case "follow": {
      const legs = scan.legsOf(scan.route.slice(0, step.hop + 1));
      return { route: scan.route.slice(0, step.hop + 2), walk: legs.pop(), trail: [...trail, ...legs] };
    }
    case "done":
      return { route: scan.route, trail: moment.relay?.legs ?? [...trail, ...scan.legsOf(scan.route)] };
    case "stuck":
      return whole(scan.column(scan.entry(scan.table.entries.length - 1).column).first);
    default:
      return { route: [], trail };
  }
}

function quietAgents(
  scan: ScanScript,
  step: ScanStep,
  refinement: RefinementStep[],
  trail: readonly Leg[],
  { previewed }: ScanMoment,
): Emphasis["isQuiet"] {
  const allBut = (agents: readonly number[]): Emphasis["isQuiet"] => {
    const lit = new Set(agents);
    return (agent) => !lit.has(agent);
  };
  if (previewed !== undefined || step.kind === "done") return allBut(trail.map((leg) => leg.agent));
  if ("column" in step) return allBut(scan.crossing(step.column));
  if (step.kind === "follow") return allBut(scan.legsOf(scan.route.slice(0, step.hop + 1)).map((leg) => leg.agent));
  if (step.kind !== "refine") return undefined;
  const change = at(refinement, refinement.length - 1);
  return allBut(change.kind === "moveSource" ? change.spent : change.walks.map((walk) => walk.agent));
}

/** Draws the band that marks the current column, and returns its pin. */
function drawCursor(frame: Frame, scan: ScanScript, step: ScanStep, progress: number): Pin[] {
  const column = "column" in step ? step.column : step.kind === "stuck" ? scan.table.columns.length - 1 : undefined;
  if (column === undefined) return [];
  const { theme } = frame;
  const { p } = scan.column(column);
  const isMoving = step.kind === "arrive" || step.kind === "empty";
  const x = lerp(frame.x(scan.column(isMoving ? column - 1 : column).p), frame.x(p), progress);
  const width = Math.max(6, columnWidth(frame) + 2);
  const fill = step.kind === "stuck" ? theme.badWash : theme.cursor;
  frame.box(
    { x: frame.clip(x) - width / 2, y: 4, width, height: frame.height - 6 },
    { fill, radius: Math.min(8, width / 2) },
  );
  const isOnAnEnd = column === 0 || column === scan.table.columns.length - 1;
  return isOnAnEnd ? [] : [{ name: "p", value: p, fill: theme.message, ink: theme.onMessage }];
}

function sourcePin({ theme, instance }: Frame, refinement: RefinementStep[]): Pin[] {
  const value = refinement.findLast((change) => change.kind === "moveSource")?.to ?? instance.source;
  return value === instance.source ? [] : [{ name: "s′", value, fill: theme.muted, ink: theme.paper }];
}

/** Agents walk to an end of the line, if they can get there. */
function drawMoves(frame: Frame, { to, walks }: RefinementStep & { kind: "moveAgents" }, progress: number): void {
  const arriving = walks.filter((walk) => walk.rangeLeft !== undefined);
  for (const { agent } of arriving.slice(0, MOST_APPROACHES)) {
    const x = drawApproach(frame, agent, to, progress);
    if (arriving.length === 1) drawBadge(frame, agent, progress < 1 ? [x, frame.lineY - 24] : [x, frame.lineY - 1], 10);
  }
}
