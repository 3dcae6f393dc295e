import type { JSX } from "preact";
import { viewOf } from "../state/place";
import { screen } from "../state/screen";
import { detour, type Where } from "../state/situation";
import { goBack, stayHere } from "../state/where";
import { Icon, IconButton } from "../ui/Icon";
import { DETOUR } from "./wording/page";

function labelOf({ piece, place }: Where): string {
  const view = viewOf(place);
  if (view.kind === "slides") return view.wayBack;
  return DETOUR.backTo(view.kind === "chart" || view.kind === "ownLine" ? view.title : piece.title);
}

/** The bar over a detour, which leads back to where the user came from. */
export function WayBack(): JSX.Element | null {
  const { kind, back } = detour.value ?? {};
  // A scene has the deck's bar, and a mode that borrows the stage has a way back in its panel.
  if (!back || kind === "scene" || (kind === "mode" && screen.value.returnsTo)) return null;
  return (
    <div class="deck-bar way-back">
      <button type="button" class="primary" onClick={goBack}>
        <Icon name="previous" />
        <span>{labelOf(back)}</span>
      </button>
      <IconButton icon="close" label={DETOUR.stay} onClick={stayHere} />
    </div>
  );
}
