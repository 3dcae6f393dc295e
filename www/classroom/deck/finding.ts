// Finding a scene again. An entry of the browser's history may be older than a change to the deck, so the index that it
// holds may now be that of another scene.

import type { Talk } from "../../state/situation";
import type { Deck, DeckScene } from "./format";

/** A link begins with the checksum of its instance and with its place, so its start tells it from others. */
const startOf = ({ link }: DeckScene): string => link.slice(0, 200);

export const talkAt = (deck: string, index: number, scene: DeckScene): Talk => ({
  deck,
  scene: index,
  title: scene.title,
  linkStart: startOf(scene),
});

/** The present index of a talk's scene, or `undefined` if it was removed. Its title or its link may have changed. */
export function findScene(scenes: Deck, talk: Talk): number | undefined {
  const likeness = (scene: DeckScene): number =>
    2 * Number(startOf(scene) === talk.linkStart) + Number(scene.title === talk.title);
  const alike = scenes
    .map((scene, index) => ({ index, likeness: likeness(scene), distance: Math.abs(index - talk.scene) }))
    .filter(({ likeness }) => likeness > 0);
  return alike.sort((a, b) => b.likeness - a.likeness || a.distance - b.distance)[0]?.index;
}
