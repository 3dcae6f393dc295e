// Cuts frames down to their content, and puts the legend under it.

import { at, clamp } from "../../model/numbers";
import type { Frame } from "../../stage/frame";
import type { Figure } from "../../stage/painters/picture";
import type { Scene, Shape } from "../../stage/scene";

const MARGIN = 4;
const LEGEND_GAP = 4;

function heights(shape: Shape): number[] {
  switch (shape.kind) {
    case "path":
      return shape.points.map(([, y]) => y);
    case "box":
      return [shape.y, shape.y + shape.height];
    case "circle":
      return [shape.y - shape.radius, shape.y + shape.radius];
    case "text":
      return [shape.y - shape.size * 0.6, shape.y + shape.size * 0.6];
  }
}

/**
 * Whether a shape is a backdrop, such as the grid. That runs on to the edge of the stage, so it does not count as
 * content.
 */
function isBackdrop(shape: Shape, { theme }: Frame): boolean {
  const isBlank = shape.kind === "box" && !shape.stroke && shape.fill === theme.paper && shape.height > 40;
  return isBlank || shape.role === "grid" || shape.fill === theme.cursor || shape.role === "cursor";
}

const isOutside = (shape: Shape, width: number): boolean =>
  shape.kind === "path" && (shape.points.every(([x]) => x < 0) || shape.points.every(([x]) => x > width));

function withHeights(shape: Shape, moved: (y: number) => number): Shape {
  if (shape.kind === "path") return { ...shape, points: shape.points.map(([x, y]) => [x, moved(y)]) };
  const y = moved(shape.y);
  return shape.kind === "box" ? { ...shape, y, height: moved(shape.y + shape.height) - y } : { ...shape, y };
}

/** All frames are cut to one size, so that the steps of a series lie exactly on each other. */
export function crop(frames: readonly Frame[], legend: Scene): Figure[] {
  const { width, theme, lineY, viewport, instance } = at(frames, 0);
  let top = Number.POSITIVE_INFINITY;
  let bottom = 0;
  for (const frame of frames) {
    for (const y of frame.shapes.filter((shape) => !isBackdrop(shape, frame)).flatMap(heights))
      [top, bottom] = [Math.min(top, Math.floor(y) - MARGIN), Math.max(bottom, Math.ceil(y) + MARGIN)];
  }
  const height = Math.max(1, bottom - top);
  const legendTop = height + (legend.height && LEGEND_GAP);
  const keys = legend.shapes.map((shape) => withHeights(shape, (y) => y + legendTop));
  return frames.map((frame) => {
    const shapes = frame.shapes.flatMap((shape) => {
      if (isOutside(shape, width)) return [];
      if (!isBackdrop(shape, frame)) return withHeights(shape, (y) => y - top);
      const cut = withHeights(shape, (y) => clamp(y - top, 0, height));
      return new Set(heights(cut)).size > 1 ? cut : [];
    });
    const hasLine = shapes.some(({ role }) => role === "axis");
    const line = hasLine ? { y: lineY - top, viewport, decimals: instance.decimals } : undefined;
    return { width, height: legendTop + legend.height, shapes: [...shapes, ...keys], theme, line };
  });
}
