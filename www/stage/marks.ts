// Small figures that several views draw.

import type { Frame } from "./frame";
import { type Box, centred, type Font, type Point, type Role } from "./scene";

export const DASHED = [5, 4] as const;
export const DOTTED = [2, 3] as const;
/** Below this, a badge has no room for text. */
export const SMALLEST_BADGE = 8;

const badgeFont = (radius: number): Font => ({ size: Math.max(10, Math.round(radius * 1.05)), bold: true });

/** A badge widens to hold a long number. */
export function badgeWidth(frame: Frame, agent: number, radius: number): number {
  if (radius < SMALLEST_BADGE) return 2 * radius;
  return Math.max(2 * radius, frame.measure(frame.badgeText(agent), badgeFont(radius)) + 7);
}

/** An agent's numbered disc. A hollow one is out of play. */
export function drawBadge(
  frame: Frame,
  agent: number,
  [x, y]: Point,
  radius: number,
  hollow = false,
  role: Role = "disc",
): Box {
  const { paper } = frame.theme;
  const colour = frame.colour(agent);
  const box = centred(x, y, badgeWidth(frame, agent, radius), 2 * radius);
  if (!frame.shows(x, box.width)) return box;
  frame.box(box, {
    role,
    radius,
    fill: hollow ? paper : colour,
    stroke: hollow ? colour : paper,
    lineWidth: radius < 5 ? 1 : 1.5,
  });
  // Half a number would read as another.
  if (radius >= SMALLEST_BADGE && frame.shows(x, 3 - box.width / 2)) {
    frame.text(frame.badgeText(agent), x, y, {
      ...badgeFont(radius),
      role,
      name: frame.agent(agent).name,
      fill: hollow ? colour : paper,
    });
  }
  return box;
}

/** A triangle with its tip at `tip`, pointing away from `from`. */
export function drawArrowhead(frame: Frame, from: Point, tip: Point, fill: string, size = 8): void {
  if (!frame.shows(tip[0], size)) return;
  const angle = Math.atan2(tip[1] - from[1], tip[0] - from[0]);
  const corner = (turn: number): Point => [
    tip[0] - size * Math.cos(angle + turn),
    tip[1] - size * Math.sin(angle + turn),
  ];
  frame.path([tip, corner(0.5), corner(-0.5)], { role: "arrowhead", fill });
}

export function drawCross(frame: Frame, [x, y]: Point, arm: number): void {
  for (const up of [-arm, arm])
    frame.line([x - arm, y - up], [x + arm, y + up], { stroke: frame.theme.bad, lineWidth: 2.5 });
}

export function drawEnvelope(frame: Frame, [x, y]: Point, scale = 1): void {
  if (!frame.shows(x, 20)) return;
  const [halfWidth, halfHeight] = [11 * scale, 7.5 * scale];
  const outline = { role: "message", stroke: frame.theme.onMessage, lineWidth: 1.25 } as const;
  frame.box(centred(x, y, 2 * halfWidth, 2 * halfHeight), { ...outline, fill: frame.theme.message, radius: 2.5 });
  const top = y - halfHeight + 1;
  frame.path(
    [
      [x - halfWidth + 1, top],
      [x, y + 1.5],
      [x + halfWidth - 1, top],
    ],
    outline,
  );
}

/** Points on a circle, clockwise from the top, for `share` of a turn. */
export function arcPoints([x, y]: Point, radius: number, share: number): Point[] {
  const count = Math.max(1, Math.ceil(share * 32));
  return Array.from({ length: count + 1 }, (_, index) => {
    const angle = (2 * Math.PI * share * index) / count;
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
}

/** A note in the middle of the area under the line, for while that is empty. A figure ends above it. */
export function drawNote(frame: Frame, text: string): void {
  if (frame.setting.isFigure) return;
  const { top, bottom } = frame.below;
  frame.label(text, frame.width / 2, (top + bottom) / 2, {
    size: 14,
    fill: frame.theme.muted,
    ground: frame.theme.paper,
  });
}
