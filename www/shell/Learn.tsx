// The header's way in for students and teachers.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { hasBegun, resumeLesson } from "../classroom/course/state";
import { WELCOME } from "../classroom/course/wording";
import { editDeck } from "../classroom/deck/editing";
import { LECTURE } from "../classroom/deck/lecture";
import { ownDeck } from "../classroom/deck/state";
import { openDeck } from "../classroom/deck/talk";
import { DECK } from "../classroom/deck/wording";
import { EXERCISES } from "../classroom/exercises/wording";
import type { View } from "../state/interfaces";
import { viewOf } from "../state/place";
import { detour } from "../state/situation";
import { dialog, showView, views } from "../state/view";
import { goBack } from "../state/where";
import { Icon } from "../ui/Icon";
import { present } from "../ui/present";
import { MENU } from "./wording/page";

export function Learn(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const isBegun = useSignal(false);

  function item(title: string, about: string, open: () => void): JSX.Element {
    function onClick(): void {
      menu.current?.hidePopover();
      open();
    }
    return (
      <button key={title} type="button" class="choice" onClick={onClick}>
        <b>{title}</b>
        <small>{about}</small>
      </button>
    );
  }

  /** From a line that was opened in the chart, the way there is the way back. */
  function showChart(chart: View): void {
    if (detour.value && viewOf(detour.value.back.place) === chart) goBack();
    else showView(chart.name);
  }

  function startLecture(): void {
    openDeck(LECTURE);
    present(true);
  }

  return (
    <>
      <button type="button" class="learn" popovertarget="learn">
        <span>
          {MENU.learn}
          <span class="and-teach">{MENU.andTeach}</span>
        </span>
        <Icon name="down" />
      </button>
      <div id="learn" class="menu" popover="auto" ref={menu} onBeforeToggle={() => (isBegun.value = hasBegun())}>
        <h2>{MENU.learn}</h2>
        {item(isBegun.value ? WELCOME.resume : WELCOME.start, WELCOME.about, resumeLesson)}
        {item(MENU.exercises, EXERCISES.about, () => (dialog.value = "exercises"))}
        {views.value.map((each) => each.kind === "chart" && item(each.title, each.about, () => showChart(each)))}
        <h2>{DECK.teach}</h2>
        {item(DECK.lecture, DECK.aboutLecture, startLecture)}
        {item(DECK.own, DECK.aboutOwn, () => editDeck(ownDeck.value))}
      </div>
    </>
  );
}
