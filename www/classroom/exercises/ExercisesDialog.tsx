import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { dialog } from "../../state/view";
import { Dialog } from "../../ui/Dialog";
import { Form } from "../../ui/Form";
import { Select } from "../../ui/Inputs";
import { WholeNumber } from "../../ui/WholeNumber";
import type { Level } from "../../wasm/relayline";
import { LAST_SEED, openExercise, paper } from "./state";
import { EXERCISES, LEVELS } from "./wording";

const MOST_PRINTED = 60;

// These outlast the dialog, so that the answer key is for the worksheet just printed.
const [level, seed, count] = [signal<Level>("easy"), signal(1), signal(6)];

function onSubmit(choice: string): void {
  const first = seed.value;
  if (!choice) openExercise(level.value, first);
  else {
    const most = Math.min(count.value, LAST_SEED - first + 1);
    paper.value = { level: level.value, seed: first, count: most, isKey: choice === "key" };
  }
}

export function ExercisesDialog(): JSX.Element {
  return (
    <Dialog title={EXERCISES.title} onClose={() => (dialog.value = undefined)}>
      <p>{EXERCISES.about}</p>
      <Form class="exercises" onSubmit={onSubmit}>
        <Select label={EXERCISES.level} value={level} options={LEVELS} />
        <WholeNumber label={EXERCISES.seed} value={seed} max={LAST_SEED} />
        <button type="submit" class="primary">
          {EXERCISES.start}
        </button>
        <WholeNumber label={EXERCISES.count} value={count} min={1} max={MOST_PRINTED} />
        <div class="tools wide">
          <button type="submit" value="worksheet">
            {EXERCISES.worksheet}
          </button>
          <button type="submit" value="key">
            {EXERCISES.key}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
