// The second tap of a double tap must not press a button that the first tap has just put under the finger.
// "Next" may turn into "Show me", "Check" into "Try again", and a bin into "Forget for good".

/** The two taps of a double tap are closer together than this. Nobody reads a new label so fast. */
const DOUBLE_TAP_MS = 400;

const CONTROLS = "button, a, summary, label";

const labelOf = (control: Element): string => `${control.getAttribute("aria-label")} ${control.textContent}`;

export function guardDoubleTaps(): void {
  let pressed: string | undefined;
  // A click by keyboard has no `detail`, and no place on the screen.
  const notePress = ({ target, detail }: MouseEvent): void => {
    const button = detail > 0 && target instanceof Element ? target.closest("button") : null;
    pressed = button ? labelOf(button) : undefined;
  };
  addEventListener("click", notePress, { capture: true });
  // By the time that the click has bubbled up here, the page has rendered its result.
  addEventListener("click", ({ clientX, clientY }) => {
    const control = pressed === undefined ? undefined : document.elementFromPoint(clientX, clientY)?.closest(CONTROLS);
    // An animation needs no timer to end it.
    if (control && labelOf(control) !== pressed) control.animate({ pointerEvents: ["none", "none"] }, DOUBLE_TAP_MS);
  });
}
