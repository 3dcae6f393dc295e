// The open deck on paper: a page for each scene as the talk leaves it, with its notes.

import type { ComponentChildren, JSX } from "preact";
import { finishScene } from "../classroom/clicker";
import { Pen } from "../classroom/course/picture/pen";
import type { Topic } from "../classroom/course/slide";
import { openLinkedLesson, page } from "../classroom/course/state";
import { Told } from "../classroom/course/Told";
import type { DeckScene } from "../classroom/deck/format";
import { deck, position, showScene } from "../classroom/deck/state";
import { DECK } from "../classroom/deck/wording";
import { at } from "../model/numbers";
import type { Picture } from "../stage/painters/picture";
import { toSvg } from "../stage/painters/svg";
import { LIGHT } from "../stage/theme";
import { whileBusy } from "../state/busy";
import { measure } from "../state/picture";
import { goTo, place } from "../state/place";
import { dialog } from "../state/view";
import { rememberWork } from "../state/work";
import { paper } from "../ui/Paper";
import { verbatim, words } from "../ui/Words";
import { defaults, plan } from "./figures/plan";
import { narration } from "./narration";

const SLIDE = { width: 440, height: 340 };

const drawn = (picture: Picture): JSX.Element => <div dangerouslySetInnerHTML={{ __html: toSvg(picture) }} />;

/** Each slide with its question, and the right answer. */
function topicOnPaper({ slides }: Topic): ComponentChildren {
  const figures = slides.map(({ tell, task, draw }, index) => {
    const [input, pen] = [task?.solution ?? [], new Pen(SLIDE, LIGHT, measure.value)];
    draw({ input, value: input.at(-1) ?? -1, isRight: true })(pen);
    return (
      <figure key={index}>
        {drawn({ ...SLIDE, theme: LIGHT, shapes: [...pen.shapes.values()] })}
        <p>
          <Told text={tell} /> <b>{task && <Told text={task.ask} />}</b> <Told text={task?.judge(input)?.text ?? ""} />
        </p>
      </figure>
    );
  });
  return <div class="slides">{figures}</div>;
}

function sceneOnPaper({ title, caption, notes }: DeckScene, index: number): JSX.Element {
  const topic = page.value?.topic;
  return (
    <article key={index} class="handout">
      <h1>
        {index + 1}. {verbatim(title)}
      </h1>
      {topic ? topicOnPaper(topic) : drawn(at(plan(defaults("svg")).figures, 0))}
      {(caption || !topic) && <p class="caption">{caption ? verbatim(caption) : words(narration.value.sentence)}</p>}
      {notes && <p translate={false}>{notes}</p>}
      {topic && <p>{words(topic.more)}</p>}
    </article>
  );
}

/** Only an open view can draw itself, so the scenes are shown one by one. The page then returns to where it was. */
export const showHandout = (): Promise<void> =>
  whileBusy({ text: DECK.printing, opens: false }, async (signal) => {
    const [before, restore] = [{ position: position.value, place: place.value }, rememberWork()];
    const pages: JSX.Element[] = [];
    dialog.value = undefined;
    // Otherwise the scenes would flash by.
    document.body.classList.add("drawing-handout");
    try {
      for (const [index, scene] of deck.value.entries()) {
        showScene(index);
        await finishScene(signal);
        pages.push(sceneOnPaper(scene, index));
      }
      paper.value = pages;
    } finally {
      document.body.classList.remove("drawing-handout");
      restore();
      position.value = before.position;
      if (before.place.lesson) openLinkedLesson(before.place);
      else goTo(before.place);
    }
  });
