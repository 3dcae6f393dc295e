// The space-time diagram: the same x axis as the line, with time running down.

import { format } from "../model/instance";
import { at, min } from "../model/numbers";
import type { Frame } from "../stage/frame";
import { DASHED, DOTTED, drawBadge, drawNote } from "../stage/marks";
import { centred, type Point } from "../stage/scene";
import { drawHandOff, legsInView } from "../stage/trail";
import { type Delivery, type Moment, TICKS, type Trip } from "./delivery";
import { placeX } from "./place";

/** Beyond this many legs, only the message's own path is drawn. */
const MOST_TRIPS = 300;
const MOST_BADGES = 40;

export function drawDiagram(frame: Frame, delivery: Delivery, moment: Moment): void {
  const { trips, duration } = delivery;
  const { theme } = frame;
  const [top, bottom] = [frame.below.top + 12, frame.below.bottom - 10];
  if (trips.length === 0) return;
  if (moment.step.kind === "start") {
    drawNote(frame, "Each walk will leave a trace here, with time running down.");
    return;
  }
  const y = (time: bigint): number => top + ((bottom - top) * Number(time)) / Number(duration);
  const now = y(moment.time);
  frame.line([0, now], [frame.width, now], { stroke: theme.rule, dash: DOTTED });

  const { start, end } = legsInView(frame, trips);
  if (end - start > MOST_TRIPS) {
    const begun = Math.min(end, moment.finished);
    const stride = Math.ceil((end - start) / (2 * frame.width));
    const path: Point[] = [];
    for (let leg = start; leg < begun; leg += stride)
      path.push([frame.clip(frame.x(at(trips, leg).pickup)), y(at(trips, leg).takes)]);
    if (moment.finished <= end) path.push([frame.clip(placeX(frame, delivery.messagePlace(moment))), now]);
    frame.path(path, { stroke: theme.focus, lineWidth: 3 });
  } else {
    // Agents of legs just out of view may still walk through it.
    const first = trips.length <= MOST_TRIPS ? 0 : start;
    const shown = trips.slice(first, trips.length <= MOST_TRIPS ? undefined : end);
    const begun = shown.filter((trip, index) => trip.leaves < moment.time || first + index <= moment.finished);
    for (const trip of begun) drawFetch(frame, delivery, trip, moment.time, y);
    for (const [index, trip] of shown.entries())
      drawMessage(frame, delivery, trip, trips[first + index - 1]?.stops ?? 0n, moment.time, y);
    if (end - start <= MOST_BADGES) {
      for (const trip of begun) if (trip.takes <= moment.time) drawHandOff(frame, frame.x(trip.pickup), y(trip.takes));
      for (const { agent, leaves } of begun) {
        const home: Point = [frame.x(frame.agent(agent).position), y(leaves)];
        if (frame.claim(centred(...home, 17))) drawBadge(frame, agent, home, 9);
      }
    }
  }

  const text = `time ${format(frame.instance, moment.time / TICKS)}`;
  const style = { size: 12, fill: theme.muted, ground: theme.paper };
  const isMessageLeft = placeX(frame, delivery.messagePlace(moment)) < frame.width / 2;
  frame.label(text, isMessageLeft ? frame.width - 8 : 8, now, { ...style, align: isMessageLeft ? "right" : "left" });
}

type TimeAxis = (time: bigint) => number;

/** The way to the pick-up point, and the wait there. */
function drawFetch(frame: Frame, delivery: Delivery, trip: Trip, now: bigint, y: TimeAxis): void {
  const style = { stroke: frame.colour(trip.agent), lineWidth: 1.5 };
  const arrived = min(now, trip.arrives);
  const x = placeX(frame, delivery.whereabouts(trip, arrived).place);
  frame.line([frame.x(frame.agent(trip.agent).position), y(trip.leaves)], [x, y(arrived)], { ...style, dash: DASHED });
  if (arrived < trip.takes) frame.line([x, y(arrived)], [x, y(min(now, trip.takes))], { ...style, dash: DOTTED });
}

/** The message waits from `since` until it is taken, and is then carried. */
function drawMessage(frame: Frame, delivery: Delivery, trip: Trip, since: bigint, now: bigint, y: TimeAxis): void {
  if (now <= since) return;
  const x = frame.x(trip.pickup);
  const waiting: [Point, Point] = [
    [x, y(since)],
    [x, y(min(now, trip.takes))],
  ];
  frame.line(...waiting, { stroke: frame.theme.messageEdge, lineWidth: 5 });
  frame.line(...waiting, { stroke: frame.theme.message, lineWidth: 3 });
  if (now <= trip.takes) return;
  const until = min(now, trip.stops);
  const reached = placeX(frame, delivery.whereabouts(trip, until).place);
  frame.line([x, y(trip.takes)], [reached, y(until)], { stroke: frame.colour(trip.agent), lineWidth: 5 });
}
