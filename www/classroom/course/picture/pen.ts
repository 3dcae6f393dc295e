// Draws the course's pictures. Each shape has a key, by which it glides to its place in the next picture.

import type { Box, Measure, Point, Shape, Style, TextStyle } from "../../../stage/scene";
import { colourOf, type Theme } from "../../../stage/theme";

export type Drawing = (pen: Pen) => void;

/** No text is smaller, so that a projector's zoom brings all of it to 20 pixels. */
export const TYPE = 14;
export const DISC = 11;

/** Pictures are laid out for at least this room, and magnified to fill more. */
const ROOM = { width: 700, height: 320 };

type Lettering = Partial<TextStyle>;

export class Pen {
  readonly shapes = new Map<string, Shape>();
  readonly zoom: number;
  readonly width: number;
  readonly height: number;
  /** Where the task's handle is, and how many pixels move it by one. */
  grip: { at: Point; unit: number } | undefined;
  /** The discs that stand for agents, which can be pressed in place of their buttons. */
  readonly discs: { agent: number; at: Point }[] = [];
  /** What a screen reader says of the picture. Without it, the picture's own texts. */
  spoken: string[] | undefined;
  /** How long the picture goes on moving. */
  seconds = 0;

  /** `time` is the seconds since the picture appeared. */
  constructor(
    size: { width: number; height: number },
    readonly theme: Theme,
    private readonly measure: Measure,
    readonly time = Number.POSITIVE_INFINITY,
  ) {
    this.zoom = Math.max(1, Math.min(size.width / ROOM.width, size.height / ROOM.height));
    [this.width, this.height] = [size.width / this.zoom, size.height / this.zoom];
  }

  get description(): string {
    const texts = [...this.shapes.values()].flatMap((shape) => (shape.kind === "text" ? shape.text : []));
    return (this.spoken ?? texts).join(" ");
  }

  colour(agent: number): string {
    return colourOf(this.theme, { id: agent - 1 });
  }

  /** The height of a row, and the top of the first, if so many are centred in the picture. */
  rows(count: number, tallest: number): { top: number; row: number } {
    const row = Math.min(tallest, this.height / count);
    return { top: (this.height - count * row) / 2, row };
  }

  box(key: string, { x, y, width, height }: Box, style: Style & { radius?: number }): void {
    const zoom = this.zoom;
    const radius = Math.min(style.radius ?? 4, width / 2, height / 2);
    const box = { x: x * zoom, y: y * zoom, width: width * zoom, height: height * zoom, radius: radius * zoom };
    this.shapes.set(key, { kind: "box", ...this.zoomed(style), ...box });
  }

  path(key: string, points: readonly Point[], style: Style): void {
    const zoomed = points.map(([x, y]): Point => [x * this.zoom, y * this.zoom]);
    this.shapes.set(key, { kind: "path", points: zoomed, ...this.zoomed(style) });
  }

  arrow(key: string, from: Point, [x, y]: Point, colour: string, lineWidth = 4): void {
    const length = Math.hypot(x - from[0], y - from[1]);
    const angle = Math.atan2(y - from[1], x - from[0]);
    const head = Math.min(11, length);
    const back = (distance: number, turn = 0): Point => [
      x - distance * Math.cos(angle + turn),
      y - distance * Math.sin(angle + turn),
    ];
    this.path(key, [from, back(head * 0.7)], { stroke: colour, lineWidth });
    this.path(`${key} head`, [[x, y], back(head, 0.55), back(head, -0.55)], { fill: colour });
  }

  /** As in TeX, `A_p` and `n^{2}` have a subscript and a superscript. */
  text(key: string, text: string, [x, y]: Point, { size = TYPE, align = "center", ...style }: Lettering = {}): void {
    let left = x - this.widthOf(text, { size, ...style }) * { left: 0, center: 0.5, right: 1 }[align];
    for (const [index, piece] of piecesOf(text, size).entries()) {
      const font = { ...style, size: piece.size * this.zoom };
      const place = { x: left * this.zoom, y: (y + piece.drop) * this.zoom, align: "left" as const };
      this.shapes.set(`${key} ${index}`, { kind: "text", text: piece.text, fill: this.theme.ink, ...font, ...place });
      left += this.measure(piece.text, font) / this.zoom;
    }
  }

  widthOf(text: string, { size = TYPE, bold }: Lettering = {}): number {
    const widths = piecesOf(text, size).map((piece) =>
      this.measure(piece.text, { size: piece.size * this.zoom, bold }),
    );
    return widths.reduce((sum, width) => sum + width, 0) / this.zoom;
  }

  /** An agent's numbered disc. A quiet one plays no part just now. */
  disc(key: string, agent: number, [x, y]: Point, isQuiet = false, radius = DISC): void {
    const { paper, muted, rule } = this.theme;
    const box = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
    this.box(key, box, { radius, fill: isQuiet ? paper : this.colour(agent), stroke: isQuiet ? rule : paper });
    this.text(`${key} number`, `${agent}`, [x, y], { bold: true, fill: isQuiet ? muted : paper });
  }

  /** Text on a ground that fits it. */
  tag(key: string, text: string, [x, y]: Point, fill: string, ink: string): void {
    const width = Math.max(22, this.widthOf(text, { bold: true }) + 10);
    const box = { x: Math.min(Math.max(6, x - width / 2), this.width - width - 6), y: y - 11, width, height: 22 };
    this.box(key, box, { fill, radius: 6 });
    this.text(`${key} text`, text, [box.x + width / 2, y], { bold: true, fill: ink });
  }

  private zoomed({ lineWidth = 1, dash, ...style }: Style): Style {
    return { ...style, lineWidth: lineWidth * this.zoom, dash: dash?.map((length) => length * this.zoom) };
  }
}

function piecesOf(text: string, size: number): { text: string; size: number; drop: number }[] {
  const pieces = text.split(/([_^](?:\{.*?\}|\w))/).filter(Boolean);
  return pieces.map((piece) => {
    const script = piece.slice(1).replace(/[{}]/g, "");
    if (piece.startsWith("_")) return { text: script, size: 0.8 * size, drop: 0.25 * size };
    if (piece.startsWith("^")) return { text: script, size: Math.max(TYPE, 0.7 * size), drop: -0.4 * size };
    return { text: piece, size, drop: 0 };
  });
}
