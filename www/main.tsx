import { startHardness } from "./hardness/actions";
import { startLesson } from "./lesson/state";
import { startInquiring } from "./state/inquiries";
import { startTrying } from "./try/actions";
import { FAULTS } from "./wording/faults";
import "./styles/index.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { listenForFiles } from "./input/files";
import { listenToKeys } from "./input/keys";
import { messageOf } from "./model/errors";
import { App } from "./page/App";
import { startScrolling } from "./page/scrolling";
import { surviveTranslation } from "./page/translation";
import { loadWasm } from "./solver/load";
import { followAddress } from "./state/address";
import { startSolving } from "./state/answers";
import { startCamera } from "./state/camera";
import { startKeeping } from "./state/keeping";
import { magnification, presenting, theme } from "./state/look";
import { startClock } from "./state/playback";
import { startPointing } from "./state/pointing";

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

async function start(root: HTMLElement): Promise<void> {
  if (typeof WebAssembly !== "object") throw new Error(FAULTS.noWasm);
  await loadWasm();
  startClock();
  followAddress();
  startSolving();
  startInquiring();
  startTrying();
  startHardness();
  startLesson();
  startCamera();
  startPointing();
  startKeeping();
  startScrolling();
  listenToKeys();
  listenForFiles();
  root.replaceChildren();
  render(<App />, root);
}

function showFault(root: HTMLElement, error: unknown): void {
  root.replaceChildren();
  render(
    <p class="message" role="alert">
      {FAULTS.start(messageOf(error))}
    </p>,
    root,
  );
}

// In a browser that is too old, public/outdated.js has replaced this element with a message.
const root = document.getElementById("app");
surviveTranslation();
effect(applyLook);
if (root) start(root).catch((error: unknown) => showFault(root, error));
