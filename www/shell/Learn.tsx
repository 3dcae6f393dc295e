// The header's way in for students and teachers.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { hasBegun, resumeLesson } from "../classroom/course/state";
import { WELCOME } from "../classroom/course/wording";
import { LECTURE } from "../classroom/deck/lecture";
import { openDeck, position } from "../classroom/deck/state";
import { DECK } from "../classroom/deck/wording";
import { EXERCISES } from "../classroom/exercises/wording";
import { dialog, showView, views } from "../state/view";
import { Icon } from "../ui/Icon";
import { present } from "./presenting";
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

  function startLesson(): void {
    position.value = undefined;
    resumeLesson();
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
        {item(isBegun.value ? WELCOME.resume : WELCOME.start, WELCOME.about, startLesson)}
        {item(MENU.exercises, EXERCISES.about, () => (dialog.value = "exercises"))}
        {views.value.map((each) => each.kind === "chart" && item(each.title, each.about, () => showView(each.name)))}
        <h2>{DECK.teach}</h2>
        {item(DECK.lecture, DECK.aboutLecture, startLecture)}
        {item(DECK.own, DECK.aboutOwn, () => (dialog.value = "deck"))}
      </div>
    </>
  );
}
