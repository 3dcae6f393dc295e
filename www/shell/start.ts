// Starts the state: the clock, the address, the solver and the keeping of work. None of it touches the document.

import { startClicker } from "../classroom/clicker";
import { COURSE_VIEW } from "../classroom/course/view";
import { loadOwnDeck } from "../classroom/deck/state";
import { startTalks } from "../classroom/deck/talk";
import { startSolving } from "../state/answers";
import { startCamera } from "../state/camera";
import { startKeeping } from "../state/keeping";
import { startLeeway } from "../state/leeway";
import { followEdits } from "../state/order";
import { startClock } from "../state/playback";
import { startPointing } from "../state/pointing";
import { startAsking } from "../state/questions";
import { embedded, views } from "../state/view";
import { startModeDetours } from "../state/where";
import { VIEWS } from "../views/index";
import { followAddress } from "./address";
import { isEmbedded } from "./links";

export function startState(): void {
  views.value = [...VIEWS, COURSE_VIEW];
  startClock();
  followEdits();
  startModeDetours();
  startTalks();
  embedded.value = isEmbedded(location.hash);
  for (const view of views.value) view.load?.();
  followAddress();
  loadOwnDeck();
  startClicker();
  startSolving();
  startAsking();
  startLeeway();
  for (const view of views.value) view.start?.();
  startCamera();
  startPointing();
  startKeeping();
}
