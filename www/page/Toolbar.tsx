import type { JSX } from "preact";
import { ZOOM_FACTOR } from "../input/keys";
import { zoomBy } from "../state/actions";
import { fitAll, snap } from "../state/camera";
import { view } from "../state/view";
import { IconButton } from "./Icon";
import { Palette } from "./Palette";

export function Toolbar(): JSX.Element {
  return (
    <div class="toolbar">
      {view.value === "edit" && (
        <>
          <Palette />
          <label title="Drags and arrow keys move by the ticks on the line">
            <input type="checkbox" checked={snap} onChange={(event) => (snap.value = event.currentTarget.checked)} />
            Snap to grid
          </label>
        </>
      )}
      <div class="tools">
        <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(1 / ZOOM_FACTOR)} />
        <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(ZOOM_FACTOR)} />
        <button type="button" title="Show s, t and every agent" onClick={fitAll}>
          Fit
        </button>
      </div>
    </div>
  );
}
