// The points that the scan adds to the line: p, and the source s′ that the refinement leaves.

import type { Pin } from "./axis";
import type { Frame } from "./frame";

/** An upright band behind everything else. */
export function drawCursorBand(frame: Frame, x: number, width: number, fill = frame.theme.cursor): void {
  frame.box(
    { x: frame.clip(x) - width / 2, y: 4, width, height: frame.height - 6 },
    { role: "cursor", fill, radius: Math.min(8, width / 2) },
  );
}

export const cursorPin = ({ theme }: Frame, value: bigint): Pin => ({
  name: "p",
  value,
  fill: theme.message,
  ink: theme.onMessage,
});

export function sourcePin({ theme, instance }: Frame, value: bigint): Pin[] {
  return value === instance.source ? [] : [{ name: "s′", value, fill: theme.muted, ink: theme.paper }];
}
