// Exporting a figure.

import { formatCount } from "../../model/numbers";
import type { Omission } from "../../stage/frame";

export const FIGURES = {
  heading: "Export a figure",
  open: "Preview and options…",
  format: "Format",
  formats: { svg: "SVG", png: "PNG", tikz: "TikZ", overlays: "Beamer overlays" },
  options: {
    solution: "Solution",
    legend: "Legend",
    dark: "Dark",
    slide: "Fit on a slide",
    part: "Only the part in view",
  },
  preview: "Preview of the figure",
  slide: (slide: number, count: number) => `Slide ${slide} of ${count}`,
  save: "Save",
  omissions: {
    sets: "The table is too large to show every set. Zoom in on a part, or use a smaller instance.",
    columns: "Some columns are too narrow for their sets, so a bar shows how many there are. Zoom in to list them.",
    agents: "There are too many agents to draw each, so a chart counts them. Zoom in to show a part.",
    legs: "The schedule has too many legs to draw each. Zoom in to show a part.",
  } satisfies Record<Omission, string>,
  shrunken: (points: number) =>
    `The whole table fits on a slide only with labels of about ${Math.round(points)} pt, which are hard to read.`,
  overSlide: "The whole table does not fit on a slide, so the figure is larger than one.",
  fewerLabels: "Some labels have no room on a slide, and are left out.",
  zoomed: "The figure shows the part that you have zoomed to.",
  inTikz: (remark: string) => `TikZ: ${remark}`,
  tooManySteps: (steps: number, most: number) =>
    `There are ${formatCount(steps)} steps, and overlays hold at most ${most}. Use a smaller instance, or in Scan a pace with fewer steps.`,
};
