import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { openExercise } from "../exercises/state";
import { at } from "../model/numbers";
import { Icon, IconButton } from "../page/Icon";
import { embedded } from "../state/view";
import { LESSON } from "../wording/lesson";
import { isAchieved, leaveLesson, openLesson } from "./state";
import { STEPS } from "./steps";

export function LessonBar({ index }: { index: number }): JSX.Element {
  const { title, text, task, success } = at(STEPS, index);
  const isLast = index === STEPS.length - 1;
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (embedded.value) return;
    scrollTo(0, 0);
    // The button that began the lesson is gone.
    if (document.activeElement === document.body) next.current?.focus({ preventScroll: true });
  }, [index]);
  return (
    <section class="lesson" aria-label={LESSON.name} data-done={isAchieved.value || undefined}>
      <div class="told">
        <div aria-live="polite" aria-atomic="true">
          <h2>
            <span>{LESSON.position(index + 1, STEPS.length)}</span> {title}
          </h2>
          <p>{text}</p>
        </div>
        <div class="tools">
          <IconButton icon="previous" label={LESSON.back} idle={index === 0} onClick={() => openLesson(index - 1)} />
          <IconButton icon="close" label={LESSON.leave} onClick={leaveLesson} />
        </div>
      </div>
      <div class="task">
        <p aria-live="polite">
          <Icon name={isAchieved.value ? "check" : "next"} />
          {isAchieved.value ? success : task}
        </p>
        <button
          ref={next}
          type="button"
          class={isAchieved.value ? "primary" : undefined}
          onClick={() => (isLast ? openExercise("easy", 1) : openLesson(index + 1))}
        >
          {isLast ? LESSON.finish : LESSON.next}
        </button>
      </div>
    </section>
  );
}
