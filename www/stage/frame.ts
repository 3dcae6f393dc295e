// What every view needs in order to draw, and where things go from top to bottom.

import { badgeText } from "../model/badge";
import type { Agent, Instance } from "../model/instance";
import { at } from "../model/numbers";
import { type Measure, Scene } from "./scene";
import { colourOf, type Theme } from "./theme";
import { toX, type Viewport } from "./viewport";

export const LANE_HEIGHT = 34;
const TIGHT_LANE = 24;
const TABLE_LANE = 29;
/** A lower stage keeps its lanes tight, for the sake of what is under the line. */
const ROOMY_STAGE = 490;

/** What a picture had no room for: sets of the table, all sets of its narrow columns, single agents, or legs. */
export type Omission = "sets" | "columns" | "agents" | "legs";

export interface Setting {
  instance: Instance;
  /** The instance that decides who gets which lane. It stays put during a drag. */
  laneBasis: Instance;
  viewport: Viewport;
  width: number;
  height: number;
  theme: Theme;
  measure: Measure;
  /** Whether the instance cannot be changed here, so that nothing is a handle. */
  isLocked?: boolean;
  /** Whether the part under the line needs all the room that it can get. */
  hasTable?: boolean;
  /** Whether the top of the stage is kept for the overview. */
  hasOverview?: boolean;
  /** For the bands, where their usual share of the height is not wanted. */
  lanesHeight?: number;
  /** Whether it is drawn for a file, where nobody can click or zoom. */
  isFigure?: boolean;
  /** Agent ids. */
  selected?: number;
  selection?: ReadonlySet<number>;
  hovered?: number;
}

function lanesHeight({ laneBasis: { agents }, width, height, hasTable }: Setting): number {
  const count = agents.length;
  const wanted = height < ROOMY_STAGE ? Math.max(2.5, count) * TIGHT_LANE + 6 : Math.max(4, count) * LANE_HEIGHT;
  // A finger needs a lane of its own for each handle.
  if (hasTable && width < 600 && count <= 7) return Math.max(3, count) * TIGHT_LANE;
  if (hasTable)
    return Math.round(Math.min(Math.max(3, count) * TABLE_LANE, height * (height < ROOMY_STAGE ? 0.345 : 0.36)));
  // A few agents may take more, so that each keeps a lane and a label of its own.
  const share = count <= 7 && height < ROOMY_STAGE ? 0.48 : 0.398;
  return Math.round(Math.min(wanted, height * share));
}

/** A scene being drawn: bands on top, then the line, then the view's own part, all on one x axis. */
export class Frame extends Scene {
  readonly instance: Instance;
  readonly viewport: Viewport;
  readonly theme: Theme;
  readonly lanes: { top: number; bottom: number };
  readonly lineY: number;
  readonly below: { top: number; bottom: number };
  readonly omissions = new Set<Omission>();
  /** The height at which all that is under the line could be read. A figure grows to it. */
  wantedHeight = 0;

  constructor(readonly setting: Setting) {
    super(setting.width, setting.height, setting.measure);
    ({ instance: this.instance, viewport: this.viewport, theme: this.theme } = setting);
    const isTight = setting.hasTable && (setting.isFigure || setting.height < ROOMY_STAGE);
    const top = setting.hasOverview ? 22 : isTight ? 4 : 10;
    this.lanes = { top, bottom: top + (setting.lanesHeight ?? lanesHeight(setting)) };
    this.lineY = this.lanes.bottom + (isTight ? 36 : 60);
    this.below = { top: this.lineY + 42, bottom: setting.height - 6 };
  }

  wantRoomTo(y: number): void {
    this.wantedHeight = Math.max(this.wantedHeight, Math.ceil(y + this.height - this.below.bottom));
  }

  x(value: bigint): number {
    return toX(this.viewport, value);
  }

  agent(index: number): Agent {
    return at(this.instance.agents, index);
  }

  badgeText(index: number): string {
    return badgeText(this.instance, this.agent(index));
  }

  colour(index: number): string {
    return colourOf(this.theme, this.agent(index));
  }
}
