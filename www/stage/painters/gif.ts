// A moving picture as a looping GIF, which every slide program plays.

import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { Frame, type Setting } from "../frame";
import { fit } from "../viewport";
import { PAINTER_FAULTS } from "../wording";
import { paint } from "./canvas";

const [WIDTH, HEIGHT] = [960, 540];
const FRAME_MS = 60;
const FIRST_FRAME_MS = 1000;
const LAST_FRAME_MS = 2500;
/** A longer film is sped up. */
const MOST_FRAMES = 330;
/** The palette's last place marks pixels that stay as they were, which keeps the file small. */
const UNCHANGED = 255;
const KEEP_PREVIOUS_FRAME = 1;

export interface Film {
  seconds: number;
  draw(frame: Frame, time: number): void;
}

/** The whole line is shown, whatever the stage shows. */
export async function toGif(
  { seconds, draw }: Film,
  stage: Setting,
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const setting = { ...stage, width: WIDTH, height: HEIGHT, viewport: fit(stage.instance, WIDTH) };
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(PAINTER_FAULTS.gif);
  const frames = Math.min(MOST_FRAMES, Math.ceil((seconds * 1000) / FRAME_MS));

  function pixels(context: CanvasRenderingContext2D, index: number): Uint8ClampedArray {
    const frame = new Frame(setting);
    draw(frame, (seconds * index) / frames);
    paint(canvas, frame, 1);
    return context.getImageData(0, 0, WIDTH, HEIGHT).data;
  }

  const samples = [0, 0.25, 0.6, 1].map((share) => pixels(context, Math.round(share * frames)));
  const palette = quantize(new Uint8ClampedArray(await new Blob(samples as BlobPart[]).arrayBuffer()), UNCHANGED);
  const padded = Array.from({ length: 256 }, (_, index) => palette[index] ?? [0, 0, 0]);
  const encoder = GIFEncoder();
  let before: Uint8Array | undefined;
  for (let index = 0; index <= frames; index++) {
    const now = applyPalette(pixels(context, index), palette);
    const changes = now.slice();
    for (let pixel = 0; before && pixel < now.length; pixel++)
      if (now[pixel] === before[pixel]) changes[pixel] = UNCHANGED;
    encoder.writeFrame(changes, WIDTH, HEIGHT, {
      palette: before ? undefined : padded,
      delay: index === 0 ? FIRST_FRAME_MS : index === frames ? LAST_FRAME_MS : FRAME_MS,
      transparent: before !== undefined,
      transparentIndex: UNCHANGED,
      dispose: KEEP_PREVIOUS_FRAME,
    });
    before = now;
    report(index / frames);
    if (index % 3 === 0) await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  }
  encoder.finish();
  return encoder.bytes();
}
