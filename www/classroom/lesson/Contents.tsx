import type { JSX } from "preact";
import { openLesson } from "./state";
import { CONTENTS, STEPS } from "./steps";
import { LESSON } from "./wording";

/** The chapters and their steps. It keeps showing its name, since the heading beside it names the open step. */
export function Contents({ index }: { index: number }): JSX.Element {
  return (
    <select
      class="contents"
      aria-label={LESSON.contents}
      value=""
      onChange={({ currentTarget }) => {
        openLesson(Number(currentTarget.value));
        currentTarget.value = "";
      }}
    >
      <option value="" hidden>
        {LESSON.contents}
      </option>
      {CONTENTS.map(({ title, steps }) => (
        <optgroup key={title} label={title}>
          {steps.map((step) => {
            const place = STEPS.indexOf(step);
            return (
              <option key={step.name} value={place} disabled={place === index}>
                {LESSON.entry(place + 1, step.title)}
              </option>
            );
          })}
        </optgroup>
      ))}
    </select>
  );
}
