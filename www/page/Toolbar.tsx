import type { JSX } from "preact";
import { panStep, ZOOM_FACTOR, zoomBy } from "../state/actions";
import { fitAll, isFitted, snap } from "../state/camera";
import { dialog, screen } from "../state/view";
import { TOOLBAR } from "../wording/page";
import { IconButton } from "./Icon";
import { Checkbox } from "./Inputs";
import { Palette } from "./Palette";

export function Toolbar(): JSX.Element {
  return (
    <div class="toolbar">
      {screen.value === "edit" && (
        <>
          <Palette />
          <Checkbox label={TOOLBAR.snap} title={TOOLBAR.aboutSnap} value={snap} />
        </>
      )}
      <div class="tools">
        {screen.value !== "hardness" && <Camera />}
        <button type="button" onClick={() => (dialog.value = "text")}>
          {TOOLBAR.asText}
        </button>
      </div>
    </div>
  );
}

function Camera(): JSX.Element {
  return (
    <>
      {!isFitted.value && (
        <>
          <IconButton icon="previous" label={TOOLBAR.panLeft} onClick={() => panStep(-1)} />
          <IconButton icon="next" label={TOOLBAR.panRight} onClick={() => panStep(1)} />
        </>
      )}
      <IconButton icon="minus" label={TOOLBAR.zoomOut} onClick={() => zoomBy(1 / ZOOM_FACTOR)} />
      <IconButton icon="plus" label={TOOLBAR.zoomIn} onClick={() => zoomBy(ZOOM_FACTOR)} />
      <button type="button" title={TOOLBAR.aboutFit} onClick={fitAll}>
        {TOOLBAR.fit}
      </button>
    </>
  );
}
