import type { JSX } from "preact";
import { at } from "../model/numbers";
import { present, presenting, toggleTheme } from "../state/look";
import { undoable } from "../state/undo";
import { dialog, VIEW_ORDER, type View, view } from "../state/view";
import { HEADER, VIEWS } from "../wording/page";
import { Examples } from "./Examples";
import { FileMenu } from "./FileMenu";
import { Icon, IconButton } from "./Icon";

export function Header(): JSX.Element {
  const history = undoable.value;
  const stop = presenting.value ? HEADER.stopPresenting : undefined;
  return (
    <header>
      <h1 translate={false}>{HEADER.name}</h1>
      <Examples />
      <Tabs />
      <div class="tools history">
        <IconButton icon="undo" label={HEADER.undo} onClick={() => history.undo()} idle={!history.canUndo.value} />
        <IconButton icon="redo" label={HEADER.redo} onClick={() => history.redo()} idle={!history.canRedo.value} />
      </div>
      <div class="tools files">
        <FileMenu />
        <button type="button" onClick={() => (dialog.value = "share")}>
          {HEADER.share}
        </button>
      </div>
      <button type="button" class="present" aria-label={stop} title={stop} onClick={() => present(!presenting.value)}>
        {stop ? <Icon name="close" /> : HEADER.present}
      </button>
      <div class="tools settings">
        <IconButton icon="theme" label={HEADER.theme} onClick={toggleTheme} />
        <IconButton icon="help" label={HEADER.help} onClick={() => (dialog.value = "help")} />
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
    <div class="segments tabs" role="tablist" aria-label={HEADER.views} onKeyDown={onKeyDown}>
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
