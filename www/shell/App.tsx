import type { JSX } from "preact";
import { DeckBar } from "../classroom/deck/DeckBar";
import { DeckDialog } from "../classroom/deck/DeckDialog";
import { ExercisesDialog } from "../classroom/exercises/ExercisesDialog";
import { Sheet } from "../classroom/exercises/Sheet";
import { paper } from "../classroom/exercises/state";
import { LessonBar } from "../classroom/lesson/LessonBar";
import { lesson } from "../classroom/lesson/state";
import { Welcome } from "../classroom/lesson/Welcome";
import { longestNumber } from "../model/extent";
import { shown } from "../state/answers";
import { playing } from "../state/playback";
import { hasTransport, screen } from "../state/screen";
import { dialog, embedded, isChart, view } from "../state/view";
import { welcoming } from "../state/welcome";
import { words } from "../ui/Words";
import { AsText } from "./AsText";
import { FigureDialog } from "./figures/FigureDialog";
import { Header } from "./Header";
import { Help } from "./Help";
import { Legend } from "./Legend";
import { Notation } from "./Notation";
import { Notice } from "./Notice";
import { narration } from "./narration";
import { Opened } from "./Opened";
import { Questions } from "./Questions";
import { Share } from "./Share";
import { Stage } from "./Stage";
import { Toolbar } from "./Toolbar";
import { Transport } from "./Transport";
import { Verdict } from "./Verdict";

const DIALOGS = {
  help: Help,
  notation: Notation,
  share: Share,
  figure: FigureDialog,
  text: AsText,
  exercises: ExercisesDialog,
  deck: DeckDialog,
};

export function App(): JSX.Element {
  if (paper.value) return <Sheet {...paper.value} />;
  const Open = dialog.value && DIALOGS[dialog.value];
  return (
    <>
      {!embedded.value && <Header />}
      <main tabIndex={-1}>
        <DeckBar />
        {lesson.value !== undefined && <LessonBar index={lesson.value} />}
        <Opened />
        <OpenView />
      </main>
      {Open && <Open />}
      <Questions />
      <Notice />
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
  const { title, sentence } = narration.value;
  return (
    <section class="narration">
      <h2 aria-live="polite" aria-busy={playing.value}>
        {words(title)}
      </h2>
      <p data-testid="narration" aria-live="polite" aria-atomic="true" aria-busy={playing.value}>
        {words(sentence)}
      </p>
    </section>
  );
}
