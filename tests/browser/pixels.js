// Painted pixels, as lists of colours such as 0xffffff. Tests compare one picture with another, so any font will do.

import { gunzipSync } from "node:zlib";

export const colour = (hex) => Number.parseInt(hex.slice(1), 16);

/** Runs in the page. Each frame of a PNG or a GIF, as a viewer would show it. */
async function decode({ data, type }) {
  const decoder = new ImageDecoder({ data, type });
  await Promise.all([decoder.tracks.ready, decoder.completed]);
  const frames = [];
  for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    const { displayWidth: width, displayHeight: height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    image.close();
    // Raw frames take seconds to get out of the page.
    const raw = new Blob([context.getImageData(0, 0, width, height).data]).stream();
    const packed = await new Response(raw.pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
    frames.push({ width, packed: new Uint8Array(packed) });
  }
  return frames;
}

export async function framesOf(page, file, type) {
  const frames = await page.evaluate(decode, { data: new Uint8Array(file), type });
  return frames.map(({ width, packed }) => {
    const bytes = gunzipSync(packed);
    return { width, pixels: new Uint32Array(bytes.length / 4).map((_, index) => bytes.readUInt32BE(4 * index) >>> 8) };
  });
}

/** An element as the screen shows it. */
export async function pixelsOf(element) {
  const [{ pixels }] = await framesOf(element.page(), await element.screenshot(), "image/png");
  return pixels;
}

/** The most common colour. */
export function groundOf(pixels) {
  const counts = new Map();
  for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  return [...counts].reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}

export const count = (pixels, isCounted) => pixels.reduce((sum, pixel, index) => sum + isCounted(pixel, index), 0);

export const changed = (before, after) => count(after, (pixel, index) => pixel !== before[index]);

/** The largest difference in red, green or blue, from 0 to 255. */
export const distance = (a, b) =>
  Math.max(
    Math.abs((a >> 16) - (b >> 16)),
    Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
    Math.abs((a & 255) - (b & 255)),
  );
