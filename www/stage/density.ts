// The summary that stands in for the bands when there are too many to draw.

import type { Frame } from "./frame";
import { project } from "./projection";
import type { Point } from "./scene";
import { wash } from "./theme";
import { STAGE } from "./wording";

const BIN = 2;

/** Draws how many agents can reach each point, between `top` and the lanes' bottom. */
export function drawDensity(frame: Frame, top: number): void {
  const { theme, width, setting } = frame;
  frame.omissions.add("agents");
  const { centres, radii } = project(frame.instance, frame.viewport, width);
  const bins = Math.ceil(width / BIN) + 1;
  // Sums of the share of each bin that bands cover. A band thinner than a bin counts for a part.
  const whole = new Float64Array(bins + 1);
  const partial = new Float64Array(bins + 1);
  const startCover = (x: number, sign: number): void => {
    const position = Math.min(Math.max(x / BIN, 0), bins - 1);
    const bin = Math.floor(position);
    partial[bin] = (partial[bin] ?? 0) + sign * (bin + 1 - position);
    whole[bin + 1] = (whole[bin + 1] ?? 0) + sign;
  };
  let inView = 0;
  for (let index = 0; index < centres.length; index++) {
    const left = (centres[index] ?? 0) - (radii[index] ?? 0);
    const right = (centres[index] ?? 0) + (radii[index] ?? 0);
    if (right < 0 || left > width) continue;
    inView++;
    startCover(left, 1);
    startCover(right, -1);
  }
  let covering = 0;
  const depths = Array.from({ length: bins - 1 }, (_, bin) => {
    covering += whole[bin] ?? 0;
    return covering + (partial[bin] ?? 0);
  });

  const { bottom } = frame.lanes;
  const most = Math.max(1, Math.ceil(Math.max(...depths) - 1e-6));
  const chartTop = top + 24;
  const outline = depths.map((depth, bin): Point => [(bin + 0.5) * BIN, bottom - ((bottom - chartTop) * depth) / most]);
  frame.path([[0, bottom], ...outline, [width, bottom]], { fill: wash(theme, theme.focus, 0.2) });
  frame.path(outline, { stroke: theme.focus });
  frame.line([0, chartTop], [width, chartTop], { stroke: theme.border });
  const style = { size: 12, fill: theme.muted, ground: theme.paper };
  frame.label(STAGE.crowdScale(most), 10, top + 12, { ...style, align: "left" });
  const size = setting.isFigure ? STAGE.figureCrowd : setting.isLocked ? STAGE.lockedCrowd : STAGE.crowdSize;
  frame.label(size(inView), width - 10, top + 12, {
    ...style,
    align: "right",
  });
  frame.target({ x: 0, y: top, width, height: bottom - top }, { kind: "density" });
}
