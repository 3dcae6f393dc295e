// The space-time diagram: the same x axis as the line, with time running down.

import { format } from "../../model/instance";
import { at, max, min } from "../../model/numbers";
import type { Frame } from "../../stage/frame";
import { badgeWidth, DASHED, DOTTED, drawBadge, drawNote } from "../../stage/marks";
import { centred, type Point, type Style } from "../../stage/scene";
import { drawHandOff, legsInView } from "../../stage/trail";
import { type Delivery, type Moment, TICKS, type Trip } from "./delivery";
import { placeX } from "./place";
import { DELIVER } from "./wording";

/** Beyond this many legs, only the message's own path is drawn. */
const MOST_TRIPS = 300;
const MOST_BADGES = 40;

/** The stretch of time that is drawn. */
interface TimeAxis {
  from: bigint;
  /** The present, or the end of the stretch if that is earlier. */
  until: bigint;
  y(time: bigint): number;
}

export function drawDiagram(frame: Frame, delivery: Delivery, moment: Moment): void {
  const { trips } = delivery;
  if (trips.length === 0) return;
  if (moment.step.kind === "start") {
    drawNote(frame, DELIVER.traces);
    return;
  }
  // A short relay is always drawn whole. Of a long one, the legs in view get the whole height.
  const { start, end } = trips.length <= MOST_BADGES ? { start: 0, end: trips.length } : legsInView(frame, trips);
  if (start >= end) return;
  const [from, to] = [trips[start - 1]?.stops ?? 0n, at(trips, end - 1).stops];
  // Agents without range may pass the message on in no time.
  if (from === to) return;
  const [top, bottom] = [frame.below.top + 12, frame.below.bottom - 10];
  const y = (time: bigint): number => top + ((bottom - top) * Number(time - from)) / Number(to - from);
  const axis = { from, until: min(moment.time, to), y };
  if (moment.time < from) return;

  const now = moment.time <= to ? y(moment.time) : undefined;
  const messageX = frame.clip(placeX(frame, delivery.messagePlace(moment)));
  if (now !== undefined) frame.line([0, now], [frame.width, now], { stroke: frame.theme.rule, dash: DOTTED });
  if (end - start <= MOST_TRIPS) drawTrips(frame, delivery, start, end, moment.finished, axis);
  else {
    const path: Point[] = [];
    for (let leg = start; leg < Math.min(end, moment.finished); leg += Math.ceil((end - start) / frame.width)) {
      path.push([frame.clip(frame.x(at(trips, leg).pickup)), y(at(trips, leg).takes)]);
    }
    frame.path(now === undefined ? path : [...path, [messageX, now]], { stroke: frame.theme.focus, lineWidth: 3 });
  }
  if (now === undefined) return;
  const style = { size: 12, fill: frame.theme.muted, ground: frame.theme.paper };
  const [x, align] = messageX < frame.width / 2 ? ([frame.width - 8, "right"] as const) : ([8, "left"] as const);
  frame.label(DELIVER.time(format(frame.instance, moment.time / TICKS)), x, now, { ...style, align });
}

function drawTrips(
  frame: Frame,
  delivery: Delivery,
  start: number,
  end: number,
  current: number,
  axis: TimeAxis,
): void {
  const { theme } = frame;
  const trips = delivery.trips.slice(start, end);
  const begun = trips.filter((trip, index) => trip.leaves < axis.until || start + index <= current);
  /** The agent's trace between two times, as far as it lies on the axis. */
  const trace = (trip: Trip, from: bigint, to: bigint, style: Style, place?: bigint): void => {
    const [first, last] = [max(from, axis.from), min(to, axis.until)];
    const point = (time: bigint): Point => [
      placeX(frame, place ?? delivery.whereabouts(trip, time).place),
      axis.y(time),
    ];
    if (first < last) frame.line(point(first), point(last), { stroke: frame.colour(trip.agent), ...style });
  };
  for (const trip of begun) {
    trace(trip, trip.leaves, trip.arrives, { role: "walk", lineWidth: 1.5, dash: DASHED });
    trace(trip, trip.arrives, trip.takes, { lineWidth: 1.5, dash: DOTTED });
  }
  for (const [index, trip] of trips.entries()) {
    const waitsSince = trips[index - 1]?.stops ?? axis.from;
    trace(trip, waitsSince, trip.takes, { stroke: theme.messageEdge, lineWidth: 5 }, trip.pickup * TICKS);
    trace(trip, waitsSince, trip.takes, { stroke: theme.message, lineWidth: 3 }, trip.pickup * TICKS);
    trace(trip, trip.takes, trip.stops, { role: "carry", lineWidth: 5 });
  }
  if (trips.length > Math.min(MOST_BADGES, frame.width / 24)) return;
  for (const trip of begun) if (trip.takes <= axis.until) drawHandOff(frame, frame.x(trip.pickup), axis.y(trip.takes));
  for (const trip of begun) {
    const time = max(trip.leaves, axis.from);
    const home: Point = [placeX(frame, delivery.whereabouts(trip, time).place), axis.y(time)];
    if (frame.claim(centred(...home, badgeWidth(frame, trip.agent, 9), 17))) drawBadge(frame, trip.agent, home, 9);
  }
}
