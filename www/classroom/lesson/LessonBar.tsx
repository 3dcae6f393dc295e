import type { JSX } from "preact";
import { at } from "../../model/numbers";
import { openExercise } from "../../state/opening";
import { origin } from "../../state/work";
import { Icon, IconButton } from "../../ui/Icon";
import { words } from "../../ui/Words";
import { Contents } from "./Contents";
import { isAchieved, leaveLesson, openLesson, showTask } from "./state";
import { STEPS } from "./steps";
import { useWanted } from "./wanted";
import { LESSON } from "./wording";

export function LessonBar({ index }: { index: number }): JSX.Element {
  const { name, title, text, task, success, control } = at(STEPS, index);
  useWanted(isAchieved.value ? undefined : control, origin.value);
  const isLast = index === STEPS.length - 1;
  return (
    <section class="lesson" aria-label={LESSON.name} data-step={name} data-done={isAchieved.value || undefined}>
      <div class="told">
        <div aria-live="polite" aria-atomic="true">
          <h2>
            <span>{LESSON.position(index + 1, STEPS.length)}</span> {title}
          </h2>
          <p>{words(text)}</p>
        </div>
        <div class="tools">
          <Contents index={index} />
          <IconButton icon="previous" label={LESSON.back} idle={index === 0} onClick={() => openLesson(index - 1)} />
          <IconButton icon="close" label={LESSON.leave} onClick={leaveLesson} />
        </div>
      </div>
      <div class="task">
        <p aria-live="polite">
          <Icon name={isAchieved.value ? "check" : "next"} />
          <span>
            {words(isAchieved.value ? success : task)}{" "}
            {!isAchieved.value && (
              <button type="button" class="link" onClick={showTask}>
                {LESSON.show}
              </button>
            )}
          </span>
        </p>
        <button
          type="button"
          class={isAchieved.value ? "primary" : "link"}
          onClick={() => (isLast ? openExercise("easy", 1) : openLesson(index + 1))}
        >
          {isLast ? LESSON.finish : isAchieved.value ? LESSON.next : LESSON.skip}
        </button>
      </div>
    </section>
  );
}
