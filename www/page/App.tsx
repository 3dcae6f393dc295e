import type { JSX } from "preact";
import { DeliverPanel } from "../deliver/DeliverPanel";
import { EditPanel } from "../edit/EditPanel";
import { ExercisesDialog } from "../exercises/ExercisesDialog";
import { Sheet } from "../exercises/Sheet";
import { paper } from "../exercises/state";
import { ExplainPanel } from "../explain/ExplainPanel";
import { HardnessPanel } from "../hardness/HardnessPanel";
import { Stages } from "../hardness/Stages";
import { LessonBar } from "../lesson/LessonBar";
import { lesson } from "../lesson/state";
import { Welcome } from "../lesson/Welcome";
import { longestNumber } from "../model/extent";
import { ScanPanel } from "../scan/ScanPanel";
import { shown } from "../state/answers";
import { narration } from "../state/narration";
import { playing } from "../state/playback";
import { dialog, embedded, type Screen, screen, view } from "../state/view";
import { welcoming } from "../state/welcome";
import { TryPanel } from "../try/TryPanel";
import { VIEWS } from "../wording/page";
import { AsText } from "./AsText";
import { Header } from "./Header";
import { Help } from "./Help";
import { Legend } from "./Legend";
import { Notice } from "./Notice";
import { Opened } from "./Opened";
import { Questions } from "./Questions";
import { Share } from "./Share";
import { Stage } from "./Stage";
import { Toolbar } from "./Toolbar";
import { Transport } from "./Transport";
import { Verdict } from "./Verdict";
import { words } from "./Words";

const PANELS: Record<Screen, () => JSX.Element | null> = {
  edit: EditPanel,
  explain: ExplainPanel,
  scan: ScanPanel,
  predict: ScanPanel,
  lemma: ScanPanel,
  deliver: DeliverPanel,
  try: TryPanel,
  hardness: HardnessPanel,
};

const DIALOGS = { help: Help, share: Share, text: AsText, exercises: ExercisesDialog };

export function App(): JSX.Element {
  if (paper.value) return <Sheet {...paper.value} />;
  const Open = dialog.value && DIALOGS[dialog.value];
  return (
    <>
      {!embedded.value && <Header />}
      <main tabIndex={-1}>
        {lesson.value !== undefined && <LessonBar index={lesson.value} />}
        <Opened />
        <View />
      </main>
      {Open && <Open />}
      <Questions />
      <Notice />
    </>
  );
}

function View(): JSX.Element {
  const Panel = welcoming.value ? Welcome : PANELS[screen.value];
  return (
    <div
      id="view"
      data-screen={screen.value}
      class={longestNumber(shown.value) > 20 ? "long-numbers" : undefined}
      role="tabpanel"
      aria-label={VIEWS[view.value]}
    >
      <Verdict />
      {view.value === "hardness" && <Stages />}
      <Stage />
      <Narration />
      <div class="panel">
        <Panel />
      </div>
      <div class="under-stage">
        <Legend />
        {!welcoming.value && <Toolbar />}
      </div>
      {view.value !== "edit" && view.value !== "try" && <Transport />}
    </div>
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
