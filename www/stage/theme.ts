// Every colour of the product. The style sheets get them as custom properties.

import type { Agent } from "../model/instance";
import { at } from "../model/numbers";

export interface Theme {
  name: "light" | "dark";
  /** Whether thin lines are drawn thicker. */
  isBold?: boolean;
  paper: string;
  panel: string;
  ink: string;
  muted: string;
  /** Outlines that carry meaning: 3:1 against the paper. */
  rule: string;
  border: string;
  grid: string;
  cursor: string;
  message: string;
  onMessage: string;
  messageEdge: string;
  good: string;
  goodWash: string;
  bad: string;
  badWash: string;
  focus: string;
  /** Each has 4.5:1 against the paper, so it serves for text and as a ground for paper-coloured text. */
  agents: readonly string[];
}

export const LIGHT: Theme = {
  name: "light",
  paper: "#ffffff",
  panel: "#f6f7fa",
  ink: "#1b2130",
  muted: "#545d70",
  rule: "#848c9d",
  border: "#d9dde5",
  grid: "#eff1f5",
  cursor: "#fff2c9",
  message: "#ffd34d",
  onMessage: "#3d2f00",
  messageEdge: "#946a00",
  good: "#0c5e39",
  goodWash: "#dcf4e6",
  bad: "#a8202b",
  badWash: "#fde7e8",
  focus: "#1f5fe0",
  agents: ["#0066b0", "#ad4e06", "#007456", "#ab327b", "#5b47c9", "#756000", "#c02632", "#0b6f82"],
};

export const DARK: Theme = {
  name: "dark",
  paper: "#12161f",
  panel: "#191e2a",
  ink: "#e9ecf3",
  muted: "#a6aec0",
  rule: "#717b90",
  border: "#313949",
  grid: "#1d2330",
  cursor: "#38311a",
  message: "#ffd34d",
  onMessage: "#3d2f00",
  messageEdge: "#ffd34d",
  good: "#8fe6b8",
  goodWash: "#143526",
  bad: "#ffa3a8",
  badWash: "#411c21",
  focus: "#86b2ff",
  agents: ["#6cb8ff", "#ffa35c", "#4fd1a5", "#f48fc8", "#ada0ff", "#d4c05a", "#ff8585", "#5fd0e0"],
};

/** For a projector, which washes out pale greys. */
export const STRONG: Record<Theme["name"], Theme> = {
  light: {
    ...LIGHT,
    ink: "#000000",
    muted: "#20263a",
    rule: "#4a5266",
    border: "#9aa2b2",
    grid: "#e2e5ec",
    isBold: true,
  },
  dark: {
    ...DARK,
    paper: "#000000",
    panel: "#0e1119",
    ink: "#ffffff",
    muted: "#e0e4ee",
    rule: "#a6aec0",
    border: "#596379",
    isBold: true,
  },
};

export const colourOf = (theme: Theme, { id }: Pick<Agent, "id">): string => at(theme.agents, id % theme.agents.length);

const washes = new Map<string, string>();

/** A colour thinned with paper. It is opaque, so that guide lines stay behind it. */
export function wash(theme: Theme, colour: string, strength: number): string {
  const key = `${theme.paper}${colour}${strength}`;
  const channel = (hex: string, start: number): number => Number.parseInt(hex.slice(start, start + 2), 16);
  const mixed = (start: number): string =>
    Math.round(channel(colour, start) * strength + channel(theme.paper, start) * (1 - strength))
      .toString(16)
      .padStart(2, "0");
  const result = washes.get(key) ?? `#${[1, 3, 5].map(mixed).join("")}`;
  washes.set(key, result);
  return result;
}
