import type { Handle } from "../../model/instance";
import { nudge } from "../../state/actions";
import { hasTransport } from "../../state/screen";
import { isHeld, selected } from "../../state/selection";
import { editable } from "../../state/view";

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** Moves a handle if the key is an arrow. */
export function nudgeByKey(handle: Handle, event: KeyboardEvent): void {
  const steps = STEPS[event.key];
  if (!steps || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  nudge(handle, event.shiftKey ? 10 * steps : steps, event.repeat);
}

/** Moves a held selection by an arrow key, wherever the focus is. On a screen with steps, the arrows step instead. */
export function nudgeSelection(event: KeyboardEvent): void {
  const id = selected.value;
  if (id !== undefined && isHeld.value && editable.value && !hasTransport.value)
    nudgeByKey({ kind: "position", id }, event);
}
