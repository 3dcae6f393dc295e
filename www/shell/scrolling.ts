// On a small screen the page scrolls, and must keep the picture in sight.

import { effect } from "@preact/signals";
import { steppings } from "../state/playback";
import { piece } from "../state/route";
import { embedded } from "../state/view";
import { boxOnScreen } from "../ui/point";

/** Only ever further down, so that someone who reads the panel under the picture is left alone. */
function showStage(): void {
  const element = document.querySelector(".stage");
  if (!element) return;
  const stage = boxOnScreen(element);
  const parts = [...document.querySelectorAll(".narration, .transport")];
  const pinned = parts.filter((part) => getComputedStyle(part).position === "sticky");
  const floor = Math.min(innerHeight, ...pinned.map((part) => boxOnScreen(part).top));
  // Beside the sentence, the picture has the whole screen.
  scrollBy(0, Math.max(0, pinned.length > 0 ? Math.min(stage.bottom - floor, stage.top) : stage.top));
}

/** An embedded page leaves all scrolling to its reader. */
export function startScrolling(): void {
  let work = piece.value;
  effect(() => {
    if (piece.value !== work && !embedded.peek()) scrollTo(0, 0);
    work = piece.value;
  });
  effect(() => {
    if (steppings.value > 0 && !embedded.peek()) requestAnimationFrame(showStage);
  });
}
