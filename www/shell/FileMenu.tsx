import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { isSandboxed } from "../state/sandbox";
import { Icon } from "../ui/Icon";
import { COMMON } from "../ui/wording";
import { offered, save } from "./exports";
import { openFile } from "./reading";
import { FILES } from "./wording/files";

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
        {FILES.menu}
        <Icon name="down" />
      </button>
      <input ref={picker} type="file" accept=".json,.csv,.tsv,.tab,.txt" hidden onChange={onPicked} />
      <div id="files" class="menu files" popover="auto" ref={menu}>
        <h2>{FILES.open}</h2>
        <div class="tools">
          <button type="button" onClick={() => choose(() => picker.current?.click())}>
            {FILES.pick}
          </button>
        </div>
        <small>{FILES.aboutFiles}</small>
        {isSandboxed ? <small>{COMMON.sandboxed}</small> : <Downloads choose={choose} />}
      </div>
    </>
  );
}

function Downloads({ choose }: { choose: (action: () => void) => void }): JSX.Element {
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
        </>
      ))}
      {!globalThis.relaylineWasm && (
        <>
          <h2>{FILES.offline}</h2>
          <div class="tools">
            <a class="button" href="relayline.html" download>
              {FILES.oneFile}
            </a>
          </div>
        </>
      )}
    </>
  );
}
