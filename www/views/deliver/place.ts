import type { Frame } from "../../stage/frame";
import { TICKS } from "./delivery";

/** The pixel of a place that is given in ticks. */
export const placeX = (frame: Frame, place: bigint): number =>
  frame.x(place / TICKS) + (Number(place % TICKS) / Number(TICKS)) * frame.viewport.scale;
