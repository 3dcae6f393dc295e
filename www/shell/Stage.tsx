// The stage: the canvas on which the open screen's picture is painted.

import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { paint } from "../stage/painters/canvas";
import { STAGE } from "../stage/wording";
import { isFitted, size } from "../state/camera";
import { magnification, printing } from "../state/look";
import { picture } from "../state/picture";
import { screen } from "../state/screen";
import { view } from "../state/view";
import { focusHandle, Handles } from "./Handles";
import { listenToPointer } from "./input/pointer";

/** A printed picture has this size whatever the window's is, with pixels that are fine enough for a printer. */
const PRINTED = { size: { width: 860, height: 520 }, pixelRatio: 3 };

const pixelRatio = signal(1);

/** The ratio changes with the browser's zoom, and when the window moves to another screen. */
function followPixelRatio(signal: AbortSignal): void {
  pixelRatio.value = devicePixelRatio;
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener("change", () => followPixelRatio(signal), { once: true, signal });
}

/**
 * Gives the stage its printed size, and returns a function that undoes that. A zoomed picture keeps its size, so that
 * the paper shows the same part of the line.
 */
function sizeForPrinting(): (() => void) | undefined {
  if (!printing.value || !isFitted.peek()) return;
  const onScreen = size.peek();
  size.value = PRINTED.size;
  return () => {
    size.value = onScreen;
  };
}

export function Stage(): JSX.Element {
  const Overlay = view.value.stage?.Overlay;
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const stage = surface.current;
    const target = canvas.current;
    if (!stage || !target) return;
    // An opaque canvas is several times cheaper to show.
    target.getContext("2d", { alpha: false });
    const listeners = new AbortController();
    const measure = (): void => {
      if (printing.peek()) return;
      pixelRatio.value = devicePixelRatio;
      const width = stage.clientWidth;
      const height = stage.clientHeight;
      if (width > 0 && height > 0) size.value = { width, height };
    };
    const observer = new ResizeObserver(measure);
    observer.observe(stage);
    measure();
    followPixelRatio(listeners.signal);
    listenToPointer(stage, listeners.signal, focusHandle);
    const stopSizing = effect(sizeForPrinting);
    const stopPainting = effect(() =>
      paint(target, picture.value, printing.value ? PRINTED.pixelRatio : pixelRatio.value * magnification.value),
    );
    return () => {
      stopSizing();
      stopPainting();
      observer.disconnect();
      listeners.abort();
    };
  }, []);

  return (
    <div class="stage">
      <div id="surface" ref={surface}>
        <canvas ref={canvas} role="img" aria-label={screen.value.asText?.label?.() ?? STAGE.picture} />
        <Handles />
      </div>
      {Overlay && <Overlay />}
    </div>
  );
}
