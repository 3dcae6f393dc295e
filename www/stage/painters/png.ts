import { PAINTER_FAULTS } from "../wording";
import { paint } from "./canvas";
import type { Picture } from "./picture";

/** Past either limit, some browsers give an empty picture. */
const LONGEST_SIDE = 8192;
const MOST_PIXELS = 16_700_000;
const SHARP_RATIO = 3;

function pngRatio({ width, height }: { width: number; height: number }): number {
  const byArea = Math.sqrt(MOST_PIXELS / ((width + 1) * (height + 1)));
  return Math.min(SHARP_RATIO, LONGEST_SIDE / Math.max(width, height), byArea);
}

export function toPng(picture: Picture): Promise<Blob> {
  const canvas = document.createElement("canvas");
  paint(canvas, picture, pngRatio(picture));
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error(PAINTER_FAULTS.png)))),
  );
}
