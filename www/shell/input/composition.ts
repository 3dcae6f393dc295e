// An input method, as for Chinese or Japanese, builds text from several keys. Those keys are its own.

/** Safari sends the confirming Enter after the composition has ended, and only this code gives it away. */
const TAKEN_BY_INPUT_METHOD = 229;

/** Hides such keys from every field and shortcut. Call it before anything else listens to keys. */
export function leaveKeysToInputMethods(): void {
  function onKeyDown(event: KeyboardEvent): void {
    if (!event.isComposing && event.keyCode !== TAKEN_BY_INPUT_METHOD) return;
    event.stopImmediatePropagation();
    // Nor may the browser send a form, or close a dialog or a menu.
    if (event.key === "Enter" || event.key === "Escape") event.preventDefault();
  }
  addEventListener("keydown", onKeyDown, { capture: true });
}
