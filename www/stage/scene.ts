// A picture as a list of shapes, with the places where it reacts to the pointer.

import type { Handle } from "../model/instance";

export type Point = readonly [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a shape stands for. TikZ names its styles so, and none may be a key of its own, as "range" is. */
export type Role =
  | "grid"
  | "cursor"
  | "guide"
  | "band"
  | "band end"
  | "agent"
  | "range label"
  | "axis"
  | "tick"
  | "route"
  | "number"
  | "marker"
  | "marker tip"
  | "trail"
  | "hand-off"
  | "message"
  | "walk"
  | "carry"
  | "arrowhead"
  | "disc"
  | "bar"
  | "entry"
  | "pointer"
  | "legend";

export interface Style {
  role?: Role;
  fill?: string;
  stroke?: string;
  lineWidth?: number;
  dash?: readonly number[];
}

export interface Font {
  size: number;
  bold?: boolean;
}

export interface TextStyle extends Font {
  role?: Role;
  /** The name of the agent that the text is about. Such text may be the user's, and is never read as a formula. */
  name?: string;
  fill: string;
  /** Centred unless said otherwise. `y` is always the text's middle. */
  align?: "left" | "center" | "right";
}

export type Shape =
  | ({ kind: "path"; points: readonly Point[] } & Style)
  | ({ kind: "box"; radius?: number } & Box & Style)
  | ({ kind: "circle"; x: number; y: number; radius: number } & Style)
  | ({ kind: "text"; x: number; y: number; text: string } & TextStyle);

export type Hit =
  /** Dragging by one pixel changes the handle by `direction` pixels. */
  | { kind: "handle"; handle: Handle; direction: 1 | -1 }
  | { kind: "band"; id: number }
  | { kind: "density" }
  | { kind: "overview" }
  /** A press moves the point p there. */
  | { kind: "point" }
  | { kind: "step"; step: number }
  /** Something that only the view knows. */
  | { kind: "part"; part: string; index: number };

/** Which part of this name was hit, if any. */
export const partOf = (hit: Hit | undefined, part: string): number | undefined =>
  hit?.kind === "part" && hit.part === part ? hit.index : undefined;

/** The id of the agent that was hit, if any. */
export const agentOf = (hit: Hit | undefined): number | undefined =>
  hit?.kind === "band" ? hit.id : hit?.kind === "handle" && "id" in hit.handle ? hit.handle.id : undefined;

export interface Target extends Box {
  hit: Hit;
}

export type Measure = (text: string, font: Font) => number;

export const centred = (x: number, y: number, width: number, height = width): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export class Scene {
  readonly shapes: Shape[] = [];
  readonly targets: Target[] = [];
  private readonly taken: Box[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
    readonly measure: Measure,
  ) {}

  path(points: readonly Point[], style: Style): void {
    this.shapes.push({ kind: "path", points, ...style });
  }

  /** A straight line, cut to the stage: zoomed in, its ends can be 10^30 pixels away. */
  line([x1, y1]: Point, [x2, y2]: Point, style: Style): void {
    const [from, to] = [this.clip(x1), this.clip(x2)];
    if (from === to && from !== x1) return;
    const yAt = (x: number): number => y1 + ((y2 - y1) * (x - x1)) / (x2 - x1);
    this.path(
      [
        [from, from === x1 ? y1 : yAt(from)],
        [to, to === x2 ? y2 : yAt(to)],
      ],
      style,
    );
  }

  box(box: Box, style: Style & { radius?: number }): void {
    this.shapes.push({ kind: "box", ...box, ...style });
  }

  circle(x: number, y: number, radius: number, style: Style): void {
    if (this.shows(x, radius)) this.shapes.push({ kind: "circle", x, y, radius, ...style });
  }

  text(text: string, x: number, y: number, style: TextStyle): void {
    if (this.clip(x) === x) this.shapes.push({ kind: "text", text, x, y, ...style });
  }

  /** Text that is left out if it would be cut off or run into something. Tells whether it was drawn. */
  label(text: string, x: number, y: number, style: TextStyle & { ground?: string }): boolean {
    const width = this.measure(text, style);
    const middle = x + { left: width / 2, center: 0, right: -width / 2 }[style.align ?? "center"];
    const box = centred(middle, y, width + 6, style.size + 2);
    if (box.x < 0 || box.x + box.width > this.width || !this.claim(box)) return false;
    const { ground, ...lettering } = style;
    if (ground) this.box(box, { fill: ground, radius: 4, role: style.role });
    this.text(text, x, y, lettering);
    return true;
  }

  /** Keeps later labels off a box. Tells whether it was still free. */
  claim(box: Box): boolean {
    const isFree = !this.taken.some((other) => overlap(box, other));
    if (isFree) this.reserve(box);
    return isFree;
  }

  reserve(box: Box): void {
    this.taken.push(box);
  }

  target(box: Box, hit: Hit): void {
    this.targets.push({ ...box, hit });
  }

  shows(x: number, margin = 0): boolean {
    return x >= -margin && x <= this.width + margin;
  }

  /** Brings a far-off pixel to just outside the stage. */
  clip(x: number): number {
    return Math.min(Math.max(x, -40), this.width + 40);
  }

  /** What lies under a point. A handle beats a surface, and among handles the nearest wins. */
  hitAt([x, y]: Point, slack = 0): Hit | undefined {
    let best: { hit: Hit; distance: number } | undefined;
    for (const { hit, ...box } of this.targets) {
      const reach = hit.kind === "handle" ? slack : 0;
      const [dx, dy] = [Math.abs(x - box.x - box.width / 2), Math.abs(y - box.y - box.height / 2)];
      if (dx > box.width / 2 + reach || dy > box.height / 2 + reach) continue;
      const distance = hit.kind === "handle" ? Math.hypot(dx, dy) : Number.MAX_VALUE;
      if (!best || distance <= best.distance) best = { hit, distance };
    }
    return best?.hit;
  }
}
