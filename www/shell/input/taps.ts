// The second tap of a double tap must not press a button that the first tap has just put under the finger.
// "Next" may turn into "Show me", "Check" into "Try again", and one agent's bin into that of the next.
// Buttons that keep their labels get the same guard if they, or an element around them, have the attribute `data-once`.

/** The two taps of a double tap are closer together than this. Nobody reads a new label so fast. */
const DOUBLE_TAP_MS = 400;

const CONTROLS = "button, a, summary, label";

/** What tells one control from another. A switch counts as another once it is switched, since it then does the opposite. */
const labelOf = (control: Element): string =>
  `${["aria-label", "aria-pressed"].map((name) => control.getAttribute(name))} ${control.textContent}`;

/** For the time of a double tap, lets no other control than the `pressed` one be pressed at this point. */
function guard(pressed: string, x: number, y: number): void {
  const end = performance.now() + DOUBLE_TAP_MS;
  function check(): void {
    const control = document.elementFromPoint(x, y)?.closest(CONTROLS);
    if (!control || (labelOf(control) === pressed && !control.closest("[data-once]"))) return;
    // An animation needs no timer to end it.
    control.animate({ pointerEvents: ["none", "none"] }, Math.max(0, end - performance.now()));
  }
  // Some results are rendered only when the solver has answered.
  const observer = new MutationObserver(check);
  observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ["aria-label"] });
  setTimeout(() => observer.disconnect(), DOUBLE_TAP_MS);
  check();
}

export function guardDoubleTaps(): void {
  let pressed: string | undefined;
  // A click by keyboard has no `detail`, and no place on the screen.
  const notePress = ({ target, detail }: MouseEvent): void => {
    const button = detail > 0 && target instanceof Element ? target.closest("button") : null;
    pressed = button ? labelOf(button) : undefined;
  };
  addEventListener("click", notePress, { capture: true });
  // By the time that the click has bubbled up here, the button has done its work.
  addEventListener("click", ({ clientX, clientY }) => {
    if (pressed !== undefined) guard(pressed, clientX, clientY);
  });
}
