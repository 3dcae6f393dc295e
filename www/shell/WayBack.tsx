import type { JSX } from "preact";
import { scene } from "../classroom/deck/talk";
import { viewOf } from "../state/place";
import { screen } from "../state/screen";
import { detour, type Where } from "../state/situation";
import { goBack, stayHere } from "../state/where";
import { Icon, IconButton } from "../ui/Icon";
import { DETOUR } from "./wording/page";

function labelOf({ piece, place, detour }: Where): string {
  const view = viewOf(place);
  if (view.kind === "slides") return view.wayBack;
  if (detour?.kind === "scene") return DETOUR.toScene;
  if (view.kind === "chart" || view.kind === "ownLine") return DETOUR.backTo(view.title);
  return detour ? DETOUR.backTo(piece.title) : DETOUR.toOwn;
}

/** The bar over a detour, which leads back to where the user came from. */
export function WayBack(): JSX.Element | null {
  const { kind, back } = detour.value ?? {};
  // A scene has the deck's bar, and a mode that borrows the stage has a way back in its panel.
  if (!back || (kind === "scene" && scene.value) || (kind === "mode" && screen.value.returnsTo)) return null;
  return (
    <div class="deck-bar way-back">
      <button type="button" class={kind === "exercise" ? undefined : "primary"} onClick={goBack}>
        <Icon name="previous" />
        <span>{labelOf(back)}</span>
      </button>
      <IconButton icon="close" label={DETOUR.stay} onClick={stayHere} />
    </div>
  );
}
