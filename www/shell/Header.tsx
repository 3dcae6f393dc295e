import type { JSX } from "preact";
import { at } from "../model/numbers";
import type { View } from "../state/interfaces";
import { presenting, toggleTheme } from "../state/look";
import { dialog, showView, tabs, undoable, view } from "../state/view";
import { Icon, IconButton } from "../ui/Icon";
import { present } from "../ui/present";
import { Examples } from "./Examples";
import { FileMenu } from "./FileMenu";
import { Learn } from "./Learn";
import { HEADER } from "./wording/page";

export function Header(): JSX.Element {
  const history = undoable.value;
  const stop = presenting.value ? HEADER.stopPresenting : undefined;
  return (
    <header>
      <h1 translate={false}>{HEADER.name}</h1>
      <Examples />
      <Learn />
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
      <button
        type="button"
        class="present quiet"
        aria-label={stop}
        title={stop}
        onClick={() => present(!presenting.value)}
      >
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
  const all = tabs.value;
  const entry = all.includes(view.value) ? view.value : at(all, 0);

  // Arrow keys move between the tabs only if the keyboard brought the focus there. A click takes the focus off again,
  // so that they step.
  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    showView(at(all, (all.indexOf(entry) + direction + all.length) % all.length).name);
    document.getElementById(`tab-${view.value.name}`)?.focus();
  }

  function onClick(event: MouseEvent & { currentTarget: HTMLElement }, tab: View): void {
    showView(tab.name);
    if (event.detail > 0) event.currentTarget.blur();
  }

  return (
    <div class="segments tabs" role="tablist" aria-label={HEADER.views} onKeyDown={onKeyDown}>
      {all.map((tab) => (
        <button
          key={tab.name}
          id={`tab-${tab.name}`}
          type="button"
          role="tab"
          aria-selected={view.value === tab}
          aria-controls="view"
          tabIndex={entry === tab ? 0 : -1}
          onClick={(event) => onClick(event, tab)}
        >
          {tab.title}
        </button>
      ))}
    </div>
  );
}
