// Where a talk or the lesson is: a number that opens a list to jump from, a title, and the notes.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { at } from "../model/numbers";
import { presenting } from "../state/look";
import { dialog } from "../state/view";
import { Dialog } from "../ui/Dialog";
import { present } from "../ui/present";
import { words } from "../ui/Words";
import { explore, page, turnTo } from "./course/state";
import { CHAPTERS, TOPICS } from "./course/topics";
import { COURSE } from "./course/wording";
import { editDeck } from "./deck/editing";
import { LECTURE } from "./deck/lecture";
import { shownDeck } from "./deck/state";
import { scene, sceneIndex, showScene } from "./deck/talk";
import { DECK } from "./deck/wording";

const close = (): undefined => (dialog.value = undefined);

/** The scenes of the deck that is being shown, or else the topics of the course. */
function outline(): { titles: string[]; index: number; isOwn: boolean } {
  const scenes = shownDeck.value?.scenes;
  if (scenes && sceneIndex.value !== undefined)
    return { titles: scenes.map(({ title }) => title), index: sceneIndex.value, isOwn: scenes !== LECTURE };
  const index = TOPICS.findIndex(({ name }) => name === page.value?.topic.name);
  return { titles: TOPICS.map(({ title }) => title), index, isOwn: false };
}

export function Heading(): JSX.Element {
  const { titles, index, isOwn } = outline();
  return (
    <h2 class="heading" aria-level={page.value ? 1 : undefined} aria-live="polite" data-testid="scene">
      <button type="button" title={DECK.contents} aria-haspopup="dialog" onClick={() => (dialog.value = "contents")}>
        {DECK.position(index + 1, titles.length)}
      </button>{" "}
      <bdi translate={!isOwn}>{titles[index]}</bdi>
    </h2>
  );
}

export function Contents(): JSX.Element {
  const { titles, index, isOwn } = outline();
  const deck = scene.value && shownDeck.value;
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => queueMicrotask(() => list.current?.querySelector<HTMLElement>("[aria-current]")?.focus()), []);

  function jump(to: number): void {
    if (deck) showScene(deck, to);
    else turnTo(at(TOPICS, to));
    close();
  }

  function startPresenting(): void {
    close();
    present(true);
  }

  return (
    <Dialog title={DECK.contents} class="contents" onClose={close}>
      <ol ref={list}>
        {titles.map((title, place) => (
          <li key={place}>
            {!isOwn &&
              CHAPTERS.map(
                (chapter) => chapter.topics[0] === TOPICS[place] && <h3 key={chapter.title}>{chapter.title}</h3>,
              )}
            <button type="button" aria-current={place === index || undefined} onClick={() => jump(place)}>
              <span>{place + 1}</span> <bdi translate={!isOwn}>{title}</bdi>
            </button>
          </li>
        ))}
      </ol>
      {!presenting.value && (
        <div class="tools">
          <button type="button" onClick={startPresenting}>
            {DECK.present}
          </button>
          {deck && (
            <button type="button" onClick={() => editDeck(deck)}>
              {DECK.edit}
            </button>
          )}
        </div>
      )}
    </Dialog>
  );
}

export function Notes(): JSX.Element {
  const topic = page.value?.topic;
  const notes = scene.value?.notes;

  function onExplore(): void {
    close();
    explore();
  }

  return (
    <Dialog title={topic?.title ?? DECK.notes} class="notes" onClose={close}>
      {notes && <p translate={false}>{notes}</p>}
      {topic && <p>{words(topic.more)}</p>}
      {topic?.explore && presenting.value && (
        <button type="button" onClick={onExplore}>
          {COURSE.explore}
        </button>
      )}
    </Dialog>
  );
}
