// Paints a scene on a canvas.

import type { Font, Measure, Point, Shape, Style } from "../scene";
import type { Picture } from "./picture";

export const FONT_FAMILY = "Inter, Helvetica, Arial, sans-serif";

const cssFont = ({ size, bold }: Font): string => `${bold ? 650 : 450} ${size}px ${FONT_FAMILY}`;

/** The baseline that centres the capitals on `y`. "Middle" differs from one renderer to the next. */
export const baseline = ({ y, size }: Shape & { kind: "text" }): number => y + size * 0.36;

/** A new ruler is needed once the font has loaded. */
export function createMeasure(): Measure {
  const context = document.createElement("canvas").getContext("2d");
  const widths = new Map<string, number>();
  return (text, font) => {
    const key = `${font.size}${font.bold ? "b" : "r"}${text}`;
    let width = widths.get(key);
    if (width === undefined && context) {
      if (widths.size > 5000) widths.clear();
      context.font = cssFont(font);
      width = context.measureText(text).width;
      widths.set(key, width);
    }
    return width ?? 0;
  };
}

export function paint(canvas: HTMLCanvasElement, scene: Picture, ratio: number): void {
  const [width, height] = [Math.round(scene.width * ratio), Math.round(scene.height * ratio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  // Stretched by even a fraction of a pixel, the canvas would be blurred and slow to show.
  Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
  const context = canvas.getContext("2d");
  if (!context) return;
  context.resetTransform();
  context.fillStyle = scene.theme.paper;
  context.fillRect(0, 0, width, height);
  context.scale(ratio, ratio);
  context.lineJoin = "round";
  context.textBaseline = "alphabetic";
  for (const shape of scene.shapes) paintShape(context, shape, ratio, scene.theme.isBold ? 0.75 : 0);
}

function paintShape(context: CanvasRenderingContext2D, shape: Shape, ratio: number, thicker: number): void {
  if (shape.kind === "text") {
    context.font = cssFont(shape);
    context.textAlign = shape.align ?? "center";
    context.fillStyle = shape.fill;
    context.fillText(shape.text, shape.x, baseline(shape));
    return;
  }
  const devicePixels = Math.max(1, Math.round(((shape.lineWidth ?? 1) + thicker) * ratio));
  context.beginPath();
  if (shape.kind === "circle") context.arc(shape.x, shape.y, shape.radius, 0, 2 * Math.PI);
  else if (shape.kind === "box") context.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius ?? 0);
  else for (const [x, y] of onPixels(shape.points, devicePixels, ratio)) context.lineTo(x, y);
  finish(context, shape, devicePixels / ratio);
}

/** Moves a level or upright line onto whole device pixels, so that it is sharp. */
function onPixels(points: readonly Point[], devicePixels: number, ratio: number): readonly Point[] {
  const [from, to, more] = points;
  if (!from || !to || more || (from[0] !== to[0] && from[1] !== to[1])) return points;
  const half = (devicePixels % 2) / 2;
  const sharp = (value: number): number => (Math.round(value * ratio - half) + half) / ratio;
  return points.map(([x, y]) => (from[0] === to[0] ? [sharp(x), y] : [x, sharp(y)]));
}

function finish(context: CanvasRenderingContext2D, { fill, stroke, dash }: Style, lineWidth: number): void {
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = lineWidth;
    context.setLineDash(dash ?? []);
    context.stroke();
  }
}
