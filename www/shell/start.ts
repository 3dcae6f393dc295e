// Starts all that goes on behind the page. None of it touches the document, so tests run it in Node.

import { startClicker } from "../classroom/clicker";
import { startRemembering } from "../classroom/course/state";
import { startDecks } from "../classroom/deck/state";
import { startSolving } from "../state/answers";
import { startCamera } from "../state/camera";
import { startKeeping } from "../state/keeping";
import { startLeeway } from "../state/leeway";
import { startClock } from "../state/playback";
import { startPointing } from "../state/pointing";
import { startAsking } from "../state/questions";
import { views } from "../state/view";
import { VIEWS } from "../views/index";
import { followAddress } from "./address";

export function startState(): void {
  views.value = VIEWS;
  startClock();
  followAddress();
  startDecks();
  startClicker();
  startSolving();
  startAsking();
  startLeeway();
  for (const view of VIEWS) view.start?.();
  startRemembering();
  startCamera();
  startPointing();
  startKeeping();
}
