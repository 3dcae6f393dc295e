// On a small screen the page scrolls. This brings the picture into sight when a piece opens, or the user steps.

import { effect } from "@preact/signals";
import { steppings } from "../state/playback";
import { piece } from "../state/situation";
import { embedded } from "../state/view";
import { boxOnScreen } from "../ui/point";

/**
 * Scrolls down until the picture is in sight. It never scrolls up, so that someone who reads the panel under the
 * picture is left alone.
 */
function showStage(): void {
  const element = document.querySelector(".stage");
  if (!element) return;
  const stage = boxOnScreen(element);
  const parts = [...document.querySelectorAll(".narration, .transport")];
  const pinned = parts.filter((part) => getComputedStyle(part).position === "sticky");
  const floor = Math.min(innerHeight, ...pinned.map((part) => boxOnScreen(part).top));
  // With nothing pinned to the bottom, the sentence stands beside the picture. The picture then goes to the top of the
  // screen.
  scrollBy(0, Math.max(0, pinned.length > 0 ? Math.min(stage.bottom - floor, stage.top) : stage.top));
}

/** An embedded page never scrolls by itself, since that would move its host. */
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
