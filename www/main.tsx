// First, so that the styles of the views come after it.

import { startDecks } from "./classroom/deck/state";
import { startClicker } from "./shell/input/clicker";
import "./shell/styles/index.css";
import { effect } from "@preact/signals";
import { type JSX, render } from "preact";
import { startLesson } from "./classroom/lesson/state";
import { messageOf } from "./model/errors";
import { App } from "./shell/App";
import { followAddress } from "./shell/address";
import { listenForFiles } from "./shell/input/files";
import { listenToKeys } from "./shell/input/keys";
import { closeMenusOnOutsidePress } from "./shell/input/menus";
import { StartFault } from "./shell/StartFault";
import { startScrolling } from "./shell/scrolling";
import { surviveTranslation } from "./shell/translation";
import { loadWasm } from "./solver/load";
import { startSolving } from "./state/answers";
import { startCamera } from "./state/camera";
import { startInquiring } from "./state/inquiries";
import { startKeeping } from "./state/keeping";
import { listenForLeaving } from "./state/leaving";
import { magnification, presenting, theme } from "./state/look";
import { startClock } from "./state/playback";
import { startPointing } from "./state/pointing";
import { views } from "./state/view";
import { FAULTS } from "./state/wording";
import { COMMON } from "./ui/wording";
import { VIEWS } from "./views";

function applyLook(): void {
  const { name, agents: _, isBold: __, ...colours } = theme.value;
  const { style } = document.documentElement;
  style.colorScheme = name;
  style.setProperty("--magnification", `${magnification.value}`);
  document.documentElement.toggleAttribute("data-presenting", presenting.value);
  for (const [key, colour] of Object.entries(colours)) {
    style.setProperty(`--${key.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`, colour);
  }
}

function start(): void {
  views.value = VIEWS;
  startClock();
  followAddress();
  startDecks();
  startClicker();
  startSolving();
  startInquiring();
  for (const view of VIEWS) view.start?.();
  startLesson();
  startCamera();
  startPointing();
  startKeeping();
  startScrolling();
  listenForLeaving();
  listenToKeys();
  listenForFiles();
  closeMenusOnOutsidePress();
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
effect(applyLook);
if (root) load(root).catch((error: unknown) => show(root, <StartFault reason={messageOf(error)} />));
