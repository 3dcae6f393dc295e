import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { listenToPointer } from "../input/pointer";
import { ColumnList } from "../scan/ColumnList";
import { paint } from "../stage/paint";
import { size } from "../state/camera";
import { magnification } from "../state/look";
import { picture } from "../state/picture";
import { view } from "../state/view";
import { HARDNESS } from "../wording/hardness";
import { STAGE } from "../wording/stage";
import { focusHandle, Handles } from "./Handles";

const pixelRatio = signal(devicePixelRatio);

/** The ratio changes with the browser's zoom, and when the window moves to another screen. */
function followPixelRatio(signal: AbortSignal): void {
  pixelRatio.value = devicePixelRatio;
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener("change", () => followPixelRatio(signal), { once: true, signal });
}

export function Stage(): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const [stage, target] = [surface.current, canvas.current];
    if (!stage || !target) return;
    // An opaque canvas is several times cheaper to show.
    target.getContext("2d", { alpha: false });
    const listeners = new AbortController();
    const measure = (): void => {
      pixelRatio.value = devicePixelRatio;
      const [width, height] = [stage.clientWidth, stage.clientHeight];
      if (width > 0 && height > 0) size.value = { width, height };
    };
    const observer = new ResizeObserver(measure);
    observer.observe(stage);
    measure();
    followPixelRatio(listeners.signal);
    listenToPointer(stage, listeners.signal, focusHandle);
    const stopPainting = effect(() => paint(target, picture.value, pixelRatio.value * magnification.value));
    return () => {
      stopPainting();
      observer.disconnect();
      listeners.abort();
    };
  }, []);

  return (
    <div class="stage">
      <div id="surface" ref={surface}>
        <canvas ref={canvas} role="img" aria-label={view.value === "hardness" ? HARDNESS.picture : STAGE.picture} />
        <Handles />
      </div>
      <ColumnList />
    </div>
  );
}
