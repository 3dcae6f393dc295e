// The agents above the line, each on a band that shows how far it can walk either way.

import { defaultNumber } from "../model/badge";
import { type Agent, type AgentHandle, format, indexOf } from "../model/instance";
import { clamp } from "../model/numbers";
import { drawDensity } from "./density";
import { type Frame, LANE_HEIGHT } from "./frame";
import { assignLanes, LABEL_FONT, LABELLED_LANE, rangeLabels } from "./lanes";
import { badgeWidth, DASHED, DOTTED, drawArrowhead, drawBadge, SMALLEST_BADGE } from "./marks";
import { type Box, centred, overlap, type Point } from "./scene";
import { drawSelectedInDensity } from "./selection";
import { wash } from "./theme";
import { STAGE } from "./wording";

/** Where a band that runs off the stage is cut. */
const EDGE = 5;
const FEATURED_LANE = 28;
/** In lanes this low a disc may still show its number. */
const NUMBERED_LANE = 9;

export type Standing = Pick<Agent, "position" | "range">;

export interface Emphasis {
  /** The index of the agent that the step is about. */
  active?: number;
  /** Whether an agent plays no part just now. */
  isQuiet?: (agent: number) => boolean;
  /** Agents to mark as the selected one is. */
  ringed?: readonly number[];
  /** Where an agent now stands and what range it has left, if it has walked before the relay begins. */
  movedTo?: (agent: number) => Standing | undefined;
  /** How much more than its range an agent is made to walk. */
  extraRange?: (agent: number) => bigint | undefined;
}

interface Band extends Standing {
  agent: number;
  y: number;
  /** Of the badge that fits its lane, and of the one that is drawn. */
  radius: number;
  disc: number;
  x: number;
  left: number;
  right: number;
  quiet: boolean;
  /** Selected, pointed at or active. */
  featured: boolean;
}

/** Returns the agents that were drawn one by one. */
export function drawBands(frame: Frame, { active, isQuiet, ringed, movedTo, extraRange }: Emphasis = {}): number[] {
  const selected = indexOf(frame.instance, frame.setting.selected);
  const { selection } = frame.setting;
  const featured = new Set([selected, active, indexOf(frame.instance, frame.setting.hovered)]);
  const bands: Band[] = [];
  const add = (agent: number, y: number, height: number): void => {
    const { position, range } = movedTo?.(agent) ?? frame.agent(agent);
    const fitting = Math.min(13, height / 2 - (height > 20 ? 1.5 : 0.5));
    const radius = featured.has(agent) ? Math.max(10, fitting) : fitting;
    const x = frame.x(position);
    const left = frame.x(position - range);
    const right = frame.x(position + range);
    bands.push({
      agent,
      position,
      range,
      y,
      radius,
      disc: radius,
      x,
      left,
      right,
      quiet: isQuiet?.(agent) ?? false,
      featured: featured.has(agent),
    });
  };

  const lanes = assignLanes(frame);
  const { top, bottom } = frame.lanes;
  if (lanes) {
    for (const [agent, lane] of lanes.laneOf) {
      if (agent < frame.instance.agents.length) add(agent, bottom - (lane + 0.5) * lanes.height, lanes.height);
    }
    // Out of view, but its keyboard handles must stay.
    if (selected !== undefined && !lanes.laneOf.has(selected)) add(selected, top + LANE_HEIGHT / 2, lanes.height);
  } else {
    drawDensity(frame, top + 2 * FEATURED_LANE);
    if (selection && selection.size > 1) drawSelectedInDensity(frame, selection);
    if (selected !== undefined) add(selected, top + FEATURED_LANE / 2, FEATURED_LANE);
    if (active !== undefined && active !== selected) add(active, top + FEATURED_LANE * 1.5, FEATURED_LANE);
  }

  const shared = lanes?.shared ?? false;
  bands.sort((a, b) => Number(a.featured) - Number(b.featured) || a.agent - b.agent);
  if (lanes && lanes.height >= NUMBERED_LANE) enlargeDiscs(frame, bands);
  for (const band of bands) if (!shared || band.featured) drawGuide(frame, band);
  for (const band of bands) drawExtraReach(frame, band, extraRange?.(band.agent) ?? 0n);
  for (const band of bands) drawReach(frame, band);
  for (const band of bands) drawOldPlace(frame, band);
  const isRinged = (agent: number): boolean =>
    ringed?.includes(agent) ?? selection?.has(frame.agent(agent).id) ?? false;
  for (const band of bands) drawAgent(frame, band, isRinged(band.agent));
  for (const band of bands.toReversed()) {
    // In a shared lane, a label outside its band could be taken for a neighbour's.
    const side = lanes?.labelSide?.(band.agent);
    const sides = side ? [side] : !shared || band.featured ? [1, -1] : [];
    if (sides.length > 0 || (lanes && lanes.height >= LABELLED_LANE)) drawRangeLabel(frame, band, sides);
  }
  for (const band of bands.toReversed()) if (!frame.shows(band.x)) labelFarAgent(frame, band);
  return bands.map((band) => band.agent);
}

/** Lets discs stand out over their lanes where no other is in the way. Those that play a part choose first. */
function enlargeDiscs(frame: Frame, bands: readonly Band[]): void {
  const taken: Box[] = [];
  for (const band of bands.toSorted(
    (a, b) => Number(b.featured) - Number(a.featured) || Number(a.quiet) - Number(b.quiet),
  )) {
    const disc = Math.max(band.radius, SMALLEST_BADGE);
    const box = centred(band.x, band.y, badgeWidth(frame, band.agent, disc), 2 * disc - 2);
    if (disc > band.radius && taken.some((other) => overlap(box, other))) continue;
    band.disc = disc;
    taken.push(box);
  }
}

function drawGuide(frame: Frame, { agent, x, y, quiet }: Band): void {
  const stroke = quiet ? frame.theme.border : wash(frame.theme, frame.colour(agent), 0.6);
  frame.line([x, y], [x, frame.lineY], { role: "guide", stroke, dash: DOTTED });
}

function drawExtraReach(frame: Frame, { agent, y, radius }: Band, extra: bigint): void {
  if (extra <= 0n) return;
  const { position, range } = frame.agent(agent);
  const [left, right] = [frame.clip(frame.x(position - range - extra)), frame.clip(frame.x(position + range + extra))];
  frame.box(centred((left + right) / 2, y, right - left, radius * 1.3), {
    stroke: frame.colour(agent),
    lineWidth: 1.5,
    dash: DOTTED,
    radius: 2,
  });
}

function drawReach(frame: Frame, band: Band): void {
  const { agent, y, radius, quiet, featured } = band;
  const { theme, width } = frame;
  const [left, right] = [Math.max(band.left, EDGE), Math.min(band.right, width - EDGE)];
  if (left > right) return;
  const colour = quiet ? theme.rule : frame.colour(agent);
  const height = Math.max(2, radius * 1.45);
  const box = { x: left, y: y - height / 2, width: right - left, height };
  const strength = quiet ? 0.13 : radius < SMALLEST_BADGE ? 0.4 : featured ? 0.3 : 0.2;
  frame.box(box, { role: "band", fill: wash(theme, colour, strength), radius: 2 });
  frame.target(box, { kind: "band", id: frame.agent(agent).id });
  if (radius < 4) return;
  for (const [x, direction] of [
    [left, -1],
    [right, 1],
  ] as const) {
    if (x === (direction < 0 ? band.left : band.right)) {
      frame.box(centred(x, y, radius < SMALLEST_BADGE ? 2 : featured ? 6 : 4, height + radius / 4), {
        role: "band end",
        fill: colour,
        radius: 2,
      });
    } else {
      const tip = x - direction * 4;
      const arm = height / 4;
      frame.path(
        [
          [tip - direction * arm, y - arm],
          [tip, y],
          [tip - direction * arm, y + arm],
        ],
        { stroke: colour, lineWidth: 2 },
      );
    }
  }
}

/** A dotted ring where an agent started, with an arrow to where it stands. */
function drawOldPlace(frame: Frame, { agent, position, x, y, radius }: Band): void {
  const { id, position: start } = frame.agent(agent);
  if (start === position) return;
  const home = frame.x(start);
  const stroke = frame.colour(agent);
  const tip: Point = [x - Math.sign(x - home) * (radius + 1), y];
  frame.line([home, y], tip, { stroke, lineWidth: 1.5, dash: DASHED });
  frame.circle(home, y, radius - 1, { fill: frame.theme.paper, stroke, lineWidth: 1.5, dash: DOTTED });
  if (Math.abs(x - home) > 3 * radius) drawArrowhead(frame, [home, y], tip, stroke);
  const way = centred(
    (frame.clip(home) + frame.clip(x)) / 2,
    y,
    Math.abs(frame.clip(x) - frame.clip(home)) + 2 * radius,
    radius,
  );
  frame.reserve(way);
  frame.target(centred(frame.clip(home), y, 2 * radius), { kind: "band", id });
}

function drawAgent(frame: Frame, band: Band, isRinged: boolean): void {
  const { agent, x, y, disc: radius, quiet } = band;
  const width = badgeWidth(frame, agent, radius);
  if (isRinged && frame.shows(x, width)) {
    const ring = centred(x, y, width + 6, 2 * radius + 6);
    frame.box(ring, { radius: radius + 3, fill: frame.theme.paper, stroke: frame.theme.ink, lineWidth: 2 });
    frame.reserve(ring);
  }
  const badge = drawBadge(frame, agent, [x, y], radius, quiet, "agent");
  if (radius >= SMALLEST_BADGE) frame.reserve(badge);

  const { id } = frame.agent(agent);
  if (frame.setting.isLocked) {
    frame.target(centred(x, y, width + 16, 2 * radius + 4), { kind: "band", id });
    return;
  }
  const grip = (kind: AgentHandle["kind"], centre: number, gripWidth: number, direction: 1 | -1): void =>
    frame.target(centred(frame.clip(centre), y, gripWidth, 2 * radius + 2), {
      kind: "handle",
      handle: { kind, id },
      direction,
    });
  grip("position", x, width + 2, 1);
  if (radius < 4) return;
  // An end under the badge is gripped beside it, and one off the stage at its arrow.
  const beside = width / 2 + 8;
  const inView = band.right >= 0 && band.left <= frame.width;
  const onStage = (end: number): number =>
    inView && !frame.shows(end, -EDGE) ? clamp(end, 11, frame.width - 11) : end;
  grip("range", Math.max(onStage(band.right), x + beside), 18, 1);
  grip("range", Math.min(onStage(band.left), x - beside), 18, -1);
}

/** Inside the band if it fits, else past an end on one of `sides`, else not at all. */
function drawRangeLabel(
  frame: Frame,
  { agent: index, range, x, y, disc: radius, left, right, quiet }: Band,
  sides: readonly number[],
): void {
  const { theme, width } = frame;
  if (!frame.shows(x)) return;
  const { name } = frame.agent(index);
  const gap = badgeWidth(frame, index, radius) / 2 + (frame.setting.isFigure ? 11 : 7);
  const style = { ...LABEL_FONT, role: "range label", name, fill: quiet ? theme.muted : theme.ink } as const;
  const outside = { ...style, ground: theme.paper };
  for (const text of rangeLabels(frame.instance, name, range)) {
    const needs = gap + frame.measure(text, LABEL_FONT) + 5;
    const placed =
      (x + needs < Math.min(right, width - 16) && frame.label(text, x + gap, y, { ...style, align: "left" })) ||
      (x - needs > Math.max(left, 16) && frame.label(text, x - gap, y, { ...style, align: "right" })) ||
      (sides.includes(1) && frame.label(text, Math.max(right + 8, x + gap), y, { ...outside, align: "left" })) ||
      (sides.includes(-1) && frame.label(text, Math.min(left - 8, x - gap), y, { ...outside, align: "right" }));
    if (placed) return;
  }
}

/** Says at the edge whose band it is, if its agent stands off the stage. */
function labelFarAgent(frame: Frame, { agent, position, range, x, y, radius, left, right, quiet }: Band): void {
  if (2 * radius + 1 < LABELLED_LANE) return;
  const { name } = frame.agent(agent);
  const short = defaultNumber(name) ? name : frame.badgeText(agent);
  const numbers = STAGE.numbers(format(frame.instance, position), format(frame.instance, range));
  const [start, inward, align] = x < 0 ? ([20, 1, "left"] as const) : ([frame.width - 20, -1, "right"] as const);
  [`${short} ${numbers}`, short].some((text) => {
    const end = start + inward * (frame.measure(text, LABEL_FONT) + 6);
    const style = { ...LABEL_FONT, name, align, fill: quiet ? frame.theme.muted : frame.theme.ink };
    return left < Math.min(start, end) && Math.max(start, end) < right && frame.label(text, start, y, style);
  });
}
