import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { EXPORTS, save } from "../export/save";
import { openFile } from "../state/opening";
import { Icon } from "./Icon";

export function FileMenu(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLInputElement>(null);

  function choose(action: () => void): void {
    menu.current?.hidePopover();
    action();
  }

  function onPicked({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    if (file) openFile(file);
    // So that picking the same file again is a change too.
    currentTarget.value = "";
  }

  return (
    <>
      <button type="button" popovertarget="files">
        File
        <Icon name="down" />
      </button>
      <input ref={picker} type="file" accept=".json,.csv,.tsv,.tab,.txt" hidden onChange={onPicked} />
      <div id="files" class="menu files" popover="auto" ref={menu}>
        <h2>Open</h2>
        <div class="tools">
          <button type="button" onClick={() => choose(() => picker.current?.click())}>
            Open a file…
          </button>
        </div>
        <small>
          JSON, CSV or TSV with each agent's position and range. You can also drop one here, or paste cells.
        </small>
        {EXPORTS.map(({ heading, items }) => (
          <>
            <h2>{heading}</h2>
            <div class="tools">
              {items.map((item) => (
                <button key={item.file} type="button" onClick={() => choose(() => save(item))}>
                  {item.label}
                </button>
              ))}
            </div>
          </>
        ))}
        {!globalThis.relaylineWasm && (
          <>
            <h2>Use it without a network</h2>
            <div class="tools">
              <a class="button" href="relayline.html" download>
                Download Relayline as one file
              </a>
            </div>
          </>
        )}
      </div>
    </>
  );
}
