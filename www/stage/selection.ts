// Selecting on the stage: the box, who lies in it, and the selected among a crowd.

import type { Frame } from "./frame";
import { project } from "./projection";
import { agentOf, type Box, overlap } from "./scene";

/** The ids of the agents whose discs a box touches. A crowd has no discs, so there only positions count. */
export function agentsIn(frame: Frame, box: Box): number[] {
  const { instance, targets } = frame;
  if (targets.some(({ hit }) => hit.kind === "density")) {
    const { centres } = project(instance, frame.viewport, frame.width);
    const isInside = (x: number): boolean => box.x <= x && x <= box.x + box.width;
    return instance.agents.filter((_, index) => isInside(centres[index] ?? Number.NaN)).map(({ id }) => id);
  }
  return targets.flatMap(({ hit, ...disc }) => {
    const isDisc = hit.kind === "handle" && hit.handle.kind === "position" && frame.shows(disc.x + disc.width / 2);
    return isDisc && overlap(box, disc) ? (agentOf(hit) ?? []) : [];
  });
}

export function drawMarquee(frame: Frame, box: Box): void {
  frame.box(box, { stroke: frame.theme.focus, lineWidth: 1.5, dash: [5, 3] });
}

/** A tick under the crowd wherever a selected agent stands. */
export function drawSelectedInDensity(frame: Frame, ids: ReadonlySet<number>): void {
  const { centres } = project(frame.instance, frame.viewport, frame.width);
  const pixels = new Set<number>();
  for (const [index, { id }] of frame.instance.agents.entries()) {
    const x = Math.round(centres[index] ?? Number.NaN);
    if (frame.shows(x) && ids.has(id)) pixels.add(x);
  }
  for (const x of pixels)
    frame.box({ x: x - 1, y: frame.lanes.bottom - 8, width: 2, height: 12 }, { fill: frame.theme.ink });
}
