// Marks the control that a task wants, and brings it on screen.

import { useEffect } from "preact/hooks";
import { embedded } from "../../state/view";
import type { Origin } from "../../state/work";

const MARGIN = 12;
const INPUTS = ["pointerdown", "keydown", "wheel"];

/** Scrolls no further than it must, so that as much of the step's text as possible stays in sight. */
function bringOnScreen(control: Element): void {
  if (embedded.peek()) return;
  // Not `scrollIntoView`, which would add the page's scroll padding.
  const panel = control.closest(".panel");
  const overhang = (floor: number): number => Math.max(0, control.getBoundingClientRect().bottom + MARGIN - floor);
  panel?.scrollBy(0, overhang(panel.getBoundingClientRect().bottom));
  scrollBy(0, overhang(innerHeight));
  // The transport and the sentence may be pinned over it.
  for (const part of [".transport", ".narration"].map((selector) => document.querySelector(selector))) {
    if (!part || part.contains(control) || getComputedStyle(part).position !== "sticky") continue;
    const [wanted, cover] = [control.getBoundingClientRect(), part.getBoundingClientRect()];
    if (cover.top < wanted.bottom && cover.bottom > wanted.top) scrollBy(0, overhang(cover.top));
  }
}

/** A control may appear late, once the solver has answered, so the view is watched for it. */
export function useWanted(selector: string | undefined, work: Origin): void {
  useEffect(() => {
    const view = document.getElementById("view");
    if (!selector || !view) return;
    let marked: Element | null = null;
    const mark = (): void => {
      const control = view.querySelector(selector);
      if (control === marked) return;
      marked?.removeAttribute("data-wanted");
      control?.setAttribute("data-wanted", "");
      if (control) requestAnimationFrame(() => bringOnScreen(control));
      marked = control;
    };
    const observer = new MutationObserver(mark);
    observer.observe(view, { childList: true, subtree: true, attributeFilter: ["aria-label", "data-control"] });
    mark();
    // Late answers push the control down. It is followed until the learner takes over.
    const resized = new ResizeObserver(() => marked && bringOnScreen(marked));
    resized.observe(view);
    const release = (): void => resized.disconnect();
    for (const input of INPUTS) addEventListener(input, release);
    return () => {
      observer.disconnect();
      release();
      for (const input of INPUTS) removeEventListener(input, release);
      marked?.removeAttribute("data-wanted");
    };
  }, [selector, work]);
}
