import type { JSX } from "preact";
import { isOffScene, scene } from "../classroom/deck/talk";
import { presenting } from "../state/look";
import { viewOf } from "../state/place";
import { screen } from "../state/screen";
import { detour, type Where } from "../state/situation";
import { embedded, showView, view } from "../state/view";
import { goBack, stayHere } from "../state/where";
import { Icon } from "../ui/Icon";
import { embeddedView } from "./links";
import { DETOUR } from "./wording/page";

function labelOf({ piece, place, detour }: Where): string {
  const left = viewOf(place);
  if (left.kind === "slides") return left.wayBack;
  if (detour?.kind === "scene") return DETOUR.toScene;
  if (left.kind === "chart" || left.kind === "ownLine") return DETOUR.backTo(left.title);
  return detour ? DETOUR.backTo(piece.title) : DETOUR.toOwn;
}

const backButton = (label: string, onClick: () => void, isPrimary = false): JSX.Element => (
  <button type="button" class={isPrimary ? "primary" : undefined} onClick={onClick}>
    <Icon name="previous" />
    <span>{label}</span>
  </button>
);

/** In an embedded page, leads back to the link's view from another, such as the one that "Play in Deliver" opens. */
function wayToEmbeddedView(): JSX.Element | null {
  const first = embeddedView.value;
  if (!embedded.value || !first || first === view.value) return null;
  return <div class="deck-bar way-back">{backButton(DETOUR.backTo(first.title), () => showView(first.name))}</div>;
}

/** The bar over a detour, which leads back to where the user came from. */
export function WayBack(): JSX.Element | null {
  // A scene has the deck's bar.
  if (scene.value && !isOffScene.value) return null;
  if (!detour.value) return wayToEmbeddedView();
  const { kind, back } = detour.value;
  // A mode that borrows the stage has a way back in its panel.
  if (kind === "mode" && screen.value.returnsTo) return null;
  return (
    <div class="deck-bar way-back">
      {backButton(labelOf(back), goBack, kind !== "exercise")}
      {!presenting.value && (
        <button type="button" title={DETOUR.aboutStay} onClick={stayHere}>
          {DETOUR.stay}
        </button>
      )}
    </div>
  );
}
