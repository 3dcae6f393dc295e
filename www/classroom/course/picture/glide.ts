// Between two pictures: shapes with the same key move, and the others fade.

import { lerp } from "../../../model/numbers";
import type { Point, Shape } from "../../../stage/scene";

type Shapes = ReadonlyMap<string, Shape>;

export function glide(before: Shapes, after: Shapes, share: number): Shapes {
  if (share >= 1) return after;
  const eased = share * share * (3 - 2 * share);
  const shapes = new Map<string, Shape>();
  // What leaves goes quickly, so that old and new words never mix.
  if (share < 0.4) for (const [key, old] of before) if (!after.has(key)) shapes.set(key, faded(old, 1 - share / 0.4));
  for (const [key, shape] of after) {
    const old = before.get(key);
    shapes.set(key, old ? moved(old, shape, eased) : faded(shape, eased));
  }
  return shapes;
}

function faded(shape: Shape, opacity: number): Shape {
  const thin = (colour: string): string => {
    const alpha = opacity * Number.parseInt(colour.slice(7) || "ff", 16);
    return colour.slice(0, 7) + Math.round(alpha).toString(16).padStart(2, "0");
  };
  if (shape.kind === "text") return { ...shape, fill: thin(shape.fill) };
  return { ...shape, fill: shape.fill && thin(shape.fill), stroke: shape.stroke && thin(shape.stroke) };
}

function moved(old: Shape, shape: Shape, share: number): Shape {
  const mix = (from: number, to: number): number => lerp(from, to, share);
  if (old.kind === "path" && shape.kind === "path") {
    const points = shape.points.map(([x, y], index): Point => {
      const [fromX, fromY] = old.points[index] ?? [x, y];
      return [mix(fromX, x), mix(fromY, y)];
    });
    return { ...shape, points };
  }
  if (old.kind === "path" || shape.kind === "path") return shape;
  const place = { x: mix(old.x, shape.x), y: mix(old.y, shape.y) };
  if (old.kind !== "box" || shape.kind !== "box") return { ...shape, ...place };
  return { ...shape, ...place, width: mix(old.width, shape.width), height: mix(old.height, shape.height) };
}
