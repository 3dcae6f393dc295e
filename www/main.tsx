import "./styles/index.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { listenForFiles } from "./input/files";
import { listenToKeys } from "./input/keys";
import { messageOf } from "./model/errors";
import { App } from "./page/App";
import { loadWasm } from "./solver/load";
import { followAddress } from "./state/address";
import { startSolving } from "./state/answers";
import { startCamera } from "./state/camera";
import { startKeeping } from "./state/keeping";
import { startClock } from "./state/playback";
import { startPointing } from "./state/pointing";
import { theme } from "./state/view";

function applyTheme(): void {
  const { name, agents: _, ...colours } = theme.value;
  const { style } = document.documentElement;
  style.colorScheme = name;
  for (const [key, colour] of Object.entries(colours)) {
    style.setProperty(`--${key.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`, colour);
  }
}

async function start(root: HTMLElement): Promise<void> {
  if (typeof WebAssembly !== "object")
    throw new Error("It needs WebAssembly, which this browser lacks or has switched off.");
  await loadWasm();
  startClock();
  followAddress();
  startSolving();
  startCamera();
  startPointing();
  startKeeping();
  listenToKeys();
  listenForFiles();
  root.replaceChildren();
  render(<App />, root);
}

const root = document.getElementById("app") ?? document.body;
effect(applyTheme);
start(root).catch((error: unknown) => {
  const reason = messageOf(error);
  root.replaceChildren();
  render(
    <p class="message" role="alert">
      Relayline could not start. {reason}
    </p>,
    root,
  );
});
