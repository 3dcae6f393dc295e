// Edit: the instance, its numbers, and who carries the message where.

import type { JSX } from "preact";
import { drawSchedule } from "../../stage/schedule";
import { relay, shown } from "../../state/answers";
import type { View } from "../../state/interfaces";
import { isOpen } from "../../state/screen";
import { mode } from "../../state/view";
import { welcoming } from "../../state/welcome";
import { CHALLENGE_MODE } from "./challenge/mode";
import { EditPanel } from "./EditPanel";
import { EditTools } from "./EditTools";
import { EXPLAIN_MODE } from "./explain/mode";
import { EXPLAIN } from "./explain/wording";
import { EDIT, GREETING, KEYS, narrateEdit } from "./wording";

function HowClose(): JSX.Element {
  const isExplained = isOpen(EXPLAIN_MODE.name);
  const toggle = (): unknown => (mode.value = isExplained ? undefined : EXPLAIN_MODE.name);
  return (
    <button type="button" class="link" aria-pressed={isExplained} onClick={toggle}>
      {EXPLAIN.open}
    </button>
  );
}

export const EDIT_VIEW: View = {
  name: "edit",
  title: EDIT.title,
  modes: [EXPLAIN_MODE, CHALLENGE_MODE],
  kind: "editor",
  layout: ["pins-verdict", "fills-slide"],
  Panel: EditPanel,
  draw: (frame) => drawSchedule(frame, relay.value),
  narrate: () => (welcoming.value ? GREETING : narrateEdit(shown.value)),
  legend: () => KEYS,
  Tools: EditTools,
  verdict: { Link: HowClose },
};
