// One slide of the course: a picture, one thought, and at most one thing to do.

import type { JSX } from "preact";
import { presenting } from "../../state/look";
import { lastStep } from "../../state/playback";
import { dialog } from "../../state/view";
import { Icon, IconButton } from "../../ui/Icon";
import { present } from "../../ui/present";
import { verbatim } from "../../ui/Words";
import { click } from "../clicker";
import { shownDeck } from "../deck/state";
import { leaveClass, scene, sceneOnScreen } from "../deck/talk";
import { Heading } from "../Heading";
import { Board } from "./Board";
import type { Slide, Task } from "./slide";
import { explore, isUnsolved, now, page, reply, respond, setInput } from "./state";
import { Told } from "./Told";
import { PAGES, TOPICS } from "./topics";
import { COURSE } from "./wording";

export function Course(): JSX.Element | null {
  if (!page.value) return null;
  const { topic, slide, step } = page.value;

  function leave(): void {
    if (presenting.value) present(false);
    else leaveClass();
  }

  function goBack(): void {
    setInput();
    click(-1);
  }

  const isLastTopic = scene.value ? scene.value === shownDeck.value?.scenes.at(-1) : topic === TOPICS.at(-1);
  const isOver = isLastTopic && step === lastStep.value && !isUnsolved.value;

  function goOn(): void {
    if (isOver) dialog.value = "exercises";
    else click(1);
  }

  return (
    <main class="course" tabIndex={-1}>
      <section aria-label={COURSE.name} data-step={topic.name} data-done={reply.value?.isRight || undefined}>
        <div class="top">
          <Heading />
          <div class="quiet">
            <IconButton icon="close" label={presenting.value ? COURSE.stopPresenting : COURSE.leave} onClick={leave} />
          </div>
          <progress aria-hidden="true" max={PAGES.length} value={PAGES.indexOf(page.value) + 1} />
        </div>
        <Board />
        <Sentence slide={slide} />
        <div class="bottom">
          {slide.task?.options && <Options key={`${topic.name} ${step}`} {...slide.task} />}
          <nav class="quiet">
            {!presenting.value && (
              <IconButton icon="previous" label={COURSE.back} onClick={goBack} idle={page.value === PAGES[0]} />
            )}
            <button type="button" class="plain" onClick={() => (dialog.value = "notes")}>
              {COURSE.more}
            </button>
            {topic.explore && !presenting.value && (
              <button type="button" class="plain" onClick={explore}>
                {COURSE.explore}
              </button>
            )}
            <button type="button" class={isUnsolved.value ? "onward" : "onward primary"} onClick={goOn}>
              {isUnsolved.value ? COURSE.show : isOver ? COURSE.finish : COURSE.next}
            </button>
          </nav>
        </div>
      </section>
    </main>
  );
}

/** A reply takes the place of what was told. After a wrong one, the question stands again. */
function Sentence({ slide: { tell, task } }: { slide: Slide }): JSX.Element {
  const said = reply.value;
  const caption = sceneOnScreen.value?.caption;
  const isUnderWay = !said && now.value.input.length > 0;
  return (
    <p class="sentence" data-testid="narration" aria-live="polite" aria-atomic="true">
      <span class={said && (said.isRight ? "right" : "wrong")}>
        {said && <Icon name={said.isRight ? "check" : "close"} />}
        {!said && caption ? verbatim(caption) : <Told text={said?.text ?? tell} />}
      </span>{" "}
      {task && !said?.isRight && (
        <b class="ask">
          <Told text={(isUnderWay && task.goOn) || task.ask} />
        </b>
      )}
    </p>
  );
}

function Options({ options = [], ask }: Task): JSX.Element {
  const { input, value } = now.value;
  return (
    <fieldset class="options" aria-label={ask.replace(/[[\]]/g, "")}>
      {options.map((label, option) => (
        <button
          key={label}
          type="button"
          aria-label={label.includes("[") ? COURSE.agents(label.match(/\d/g) ?? []) : undefined}
          aria-pressed={input.includes(option)}
          aria-disabled={!isUnsolved.value && !input.includes(option)}
          class={
            option === value && reply.value?.isRight === false ? "wrong" : reply.value?.isRight ? "right" : undefined
          }
          onClick={() => respond(option)}
        >
          <Told text={label} />
        </button>
      ))}
    </fieldset>
  );
}
