// The legend as shapes. On the page, the style sheets draw these samples.

import { DASHED, DOTTED } from "../../stage/marks";
import { centred, type Measure, type Point, Scene, type Style } from "../../stage/scene";
import { type Theme, wash } from "../../stage/theme";
import type { Key } from "../../stage/wording";

const FONT = { size: 12 };
const SAMPLE = 22;
const ROW = 18;
const GAP = 16;
const MARGIN = 4;

/** Draws the legend in as many rows as it needs. Without keys, it has no height. */
export function legendOf(keys: readonly Key[], width: number, theme: Theme, measure: Measure): Scene {
  let x = MARGIN;
  let row = 0;
  const placed = keys.map(([sample, meaning]) => {
    // What follows a semicolon tells the reader to click or zoom, which makes no sense in a figure.
    const text = meaning.replace(/;.*/, "");
    const needs = SAMPLE + 6 + measure(text, FONT);
    if (x > MARGIN && x + needs > width - MARGIN) [x, row] = [MARGIN, row + 1];
    const key = { sample, text, left: x, y: (row + 0.5) * ROW };
    x += needs + GAP;
    return key;
  });
  const scene = new Scene(width, keys.length && (row + 1) * ROW, measure);
  for (const { sample, text, left, y } of placed) {
    drawSample(scene, sample, [left + SAMPLE / 2, y], theme);
    scene.text(text, left + SAMPLE + 6, y, { ...FONT, align: "left", fill: theme.muted });
  }
  for (const shape of scene.shapes) shape.role = "legend";
  return scene;
}

function drawSample(scene: Scene, sample: string, [x, y]: Point, theme: Theme): void {
  const { muted, rule } = theme;
  const half = SAMPLE / 2;
  const path = (xs: number[], ys: number[], style: Style): void =>
    scene.path(
      xs.map((right, index) => [x + right, y + (ys[index] ?? 0)]),
      { stroke: muted, ...style },
    );
  const level = (style: Style): void => path([-half, half], [], style);
  const box = (width: number, height: number, style: Style, right = 0): void =>
    scene.box(centred(x + right, y, width, height), style);
  const set = (): void =>
    box(SAMPLE, 13, { fill: wash(theme, theme.focus, 0.2), stroke: wash(theme, theme.focus, 0.55) });
  const samples: Record<string, () => void> = {
    band() {
      box(SAMPLE, 11, { fill: theme.border });
      for (const end of [1.5 - half, half - 1.5]) box(3, 13, { fill: muted }, end);
    },
    dashed: () => level({ lineWidth: 2, dash: DASHED }),
    dotted: () => level({ lineWidth: 2, dash: DOTTED }),
    solid: () => level({ lineWidth: 5 }),
    extra: () => level({ lineWidth: 10, dash: DOTTED }),
    comb: () => level({ stroke: theme.focus, lineWidth: 12, dash: [3, 2] }),
    scanned: () => level({ stroke: theme.ink, lineWidth: 2 }),
    dash: () => box(10, 2, { fill: rule }),
    bar: () => box(5, 14, { fill: rule }),
    gate: () => box(3, 14, { fill: muted }),
    waiting: () => box(5, 14, { fill: theme.message, stroke: theme.messageEdge }),
    ring: () => scene.circle(x, y, 6, { stroke: muted, lineWidth: 3 }),
    hollow: () => scene.circle(x, y, 6, { stroke: muted, lineWidth: 1.5 }),
    grey: () => box(SAMPLE, 11, { fill: wash(theme, rule, 0.13), stroke: rule }),
    arc: () => path([-10, -7, -3, 3, 7, 10], [5, -1, -4, -4, -1, 5], { lineWidth: 1.5 }),
    bracket: () => path([-half, -half, half, half], [-3, 3, 3, -3], { stroke: theme.ink, lineWidth: 1.5 }),
    set,
    "set dropped"() {
      set();
      path([-half, half], [6, -6], { stroke: theme.bad, lineWidth: 2 });
    },
  };
  const area = (): void => box(SAMPLE, 12, { fill: wash(theme, rule, 0.3) });
  (samples[sample] ?? area)();
}
