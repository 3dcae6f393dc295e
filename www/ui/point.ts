// From the screen's pixels, in which pointers are reported, to the page's. The two differ in Present.

import type { Point } from "../stage/scene";
import { size } from "../state/camera";
import { magnification } from "../state/look";

/** A press that moves less than this is a click. */
export const CLICK_PIXELS = 4;

/** Older WebKit measures an element as if CSS `zoom` had not magnified it. */
function measuresZoom(): boolean {
  const probe = document.documentElement.appendChild(document.createElement("div"));
  Object.assign(probe.style, { position: "fixed", width: "100px", zoom: "2" });
  const isMeasured = probe.getBoundingClientRect().width > 1.5 * probe.offsetWidth;
  probe.remove();
  return isMeasured;
}

let isZoomMeasured: boolean | undefined;

/** Where an element of the header or the view lies on screen. Use it in place of `getBoundingClientRect`. */
export function boxOnScreen(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  const zoom = magnification.value;
  if (zoom === 1) return box;
  isZoomMeasured ??= measuresZoom();
  if (isZoomMeasured) return box;
  // Such a box has shrunk towards the page's corner, which scrolling may have moved off the screen.
  const { x, y } = document.documentElement.getBoundingClientRect();
  return new DOMRect(x + (box.x - x) * zoom, y + (box.y - y) * zoom, box.width * zoom, box.height * zoom);
}

/** Where an event lies on the stage. The box on screen is measured, so CSS scale and scroll do no harm. */
export function pointOn(stage: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point {
  const box = boxOnScreen(stage);
  const { width, height } = size.value;
  return [((clientX - box.left) * width) / box.width, ((clientY - box.top) * height) / box.height];
}
