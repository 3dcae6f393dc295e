import type { JSX } from "preact";
import { DeliverPanel } from "../deliver/DeliverPanel";
import { EditPanel } from "../edit/EditPanel";
import { longestNumber } from "../model/extent";
import { ScanPanel } from "../scan/ScanPanel";
import { shown } from "../state/answers";
import { narration } from "../state/narration";
import { playing } from "../state/playback";
import { dialog, embedded, VIEWS, type View, view } from "../state/view";
import { Header } from "./Header";
import { Help } from "./Help";
import { Legend } from "./Legend";
import { Notice } from "./Notice";
import { Questions } from "./Questions";
import { Share } from "./Share";
import { Stage } from "./Stage";
import { Toolbar } from "./Toolbar";
import { Transport } from "./Transport";
import { Verdict } from "./Verdict";
import { words } from "./Words";

const PANELS: Record<View, () => JSX.Element | null> = { edit: EditPanel, scan: ScanPanel, deliver: DeliverPanel };

export function App(): JSX.Element {
  const Panel = PANELS[view.value];
  return (
    <>
      {!embedded.value && <Header />}
      <main>
        <div
          id="view"
          class={`${view.value} ${longestNumber(shown.value) > 20 ? "long-numbers" : ""}`}
          role="tabpanel"
          aria-label={VIEWS[view.value]}
        >
          <Verdict />
          <Stage />
          <div class="under-stage">
            <Legend />
            <Toolbar />
          </div>
          <Narration />
          <div class="panel">
            <Panel />
          </div>
          {view.value !== "edit" && <Transport />}
        </div>
      </main>
      {dialog.value === "help" && <Help />}
      {dialog.value === "share" && <Share />}
      <Questions />
      <Notice />
    </>
  );
}

function Narration(): JSX.Element {
  const { title, sentence } = narration.value;
  return (
    <section class="narration">
      <h2>{title}</h2>
      <p data-testid="narration" aria-live="polite" aria-atomic="true" aria-busy={playing.value}>
        {words(sentence)}
      </p>
    </section>
  );
}
