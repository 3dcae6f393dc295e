// Every agent's band in pixels, quickly enough to redo for 200,000 agents on each frame.

import { changeBetween } from "../model/change";
import type { Agent, Instance } from "../model/instance";
import { toX, type Viewport } from "./viewport";

export interface Projection {
  centres: Float64Array;
  radii: Float64Array;
}

/** Float copies of positions and ranges, kept from frame to frame and refreshed where agents differ. */
class Floats {
  agents: readonly Agent[] = [];
  positions = new Float64Array();
  ranges = new Float64Array();
  /** No position is further from 0. */
  largest = 0;

  update(agents: readonly Agent[]): void {
    if (agents === this.agents) return;
    if (agents.length !== this.agents.length) {
      this.agents = [];
      this.positions = new Float64Array(agents.length);
      this.ranges = new Float64Array(agents.length);
    }
    const { start, added } = changeBetween(this.agents, agents);
    if (added.length === agents.length) this.largest = 0;
    added.forEach(({ position, range }, offset) => {
      this.positions[start + offset] = Number(position);
      this.ranges[start + offset] = Number(range);
      this.largest = Math.max(this.largest, Math.abs(Number(position)));
    });
    this.agents = agents;
  }
}

const floats = new Floats();
const projection: Projection = { centres: new Float64Array(), radii: new Float64Array() };

/** The result is good to a tenth of a pixel, and lasts until the next call. */
export function project({ agents }: Instance, viewport: Viewport, width: number): Projection {
  if (projection.centres.length !== agents.length) {
    projection.centres = new Float64Array(agents.length);
    projection.radii = new Float64Array(agents.length);
  }
  floats.update(agents);
  const { centres, radii } = projection;
  const { positions, ranges } = floats;
  const { scale, offset } = viewport;
  const origin = Number(viewport.origin);
  const error = (floats.largest + Math.abs(origin)) * Number.EPSILON * scale;
  for (let index = 0; index < agents.length; index++) {
    const centre = offset + ((positions[index] ?? 0) - origin) * scale;
    const radius = (ranges[index] ?? 0) * scale;
    const agent = error > 0.1 && Math.abs(centre) - radius < width + 4 * error ? agents[index] : undefined;
    if (agent) {
      // Floats cannot place this band. Its ends are cut first, so that they survive the sum.
      const cut = (value: bigint): number => Math.min(Math.max(toX(viewport, value), -1e9), 1e9);
      const [left, right] = [cut(agent.position - agent.range), cut(agent.position + agent.range)];
      centres[index] = (left + right) / 2;
      radii[index] = (right - left) / 2;
    } else {
      centres[index] = centre;
      radii[index] = radius;
    }
  }
  return projection;
}
