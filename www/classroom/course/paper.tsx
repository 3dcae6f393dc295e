// A topic of the course in a handout.

import type { JSX } from "preact";
import { LIGHT } from "../../stage/theme";
import { measure } from "../../state/picture";
import { firstStep, lastStep } from "../../state/playback";
import { drawn } from "../../ui/Paper";
import { words } from "../../ui/Words";
import { Pen } from "./picture/pen";
import { topic } from "./state";
import { Told } from "./Told";

const SLIDE = { width: 440, height: 340 };

/** Each slide that the scene shows, with its question and the right answer, and then the topic's asides. */
export function slidesOnPaper(): JSX.Element {
  const { slides, more } = topic.value;
  const shown = slides.slice(Math.min(firstStep.value, lastStep.value), lastStep.value + 1);
  const figures = shown.map(({ tell, task, draw }, index) => {
    const input = task?.solution ?? [];
    const pen = new Pen(SLIDE, LIGHT, measure.value);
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
  return (
    <>
      <div class="slides">{figures}</div>
      <p>{words(more)}</p>
    </>
  );
}
