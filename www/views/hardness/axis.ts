// A logarithmic axis, on which every doubling of the distance from s is equally long.

import type { Frame } from "../../stage/frame";
import { centred } from "../../stage/scene";
import { HARDNESS } from "./wording";

/** Pixels for the stretch from s to the first power of two, which has no logarithm. */
const STUB = 34;

export class LogAxis {
  private readonly first: number;
  private readonly last: number;
  private readonly left: number;
  /** Pixels per doubling. */
  readonly pitch: number;

  /** `start` is the first point past s that must be shown. */
  constructor(
    private readonly frame: Frame,
    start: bigint,
    readonly y: number,
  ) {
    const margin = frame.width < 600 ? 18 : 36;
    [this.first, this.last] = [Math.floor(Math.log2(Number(start))), Math.log2(Number(frame.instance.target))];
    this.left = margin + STUB;
    this.pitch = (frame.width - margin - this.left) / (this.last - this.first);
  }

  x(value: bigint): number {
    return value <= 0n ? this.left - STUB : this.left + Math.max(0, Math.log2(Number(value)) - this.first) * this.pitch;
  }

  drawGrid(top: number): void {
    const { frame, y } = this;
    const { theme } = frame;
    const style = { size: 12, align: "left", fill: theme.muted, ground: theme.paper } as const;
    for (const x of this.powers().values()) frame.line([x, top], [x, y + 5], { stroke: theme.border });
    if (!frame.label(HARDNESS.axis, 10, top - 10, style)) frame.label(HARDNESS.shortAxis, 10, top - 10, style);
    frame.line([this.x(0n), y], [this.left, y], { stroke: theme.ink, lineWidth: 2, dash: [2, 3] });
    frame.line([this.left, y], [this.x(frame.instance.target), y], { stroke: theme.ink, lineWidth: 2 });
  }

  /** s and t, by how much the message has missed t if it has, and the powers of two where there is room. */
  drawNumbers(short?: string): void {
    const { frame } = this;
    const { theme } = frame;
    const y = this.y + 24;
    for (const [name, value] of [
      ["s", 0n],
      ["t", frame.instance.target],
    ] as const) {
      const box = centred(this.x(value), y, 22);
      frame.box(box, { fill: theme.ink, radius: 7 });
      frame.text(name, this.x(value), y, { size: 13, bold: true, fill: theme.paper });
      frame.reserve(box);
    }
    const style = { size: 13, bold: true, align: "right", fill: theme.bad } as const;
    if (short) frame.label(short, this.x(frame.instance.target) - 16, y, style);
    const every = Math.ceil(34 / this.pitch);
    for (const [exponent, x] of this.powers()) {
      if (exponent % every !== 0 || !frame.claim(centred(x + 4, y, 30, 18))) continue;
      frame.text("2", x - 1, y + 1, { size: 13, align: "right", fill: theme.muted });
      frame.text(`${exponent}`, x, y - 4, { size: 11, align: "left", fill: theme.muted });
    }
  }

  private powers(): Map<number, number> {
    const count = Math.floor(this.last) - this.first + 1;
    return new Map(Array.from({ length: count }, (_, index) => [this.first + index, this.left + index * this.pitch]));
  }
}
