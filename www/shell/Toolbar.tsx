import type { JSX } from "preact";
import { panStep, ZOOM_FACTOR, zoomBy } from "../state/actions";
import { canFollow, fitAll, follow, isFitted } from "../state/camera";
import { screen } from "../state/screen";
import { dialog, showsPiece } from "../state/view";
import { IconButton } from "../ui/Icon";
import { TOOLBAR } from "./wording/page";

export function Toolbar(): JSX.Element {
  const { Tools } = screen.value;
  return (
    <div class="toolbar">
      {Tools && <Tools />}
      <div class="tools">
        {showsPiece.value && <Camera />}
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
      {canFollow.value && (
        <button type="button" title={TOOLBAR.aboutFollow} onClick={follow}>
          {TOOLBAR.follow}
        </button>
      )}
    </>
  );
}
