import type { JSX } from "preact";
import { dialog } from "../../state/view";
import { IconButton } from "../../ui/Icon";
import { Heading } from "../Heading";
import { addScene, editDeck } from "./editing";
import { LECTURE } from "./lecture";
import { shownDeck } from "./state";
import { isOffScene, leaveClass, scene, sceneIndex, turnScene } from "./talk";
import { DECK } from "./wording";

/** Where the talk is. Present keeps only the title. */
export function DeckBar(): JSX.Element | null {
  const deck = shownDeck.value;
  if (!deck || !scene.value || isOffScene.value) return null;
  const index = sceneIndex.value;
  return (
    <section class="deck-bar" aria-label={DECK.title}>
      <IconButton icon="previous" label={DECK.previous} idle={index === 0} onClick={() => turnScene(-1)} />
      <IconButton icon="next" label={DECK.next} idle={index === deck.scenes.length - 1} onClick={() => turnScene(1)} />
      <Heading />
      {scene.value.notes && (
        <button type="button" class="notes quiet" onClick={() => (dialog.value = "notes")}>
          {DECK.notes}
        </button>
      )}
      {deck.scenes !== LECTURE && (
        <button type="button" class="add" data-once onClick={() => addScene(deck)}>
          {DECK.add}
        </button>
      )}
      <button type="button" onClick={() => editDeck(deck)}>
        {DECK.edit}
      </button>
      <IconButton icon="close" label={DECK.leave} onClick={leaveClass} />
    </section>
  );
}
