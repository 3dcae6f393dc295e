// A deck on paper: a page for each scene as the talk leaves it, with its notes.

import type { JSX } from "preact";
import { finishScene } from "../classroom/clicker";
import type { DeckScene } from "../classroom/deck/format";
import { deckWithId } from "../classroom/deck/state";
import { showScene } from "../classroom/deck/talk";
import { DECK_FAULTS } from "../classroom/deck/wording";
import { at } from "../model/numbers";
import { screen } from "../state/screen";
import { roam } from "../state/where";
import { drawn } from "../ui/Paper";
import { verbatim, words } from "../ui/Words";
import { defaults, plan } from "./figures/plan";
import { narration } from "./narration";

/** The page for the scene that is on the screen now. */
function sceneOnPaper({ title, caption, notes }: DeckScene, index: number): JSX.Element {
  const own = screen.value.onPaper?.();
  return (
    <article key={index} class="handout">
      <h1>
        {index + 1}. {verbatim(title)}
      </h1>
      {own ?? drawn(at(plan(defaults("svg")).figures, 0))}
      {(caption || !own) && <p class="caption">{caption ? verbatim(caption) : words(narration.value.sentence)}</p>}
      {notes && <p translate={false}>{notes}</p>}
    </article>
  );
}

/** Only an open view can draw itself, so the page visits the deck's scenes one by one, and then returns. */
export const drawHandout = (deckId: string, signal: AbortSignal): Promise<JSX.Element[]> =>
  roam(async () => {
    const deck = deckWithId(deckId);
    if (!deck) throw new RangeError(DECK_FAULTS.gone);
    const pages: JSX.Element[] = [];
    // Otherwise the scenes would flash by.
    document.body.classList.add("drawing-handout");
    try {
      for (const [index, scene] of deck.scenes.entries()) {
        showScene(deck, index);
        await finishScene(signal);
        pages.push(sceneOnPaper(scene, index));
      }
      return pages;
    } finally {
      document.body.classList.remove("drawing-handout");
    }
  });
