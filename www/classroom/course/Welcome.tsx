import type { JSX } from "preact";
import { welcoming } from "../../state/welcome";
import { hasBegun, resumeLesson } from "./state";
import { WELCOME } from "./wording";

/** In place of the numbers on a first visit. */
export function Welcome(): JSX.Element {
  return (
    <div class="stack welcome">
      <button type="button" class="primary" onClick={resumeLesson}>
        {hasBegun() ? WELCOME.resume : WELCOME.start}
      </button>
      <small>{WELCOME.about}</small>
      <button type="button" class="link" onClick={() => (welcoming.value = false)}>
        {WELCOME.skip}
      </button>
    </div>
  );
}
