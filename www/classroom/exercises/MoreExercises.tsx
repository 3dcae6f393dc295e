import type { JSX } from "preact";
import { dialog } from "../../state/view";
import { nextExercise } from "./state";
import { EXERCISES } from "./wording";

/** Under the controls with which an exercise is answered. */
export function MoreExercises(): JSX.Element {
  return (
    <div class="tools wide more outside-lesson">
      {nextExercise.value && (
        <button type="button" onClick={nextExercise.value}>
          {EXERCISES.next}
        </button>
      )}
      <button type="button" onClick={() => (dialog.value = "exercises")}>
        {EXERCISES.open}
      </button>
    </div>
  );
}
