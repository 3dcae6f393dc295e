// A linear axis from 0 to t, for a line with small numbers.

import type { Frame } from "../../../stage/frame";
import { centred } from "../../../stage/scene";

export class Ruler {
  private readonly margin: number;
  /** Pixels per unit. */
  readonly unit: number;

  constructor(
    private readonly frame: Frame,
    readonly y: number,
  ) {
    this.margin = frame.width < 600 ? 22 : 48;
    this.unit = (frame.width - 2 * this.margin) / Number(frame.instance.target);
  }

  x(value: bigint): number {
    return this.margin + Number(value) * this.unit;
  }

  /** The numbers in `marked` stand out, and others give way to them. */
  draw(marked: readonly bigint[]): void {
    const { frame, y } = this;
    const { theme, instance } = frame;
    const end = this.x(instance.target);
    const below = y + 22;
    frame.line([this.x(0n), y], [end, y], { stroke: theme.ink, lineWidth: 2 });
    frame.box(centred(end, below, 22), { fill: theme.ink, radius: 7 });
    frame.text("t", end, below, { size: 13, bold: true, fill: theme.paper });
    frame.reserve(centred(end, below, 22));
    for (const value of marked)
      frame.label(`${value}`, this.x(value), below, { size: 15, bold: true, fill: theme.ink });
    const [tick, numbered] = instance.target > 40n ? [10n, 10n] : [1n, this.unit < 28 ? 5n : 1n];
    for (let value = 0n; value <= instance.target; value += tick) {
      frame.line([this.x(value), y - 4], [this.x(value), y + 4], { stroke: theme.ink });
      if (value % numbered === 0n) frame.label(`${value}`, this.x(value), below, { size: 13, fill: theme.muted });
    }
  }
}
