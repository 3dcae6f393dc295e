import type { JSX } from "preact";
import { duplicate, remove } from "../../state/actions";
import { snap } from "../../state/camera";
import { select, selecting, selection } from "../../state/selection";
import { IconButton } from "../../ui/Icon";
import { Checkbox } from "../../ui/Inputs";
import { Palette } from "./Palette";
import { EDIT, SELECT } from "./wording";

/** The tools for a selection lie on top of the usual ones, so that the picture keeps its size when they appear. */
export function EditTools(): JSX.Element {
  const count = selection.value.size;
  const isSelecting = selecting.value || count > 1;

  function switchTool(): void {
    selecting.value = !selecting.value;
    if (!selecting.value) select();
  }

  return (
    <>
      <div class="edit-tools">
        <div inert={isSelecting}>
          <Palette />
          <Checkbox label={EDIT.snap} title={EDIT.aboutSnap} value={snap} />
        </div>
        <div inert={!isSelecting}>
          <span aria-live="polite">{SELECT.count(count)}</span>
          <IconButton icon="duplicate" label={SELECT.duplicate} idle={count === 0} onClick={() => duplicate()} />
          <IconButton icon="delete" label={SELECT.remove} idle={count === 0} onClick={() => remove()} />
        </div>
      </div>
      <button type="button" class="select" title={SELECT.about} aria-pressed={selecting.value} onClick={switchTool}>
        {SELECT.tool}
      </button>
    </>
  );
}
