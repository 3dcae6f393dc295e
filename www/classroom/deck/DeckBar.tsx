import type { JSX } from "preact";
import { dialog } from "../../state/view";
import { IconButton } from "../../ui/Icon";
import { LECTURE } from "./lecture";
import { addScene, deck, position, scene, showScene } from "./state";
import { DECK } from "./wording";

/** Where the talk is. Present keeps only the title. */
export function DeckBar(): JSX.Element | null {
  const index = position.value;
  if (index === undefined || !scene.value) return null;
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
      <h2 aria-live="polite" data-testid="scene">
        <span>{DECK.position(index + 1, deck.value.length)}</span> <bdi translate={!isOwn}>{scene.value.title}</bdi>
      </h2>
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
