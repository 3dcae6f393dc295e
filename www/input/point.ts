import type { Point } from "../stage/scene";
import { size } from "../state/camera";

/** A press that moves less than this is a click. */
export const CLICK_PIXELS = 4;

/** Where an event lies on the stage. The box on screen is measured, so CSS scale and scroll do no harm. */
export function pointOn(stage: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point {
  const box = stage.getBoundingClientRect();
  const { width, height } = size.value;
  return [((clientX - box.left) * width) / box.width, ((clientY - box.top) * height) / box.height];
}
