// The row between the line and the table, where the entries in play stand large, with their pointers.

import { at, lerp } from "../../model/numbers";
import type { Frame } from "../../stage/frame";
import { drawArrowhead } from "../../stage/marks";
import { centred, type Point } from "../../stage/scene";
import { spread } from "../../stage/spread";
import type { ScanScript } from "./script";
import { drawLettering, letter, strikeOut } from "./sets";

export const ROUTE_ROW = 38;
const FONT = { size: 14, bold: true };
const CHIP_HEIGHT = 28;
/** Room for an arrow between two chips. */
const GAP = 34;
/** A chip further than this from its position would mislead. */
const FURTHEST_SHIFT = 70;

/** Draws entries, and the pointer from each to the next if it has one. The last is drawn to `progress`. */
export function drawRoute(
  frame: Frame,
  scan: ScanScript,
  entries: readonly number[],
  step: number,
  progress: number,
): void {
  const most = frame.width / 4;
  const route =
    entries.length <= most ? entries : entries.filter((entry) => frame.shows(frame.x(scan.positionOf(entry)), most));
  if (route.length > most) return;
  const y = frame.below.top + CHIP_HEIGHT / 2 + 2;
  const all = route.map((entry) => {
    const lettering = letter(frame, scan.entry(entry).set, FONT, Number.POSITIVE_INFINITY, true);
    const x = frame.x(scan.positionOf(entry));
    return { entry, lettering, home: x, x: frame.clip(x), width: Math.max(30, lettering.width + 14) };
  });
  const chips = all.filter((chip) => frame.shows(chip.home));
  const centres = spread(
    chips.map(({ x, width }) => ({ x, width: width + GAP })),
    4 - GAP / 2,
    frame.width - 4 + GAP / 2,
  );
  const isNear =
    route.length <= 2 || chips.every((chip, index) => Math.abs(at(centres, index) - chip.x) <= FURTHEST_SHIFT);
  const fits = isNear && chips.reduce((sum, chip) => sum + chip.width + GAP, -GAP) <= frame.width - 8;
  for (const [index, chip] of chips.entries()) {
    if (fits) chip.x = at(centres, index);
    else chip.width = 8;
  }

  for (const [index, from] of all.entries()) {
    const [to, { pointer }] = [all[index + 1], scan.entry(from.entry)];
    if (!to || pointer?.entry !== to.entry) continue;
    const { agent } = pointer;
    const direction = Math.sign(to.home - from.home);
    const [start, end] = [from.x + (direction * from.width) / 2, to.x - (direction * to.width) / 2];
    if ((end - start) * direction <= 0) continue;
    const tip: Point = [lerp(start, end, index === all.length - 2 ? progress : 1), y];
    const head = Math.abs(tip[0] - start) > 14 ? 11 : 0;
    frame.line([start, y], [tip[0] - direction * head * 0.7, y], { stroke: frame.colour(agent), lineWidth: 3 });
    if (head > 0) drawArrowhead(frame, [start, y], tip, frame.colour(agent), head);
  }

  const { ink, paper } = frame.theme;
  for (const { entry, x, home, width, lettering } of chips) {
    if (!fits) {
      frame.circle(x, y, 3.5, { fill: paper, stroke: ink, lineWidth: 1.5 });
      continue;
    }
    const box = centred(x, y, width, CHIP_HEIGHT);
    const foot = Math.min(Math.max(home, box.x + 11), box.x + width - 11);
    frame.path(
      [
        [home, box.y - 7],
        [foot + 5, box.y],
        [foot - 5, box.y],
      ],
      { fill: ink },
    );
    frame.box(box, { fill: paper, stroke: ink, lineWidth: 2, radius: 8 });
    drawLettering(frame, lettering, x, y, FONT);
    if (scan.isDropped(entry, step)) strikeOut(frame, box);
    frame.reserve(box);
  }
}
