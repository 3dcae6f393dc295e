import type { JSX } from "preact";
import { openExercise } from "../exercises/state";
import { at } from "../model/numbers";
import { Icon, IconButton } from "../page/Icon";
import { LESSON } from "../wording/lesson";
import { isAchieved, leaveLesson, openLesson } from "./state";
import { STEPS } from "./steps";

export function LessonBar({ index }: { index: number }): JSX.Element {
  const { title, text, task, success } = at(STEPS, index);
  const isLast = index === STEPS.length - 1;
  return (
    <section class="lesson" aria-label={LESSON.name} data-done={isAchieved.value || undefined}>
      <div class="told" aria-live="polite">
        <h2>
          <span>{LESSON.position(index + 1, STEPS.length)}</span> {title}
        </h2>
        <p>{text}</p>
        <p class="task">
          <Icon name={isAchieved.value ? "check" : "next"} />
          {isAchieved.value ? success : task}
        </p>
      </div>
      <div class="tools">
        <IconButton icon="previous" label={LESSON.back} idle={index === 0} onClick={() => openLesson(index - 1)} />
        <button
          type="button"
          class={isAchieved.value ? "primary" : undefined}
          onClick={() => (isLast ? openExercise("easy", 1) : openLesson(index + 1))}
        >
          {isLast ? LESSON.finish : LESSON.next}
        </button>
        <IconButton icon="close" label={LESSON.leave} onClick={leaveLesson} />
      </div>
    </section>
  );
}
