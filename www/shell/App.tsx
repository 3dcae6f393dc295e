// The whole page: the open view, with any dialog and notice over it.

import type { JSX } from "preact";
import { Welcome } from "../classroom/course/Welcome";
import { DeckBar } from "../classroom/deck/DeckBar";
import { DeckDialog } from "../classroom/deck/DeckDialog";
import { sceneOnScreen } from "../classroom/deck/talk";
import { ExercisesDialog } from "../classroom/exercises/ExercisesDialog";
import { Contents, Notes } from "../classroom/Heading";
import { longestNumber } from "../model/extent";
import { shown } from "../state/answers";
import { playing } from "../state/playback";
import { hasTransport, screen } from "../state/screen";
import { dialog, embedded, isChart, view } from "../state/view";
import { welcoming } from "../state/welcome";
import { Paper, paper } from "../ui/Paper";
import { verbatim, words } from "../ui/Words";
import { AsText } from "./AsText";
import { FigureDialog } from "./figures/FigureDialog";
import { Header } from "./Header";
import { Help } from "./Help";
import { Legend } from "./Legend";
import { Notation } from "./Notation";
import { Notice } from "./Notice";
import { narration } from "./narration";
import { Opened } from "./Opened";
import { OpeningDialogs } from "./OpeningDialogs";
import { Share } from "./Share";
import { Stage } from "./Stage";
import { Toolbar } from "./Toolbar";
import { Transport } from "./Transport";
import { Verdict } from "./Verdict";
import { WayBack } from "./WayBack";

const DIALOGS = {
  help: Help,
  notation: Notation,
  share: Share,
  figure: FigureDialog,
  text: AsText,
  exercises: ExercisesDialog,
  deck: DeckDialog,
  contents: Contents,
  notes: Notes,
};

export function App(): JSX.Element {
  if (paper.value) return <Paper />;
  const Open = dialog.value && DIALOGS[dialog.value];
  const Page = view.value.kind === "slides" ? view.value.Page : Workbench;
  return (
    <>
      <Page />
      {Open && <Open />}
      <OpeningDialogs />
      <Notice />
    </>
  );
}

/** The header with its tabs, and the open view under it. */
function Workbench(): JSX.Element {
  return (
    <>
      {!embedded.value && <Header />}
      <main tabIndex={-1}>
        <DeckBar />
        <WayBack />
        <Opened />
        <OpenView />
      </main>
    </>
  );
}

function OpenView(): JSX.Element {
  const open = view.value;
  const Above = open.stage?.Above;
  const Panel = welcoming.value ? Welcome : screen.value.Panel;
  return (
    <section
      id="view"
      data-screen={screen.value.name}
      class={[...(screen.value.layout ?? []), longestNumber(shown.value) > 20 ? "long-numbers" : ""].join(" ")}
      role={isChart.value ? undefined : "tabpanel"}
      aria-label={open.title}
    >
      {open.kind === "chart" ? <open.Status /> : <Verdict />}
      {Above && <Above />}
      <Stage />
      <Narration />
      <div class="panel">{Panel && <Panel />}</div>
      <div class="under-stage">
        <Legend />
        {!welcoming.value && <Toolbar />}
      </div>
      {hasTransport.value && <Transport />}
    </section>
  );
}

function Narration(): JSX.Element {
  const { title, sentence, testId } = narration.value;
  const caption = sceneOnScreen.value?.caption;
  return (
    <section class="narration">
      {!caption && (
        <h2 aria-live="polite" aria-busy={playing.value}>
          {words(title)}
        </h2>
      )}
      <p data-testid="narration" aria-live="polite" aria-atomic="true" aria-busy={playing.value}>
        {caption ? verbatim(caption) : <span data-testid={testId}>{words(sentence)}</span>}
      </p>
    </section>
  );
}
