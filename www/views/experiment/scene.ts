// The plot: a shaded box for each cell, the two curves, and a key, so that a figure of it stands alone.

import { at, formatCount, formatNumber } from "../../model/numbers";
import type { Frame } from "../../stage/frame";
import type { Box, Point, Style } from "../../stage/scene";
import { type Theme, wash } from "../../stage/theme";
import { axesOf, curveOf, type Spot } from "./axes";
import { cellValue, type PlotData } from "./plots";
import { basisOf, PICTURE, titleOfPlot, totalMisses } from "./wording";

const FONT = { size: 13 };
const MARGIN = 12;
const ROW = 22;
const GAP = 22;
const SHADES = 20;
const BAR = 100;
const SAMPLE = 26;
const CURVES = [
  { factor: 2, dash: undefined },
  { factor: 1, dash: [6, 4] },
];

/** One hue, so that it reads in greyscale. Anything above 0 stands out, so that a single miss can be found. */
function shade(theme: Theme, share: number): Style {
  const fill = wash(theme, theme.focus, share > 0 ? 0.2 + (0.8 * Math.round(share * SHADES)) / SHADES : 0.07);
  // The outline closes the seams between neighbours.
  return { fill, stroke: fill };
}

/** An item of the key: a sample, with words after it and perhaps before it. */
interface LegendEntry {
  before?: string;
  width: number;
  draw(box: Box): void;
  after: string;
}

export function drawExperiment(frame: Frame, results: PlotData, pointed?: number): void {
  const { theme } = frame;
  const { columns, rows, spots } = axesOf(results.grid);
  const values = spots.map((_, cell) => cellValue(results, cell));
  // Effort has a logarithmic scale, up to the next power of ten.
  const decades = results.plot === "effort" && Math.ceil(Math.log10(Math.max(10, ...values.map((each) => each ?? 0))));
  const text = { ...FONT, fill: theme.muted };
  const ranges = rows.values.map((range) => formatNumber(BigInt(Math.round(range * 1e9)), 9));

  frame.text(titleOfPlot(results.plot), MARGIN, 18, { size: 15, bold: true, align: "left", fill: theme.ink });
  frame.label(PICTURE.ranges, MARGIN, 42, { ...text, align: "left" });
  const facts = [totalMisses(results), frame.setting.isFigure && basisOf(results)].filter(Boolean).join("; ");
  if (facts) frame.label(facts, frame.width - MARGIN - 4, 42, { ...text, align: "right" });
  const keyTop = drawKey(
    frame,
    keysOf(frame, results, decades ? PICTURE.effortScale(10 ** decades) : PICTURE.shareScale),
  );
  const left = MARGIN + Math.max(...ranges.map((range) => frame.measure(range, FONT))) + 8;
  const area = { x: left, y: 56, width: frame.width - left - MARGIN - 4, height: Math.max(20, keyTop - 46 - 56) };
  const bottom = area.y + area.height;
  const toPoint = ([column, row]: Spot): Point => [
    left + (area.width * column) / columns.length,
    bottom - (area.height * row) / rows.length,
  ];
  const boxes = spots.map(([column, row]): Box => {
    const [x1, y1] = toPoint([column, row + 1]);
    const [x2, y2] = toPoint([column + 1, row]);
    const [x, y] = [Math.round(x1), Math.round(y1)];
    return { x, y, width: Math.round(x2) - x, height: Math.round(y2) - y };
  });

  boxes.forEach((box, index) => {
    const value = values[index];
    const { trials, unknown } = at(results.tallies, index);
    const share = decades && value !== undefined ? Math.log10(Math.max(1, value)) / decades : value;
    if (share !== undefined) frame.box(box, shade(theme, share));
    if (unknown > 0) drawUnknown(frame, box);
    else if (share === undefined && trials > 0) drawEmpty(frame, box);
    frame.target(box, { kind: "part", part: "cell", index });
  });
  frame.box(area, { stroke: theme.rule });

  for (const { factor, dash } of CURVES) {
    for (const piece of curveOf(columns, rows, factor)) {
      frame.path(piece.map(toPoint), { stroke: theme.paper, lineWidth: 4.5 });
      frame.path(piece.map(toPoint), curveStyle(theme, dash));
    }
  }

  const number = { ...text, role: "number" } as const;
  const agents = columns.values.map(formatCount);
  const widest = Math.max(...agents.map((label) => frame.measure(label, FONT)));
  for (const column of thinned(columns.length, area.width, widest + 8))
    frame.text(at(agents, column), toPoint([column + 0.5, 0])[0], bottom + 13, number);
  for (const row of thinned(rows.length, area.height, FONT.size + 3))
    frame.text(at(ranges, row), left - 6, toPoint([0, row + 0.5])[1], { ...number, align: "right" });
  frame.text(PICTURE.agents, left + area.width / 2, bottom + 32, text);

  if (pointed !== undefined && !frame.setting.isFigure) {
    frame.box(at(boxes, pointed), { stroke: theme.paper, lineWidth: 5 });
    frame.box(at(boxes, pointed), { stroke: theme.ink, lineWidth: 2 });
  }
}

/** Evenly spaced indices whose labels keep `room` apart, and stay within the axis's length. */
function thinned(count: number, length: number, room: number): number[] {
  const step = Math.ceil((room * count) / length);
  const half = (room / 2 - MARGIN) * (count / length) - 0.5;
  return Array.from({ length: count }, (_, index) => index).filter(
    (index) => index % step === 0 && index + half <= count - 1,
  );
}

const curveStyle = (theme: Theme, dash: number[] | undefined): Style => ({ stroke: theme.ink, lineWidth: 2, dash });

function drawUnknown(frame: Frame, { x, y, width, height }: Box): void {
  const middle = [x + width / 2, y + height / 2] as const;
  const size = Math.min(14, width, height);
  frame.circle(...middle, size / 2, { fill: frame.theme.message });
  frame.text("?", ...middle, { size: size - 2, bold: true, fill: frame.theme.onMessage });
}

function drawEmpty(frame: Frame, { x, y, width, height }: Box): void {
  frame.circle(x + width / 2, y + height / 2, 1.5, { fill: frame.theme.rule });
}

function keysOf(frame: Frame, { plot, tallies }: PlotData, [before, after]: readonly [string, string]): LegendEntry[] {
  const { theme } = frame;
  const bar = (box: Box): void => {
    for (let step = 0; step < SHADES; step++)
      frame.box({ ...box, x: box.x + (step * BAR) / SHADES, width: BAR / SHADES }, shade(theme, step / (SHADES - 1)));
    frame.box(box, { stroke: theme.rule });
  };
  const curves = CURVES.map(({ factor, dash }) => ({
    width: SAMPLE,
    draw: ({ x, y, height }: Box) =>
      frame.line([x, y + height / 2], [x + SAMPLE, y + height / 2], curveStyle(theme, dash)),
    after: PICTURE.curve(factor),
  }));
  const keys: LegendEntry[] = [...curves, { before, width: BAR, draw: bar, after }];
  if (plot !== "feasible" && plot !== "effort")
    keys.push({ width: 6, draw: (box) => drawEmpty(frame, box), after: PICTURE.empty });
  if (tallies.some(({ unknown }) => unknown > 0))
    keys.push({ width: 14, draw: (box) => drawUnknown(frame, box), after: PICTURE.unknown });
  return keys;
}

/** In as many rows as it needs, at the foot of the frame. Gives its top. */
function drawKey(frame: Frame, keys: readonly LegendEntry[]): number {
  let x = MARGIN;
  let row = 0;
  const placed = keys.map((key) => {
    const lead = key.before ? frame.measure(key.before, FONT) + 6 : 0;
    const width = lead + key.width + 6 + frame.measure(key.after, FONT);
    if (x > MARGIN && x + width > frame.width - MARGIN) [x, row] = [MARGIN, row + 1];
    const place = { ...key, left: x, sample: x + lead, row };
    x += width + GAP;
    return place;
  });
  const top = frame.height - 4 - (row + 1) * ROW;
  const text = { ...FONT, align: "left", fill: frame.theme.ink } as const;
  for (const { before, width, draw, after, left, sample, row } of placed) {
    const y = top + (row + 0.5) * ROW;
    if (before) frame.text(before, left, y, text);
    draw({ x: Math.round(sample), y: Math.round(y) - 7, width, height: 14 });
    frame.text(after, sample + width + 6, y, text);
  }
  return top;
}
