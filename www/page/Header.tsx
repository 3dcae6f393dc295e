import type { JSX } from "preact";
import { at } from "../model/numbers";
import { dialog, toggleTheme, VIEW_ORDER, VIEWS, type View, view } from "../state/view";
import { canRedo, canUndo, redo, undo } from "../state/work";
import { Examples } from "./Examples";
import { FileMenu } from "./FileMenu";
import { IconButton } from "./Icon";

export function Header(): JSX.Element {
  return (
    <header>
      <h1>Relayline</h1>
      <Examples />
      <Tabs />
      <div class="tools history">
        <IconButton icon="undo" label="Undo" onClick={undo} idle={!canUndo.value} />
        <IconButton icon="redo" label="Redo" onClick={redo} idle={!canRedo.value} />
      </div>
      <div class="tools files">
        <FileMenu />
        <button type="button" onClick={() => (dialog.value = "share")}>
          Share
        </button>
      </div>
      <div class="tools settings">
        <IconButton icon="theme" label="Switch between light and dark" onClick={toggleTheme} />
        <IconButton icon="help" label="Help" onClick={() => (dialog.value = "help")} />
      </div>
    </header>
  );
}

function Tabs(): JSX.Element {
  // Arrow keys move between tabs only for those who came by keyboard. After a click they step.
  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    view.value = at(VIEW_ORDER, (VIEW_ORDER.indexOf(view.value) + direction + VIEW_ORDER.length) % VIEW_ORDER.length);
    document.getElementById(`tab-${view.value}`)?.focus();
  }

  function onClick(event: MouseEvent & { currentTarget: HTMLElement }, name: View): void {
    view.value = name;
    if (event.detail > 0) event.currentTarget.blur();
  }

  return (
    <div class="segments tabs" role="tablist" aria-label="View" onKeyDown={onKeyDown}>
      {VIEW_ORDER.map((name) => (
        <button
          key={name}
          id={`tab-${name}`}
          type="button"
          role="tab"
          aria-selected={view.value === name}
          aria-controls="view"
          tabIndex={view.value === name ? 0 : -1}
          onClick={(event) => onClick(event, name)}
        >
          {VIEWS[name]}
        </button>
      ))}
    </div>
  );
}
