import type { JSX } from "preact";
import { dialog } from "../../state/view";
import { IconButton } from "../../ui/Icon";
import { detour } from "../course/state";
import { Heading } from "../Heading";
import { LECTURE } from "./lecture";
import { addScene, deck, position, scene, showScene } from "./state";
import { DECK } from "./wording";

/** Where the talk is. Present keeps only the title. */
export function DeckBar(): JSX.Element | null {
  const index = position.value;
  if (index === undefined || !scene.value || detour.value) return null;
  const isOwn = deck.value !== LECTURE;
  return (
    <section class="deck-bar" aria-label={DECK.title}>
      <IconButton icon="previous" label={DECK.previous} idle={index === 0} onClick={() => showScene(index - 1)} />
      <IconButton
        icon="next"
        label={DECK.next}
        idle={index === deck.value.length - 1}
        onClick={() => showScene(index + 1)}
      />
      <Heading />
      {scene.value.notes && (
        <button type="button" class="notes quiet" onClick={() => (dialog.value = "notes")}>
          {DECK.notes}
        </button>
      )}
      {isOwn && (
        <button type="button" class="add" onClick={addScene}>
          {DECK.add}
        </button>
      )}
      <button type="button" onClick={() => (dialog.value = "deck")}>
        {DECK.edit}
      </button>
      <IconButton icon="close" label={DECK.leave} onClick={() => (position.value = undefined)} />
    </section>
  );
}
