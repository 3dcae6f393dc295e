// The agents, and under the line who carries the message where.

import type { Relay } from "../model/relay";
import { drawGrid } from "./axis";
import type { Emphasis } from "./bands";
import { drawBands } from "./bands";
import type { Frame } from "./frame";
import { drawLegs } from "./legs";
import { drawRelay } from "./trail";
import { STAGE } from "./wording";

export function drawSchedule(frame: Frame, relay: Relay | undefined, emphasis?: Emphasis): void {
  drawGrid(frame);
  drawBands(frame, emphasis);
  drawRelay(frame, relay);
  if (frame.instance.agents.length === 0 && !frame.setting.isFigure) {
    const { top, bottom } = frame.lanes;
    const style = { size: 14, fill: frame.theme.muted, ground: frame.theme.paper };
    frame.label(STAGE.empty, frame.width / 2, (top + bottom) / 2, style);
  }
  if (relay) drawLegs(frame, relay.legs);
}
