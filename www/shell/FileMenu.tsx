import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { isSandboxed } from "../state/sandbox";
import { piece } from "../state/situation";
import { dialog } from "../state/view";
import { Icon } from "../ui/Icon";
import { COMMON } from "../ui/wording";
import { FIGURE_EXPORTS, offered, save } from "./exports";
import { defaultRemarks } from "./figures/plan";
import { FIGURES } from "./figures/wording";
import { openFile } from "./reading";
import { FILES, TABLE } from "./wording/files";

export function FileMenu(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLInputElement>(null);

  const isOpen = useSignal(false);
  const { file } = piece.value;

  function choose(action: () => void): void {
    menu.current?.hidePopover();
    action();
  }

  function onPicked({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    if (file) openFile(file);
    // Without this, picking the same file again would fire no event.
    currentTarget.value = "";
  }

  return (
    <>
      <button type="button" popovertarget="files">
        {FILES.menu}
        <Icon name="down" />
      </button>
      <input ref={picker} type="file" accept=".json,.csv,.tsv,.tab,.txt" hidden onChange={onPicked} />
      <div
        id="files"
        class="menu files"
        popover="auto"
        ref={menu}
        onToggle={(event) => (isOpen.value = event.newState === "open")}
      >
        <h2>{FILES.open}</h2>
        <div class="tools">
          <button type="button" onClick={() => choose(() => picker.current?.click())}>
            {FILES.pick}
          </button>
          {file && file.read?.account.sample.rows.length !== 0 && (
            <button type="button" onClick={() => choose(() => (file.note.value = "open"))}>
              {TABLE.reopen}
            </button>
          )}
        </div>
        <small>{FILES.aboutFiles}</small>
        {isSandboxed ? <small>{COMMON.sandboxed}</small> : <Downloads choose={choose} isOpen={isOpen.value} />}
      </div>
    </>
  );
}

interface MenuProps {
  choose: (action: () => void) => void;
  isOpen: boolean;
}

/**
 * The button for the preview, and what a figure would leave out. The buttons above save at once, so this is the place
 * to warn.
 */
function FigureExtras({ choose, isOpen }: MenuProps): JSX.Element {
  const remarks = isOpen ? defaultRemarks() : [];
  return (
    <>
      <div class="tools">
        <button type="button" onClick={() => choose(() => (dialog.value = "figure"))}>
          {FIGURES.open}
        </button>
      </div>
      {remarks.length > 0 && <small>{remarks.join(" ")}</small>}
    </>
  );
}

function Downloads({ choose, isOpen }: MenuProps): JSX.Element {
  return (
    <>
      {offered.value.map(({ heading, items }) => (
        <>
          <h2>{heading}</h2>
          <div class="tools">
            {items.map((item) => (
              <button key={item.file} type="button" onClick={() => choose(() => save(item))}>
                {item.label}
              </button>
            ))}
          </div>
          {items === FIGURE_EXPORTS.items && <FigureExtras choose={choose} isOpen={isOpen} />}
        </>
      ))}
      {!globalThis.relaylineWasm && (
        <>
          <h2>{FILES.offline}</h2>
          <div class="tools">
            <a class="button" href="relayline.html" download="relayline.html">
              {FILES.oneFile}
            </a>
          </div>
        </>
      )}
    </>
  );
}
