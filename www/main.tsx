import { followDevice } from "./shell/device";
import { guardDoubleTaps } from "./shell/input/taps";
import { startPresenting } from "./shell/presenting";
import { startSheets } from "./shell/sheets";
import { startState } from "./shell/start";
import "./styles.css";
import { type JSX, render } from "preact";
import { messageOf } from "./model/errors";
import { App } from "./shell/App";
import { listenForFiles } from "./shell/input/files";
import { listenToKeys } from "./shell/input/keys";
import { closeMenusOnOutsidePress } from "./shell/input/menus";
import { StartFault } from "./shell/StartFault";
import { startScrolling } from "./shell/scrolling";
import { surviveTranslation } from "./shell/translation";
import { loadWasm } from "./solver/load";
import { listenForLeaving } from "./state/leaving";
import { FAULTS } from "./state/wording";
import { COMMON } from "./ui/wording";

function start(): void {
  startState();
  startSheets();
  startPresenting();
  startScrolling();
  listenForLeaving();
  listenToKeys();
  listenForFiles();
  closeMenusOnOutsidePress();
  guardDoubleTaps();
}

function show(root: HTMLElement, page: JSX.Element): void {
  render(null, root);
  root.replaceChildren();
  render(page, root);
}

async function load(root: HTMLElement): Promise<void> {
  if (typeof WebAssembly !== "object") throw new Error(FAULTS.noWasm);
  for (;;) {
    const reason = await loadWasm().catch(messageOf);
    if (reason === undefined) break;
    // A reload without a network would put the browser's own error page in place of this one.
    await new Promise<void>((retry) => show(root, <StartFault reason={reason} retry={() => retry()} />));
    show(root, <p class="message">{COMMON.working}</p>);
  }
  start();
  show(root, <App />);
}

// In a browser that is too old, public/outdated.js has replaced this element with a message.
const root = document.getElementById("app");
surviveTranslation();
followDevice();
if (root) load(root).catch((error: unknown) => show(root, <StartFault reason={messageOf(error)} />));
