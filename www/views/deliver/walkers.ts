// The agents on the line: standing on it, or lifted just above it while they walk.

import { at, clamp } from "../../model/numbers";
import type { Frame } from "../../stage/frame";
import { arcPoints, badgeWidth, drawBadge } from "../../stage/marks";
import { spread } from "../../stage/spread";
import type { Delivery, Moment } from "./delivery";
import { placeX } from "./place";

export const WALKER_RISE = 24;
const RADIUS = 10;
const DOT = 3.5;
/** The share of a step in which one agent gets up and the last one sits down. */
const CHANGEOVER = 0.15;

interface Walker {
  agent: number;
  x: number;
  /** From 0, on the line, to 1. */
  lift: number;
  hollow: boolean;
  /** The share of its battery that is left, while it walks. */
  battery?: number;
}

export function drawWalkers(frame: Frame, delivery: Delivery, moment: Moment, cast: Iterable<number>): void {
  const walkers = [...cast].map((agent) => walker(frame, delivery, moment, agent)).filter(({ x }) => frame.shows(x));
  const active = "leg" in moment.step ? at(delivery.trips, moment.step.leg).agent : undefined;
  const isCrowded = walkers.length * (2 * RADIUS + 8) > frame.width;
  const hasBadge = (each: Walker): boolean => !isCrowded || each.agent === active;
  for (const each of walkers) {
    if (!hasBadge(each)) drawBadge(frame, each.agent, [each.x, frame.lineY - each.lift * 10], DOT, each.hollow);
  }
  for (const isWalking of [false, true]) {
    const row = walkers.filter((each) => hasBadge(each) && (each.battery !== undefined) === isWalking);
    const wishes = row.map(({ agent, x }) => ({ x, width: badgeWidth(frame, agent, RADIUS) + (isWalking ? 12 : 0) }));
    const centres = spread(wishes, 0, frame.width);
    for (const [index, each] of row.entries()) drawWalker(frame, each, at(centres, index));
  }
}

function walker(frame: Frame, delivery: Delivery, { time, step, progress, finished }: Moment, agent: number): Walker {
  const trip = delivery.tripOf(agent);
  if (!trip) return { agent, x: frame.x(frame.agent(agent).position), lift: 0, hollow: true };
  const x = placeX(frame, delivery.whereabouts(trip, time).place);
  const changeover = step.kind === "carry" ? 1 : clamp(progress / CHANGEOVER, 0, 1);
  const isActive = "leg" in step && trip === delivery.trips[step.leg];
  if (!isActive && trip.stops <= time)
    return { agent, x, lift: trip === delivery.trips[finished - 1] ? 1 - changeover : 0, hollow: true };
  const hasLeft = trip.leaves < time && trip.leaves < trip.arrives;
  if (!isActive && !hasLeft) return { agent, x, lift: 0, hollow: false };
  const wasUp = delivery.allAtOnce && finished > 0 && hasLeft;
  return { agent, x, lift: wasUp ? 1 : changeover, hollow: false, battery: delivery.battery(trip, time).share };
}

function drawWalker(frame: Frame, { agent, lift, hollow, battery }: Walker, x: number): void {
  const y = frame.lineY - lift * WALKER_RISE;
  if (battery !== undefined) {
    const ring = badgeWidth(frame, agent, RADIUS) / 2 + 4;
    frame.circle(x, y, ring, { fill: frame.theme.paper, stroke: frame.theme.border, lineWidth: 3.5 });
    if (battery > 0) frame.path(arcPoints([x, y], ring, battery), { stroke: frame.colour(agent), lineWidth: 3.5 });
  }
  frame.reserve(drawBadge(frame, agent, [x, y], RADIUS, hollow));
}
