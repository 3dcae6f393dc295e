import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Dialog } from "../page/Dialog";
import { dialog } from "../state/view";
import type { Level } from "../wasm/relayline";
import { EXERCISES, LEVELS } from "../wording/exercises";
import { LAST_SEED, openExercise, paper } from "./state";

const MOST_PRINTED = 60;

// These outlast the dialog, so that the answer key is for the worksheet just printed.
const [level, seed, count] = [signal<Level>("easy"), signal("1"), signal("6")];

function onSubmit(event: SubmitEvent): void {
  event.preventDefault();
  const [choice, first] = [event.submitter?.getAttribute("value"), Number(seed.value)];
  if (!choice) openExercise(level.value, first);
  else {
    const most = Math.min(Number(count.value), LAST_SEED - first + 1);
    paper.value = { level: level.value, seed: first, count: most, isKey: choice === "key" };
  }
}

export function ExercisesDialog(): JSX.Element {
  return (
    <Dialog title={EXERCISES.title} onClose={() => (dialog.value = undefined)}>
      <p>{EXERCISES.about}</p>
      <form class="exercises" onSubmit={onSubmit}>
        <label>
          {EXERCISES.level}
          <select value={level.value} onChange={(event) => (level.value = event.currentTarget.value as Level)}>
            {Object.entries(LEVELS).map(([name, title]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <label>
          {EXERCISES.seed}
          <input
            type="number"
            required
            min={0}
            max={LAST_SEED}
            value={seed}
            onInput={(event) => (seed.value = event.currentTarget.value)}
          />
        </label>
        <button type="submit" class="primary">
          {EXERCISES.start}
        </button>
        <label>
          {EXERCISES.count}
          <input
            type="number"
            required
            min={1}
            max={MOST_PRINTED}
            value={count}
            onInput={(event) => (count.value = event.currentTarget.value)}
          />
        </label>
        <div class="tools wide">
          <button type="submit" value="worksheet">
            {EXERCISES.worksheet}
          </button>
          <button type="submit" value="key">
            {EXERCISES.key}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
