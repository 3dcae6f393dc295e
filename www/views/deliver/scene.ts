// The Deliver picture: the message on its way, the agents that bring it, and their traces in time.

import { at } from "../../model/numbers";
import { isGiven } from "../../model/order";
import { drawGrid, drawLine, drawPinsAndNumbers } from "../../stage/axis";
import { drawBands } from "../../stage/bands";
import type { Frame } from "../../stage/frame";
import { drawEnvelope } from "../../stage/marks";
import { centred } from "../../stage/scene";
import { wash } from "../../stage/theme";
import { drawShortfall, drawTrail, TRAIL_WIDTH } from "../../stage/trail";
import type { Delivery, Moment } from "./delivery";
import { drawDiagram } from "./diagram";
import { placeX } from "./place";
import { drawWalkers, WALKER_RISE } from "./walkers";
import { DELIVER } from "./wording";

const MESSAGE_RISE = 49;

export function drawDelivery(frame: Frame, delivery: Delivery, moment: Moment): void {
  const { step, time } = moment;
  const { lineY } = frame;
  const trip = "leg" in step ? at(delivery.trips, step.leg) : undefined;
  const messageX = placeX(frame, delivery.messagePlace(moment));
  // At the end of an order that breaks off, the band of its next agent shows why.
  const active = step.kind === "end" && isGiven(delivery.relay) ? delivery.relay.obstacle?.agent : trip?.agent;
  const isQuiet = (agent: number): boolean => agent !== active && (delivery.tripOf(agent)?.stops ?? 0n) <= time;

  drawGrid(frame);
  const cast = drawBands(frame, { active, isQuiet });
  drawBurst(frame, delivery, moment, messageX);
  drawLine(frame);
  drawTrail(frame, delivery.trips, moment.finished);
  if (trip && step.kind === "carry") {
    frame.line([frame.x(trip.pickup), lineY], [messageX, lineY], {
      stroke: frame.colour(trip.agent),
      lineWidth: TRAIL_WIDTH,
    });
  }
  if (step.kind !== "carry") {
    frame.line([messageX, lineY - MESSAGE_RISE], [messageX, lineY], {
      stroke: frame.theme.messageEdge,
      lineWidth: 1.5,
    });
  }
  const isStranded = step.kind === "end" && !delivery.relay.delivered;
  drawPinsAndNumbers(frame, isStranded ? [drawShortfall(frame, delivery.relay)] : []);
  drawWalkers(frame, delivery, moment, cast);
  const hop = Math.sin(Math.PI * (moment.handOff ?? 0));
  drawEnvelope(frame, [messageX, lineY - MESSAGE_RISE - 6 * hop], 1 + 0.35 * hop);
  frame.reserve(centred(messageX, lineY - MESSAGE_RISE, 24, 16));
  if (moment.handOff !== undefined)
    labelHandOff(frame, messageX, moment.finished === 0 ? DELIVER.pickUp : DELIVER.handOff);
  drawDiagram(frame, delivery, moment);
}

/** A disc that swells behind each hand-off, and behind the message's arrival. */
function drawBurst(frame: Frame, { relay }: Delivery, { step, progress, handOff }: Moment, x: number): void {
  const { theme } = frame;
  const share = step.kind === "end" ? progress : handOff;
  if (share === undefined) return;
  const stroke = step.kind !== "end" ? theme.messageEdge : relay.delivered ? theme.good : theme.bad;
  const fill = wash(theme, step.kind === "end" ? stroke : theme.message, 0.22);
  frame.circle(x, frame.lineY - WALKER_RISE, 38 * Math.sqrt(share), { fill, stroke });
}

function labelHandOff(frame: Frame, x: number, text: string): void {
  const style = { size: 13, bold: true, fill: frame.theme.ink, ground: frame.theme.paper };
  const y = frame.lineY - MESSAGE_RISE;
  if (!frame.label(text, x + 40, y, { ...style, align: "left" }))
    frame.label(text, x - 40, y, { ...style, align: "right" });
}
