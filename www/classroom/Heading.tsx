// Where a talk or the lesson is: a number that opens a list to jump from, a title, and the notes.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { at } from "../model/numbers";
import { presenting } from "../state/look";
import { dialog } from "../state/view";
import { Dialog } from "../ui/Dialog";
import { words } from "../ui/Words";
import { explore, openTopic, page } from "./course/state";
import { CHAPTERS, TOPICS } from "./course/topics";
import { COURSE } from "./course/wording";
import { LECTURE } from "./deck/lecture";
import { deck, position, scene, showScene } from "./deck/state";
import { DECK } from "./deck/wording";

const close = (): undefined => (dialog.value = undefined);

/** The scenes of the deck that is being shown, or else the topics of the course. */
function outline(): { titles: string[]; index: number; isOwn: boolean } {
  if (position.value !== undefined)
    return { titles: deck.value.map(({ title }) => title), index: position.value, isOwn: deck.value !== LECTURE };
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

export function Contents({ present }: { present: (isOn: boolean) => void }): JSX.Element {
  const { titles, index, isOwn } = outline();
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => queueMicrotask(() => list.current?.querySelector<HTMLElement>("[aria-current]")?.focus()), []);

  function jump(to: number): void {
    if (position.value === undefined) openTopic(at(TOPICS, to));
    else showScene(to);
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
          {position.value !== undefined && (
            <button type="button" onClick={() => (dialog.value = "deck")}>
              {DECK.edit}
            </button>
          )}
        </div>
      )}
    </Dialog>
  );
}

export function Notes(): JSX.Element {
  const [topic, notes] = [page.value?.topic, scene.value?.notes];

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
