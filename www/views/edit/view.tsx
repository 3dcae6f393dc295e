// Edit: the instance, its numbers, and who carries the message where.

import type { JSX } from "preact";
import { findAgent } from "../../model/instance";
import type { Narration } from "../../model/sentence";
import type { Frame } from "../../stage/frame";
import { drawSchedule } from "../../stage/schedule";
import { relay, shown } from "../../state/answers";
import type { View } from "../../state/interfaces";
import { agentLeeway, endLeeway } from "../../state/leeway";
import { isOpen } from "../../state/screen";
import { mode } from "../../state/view";
import { welcoming } from "../../state/welcome";
import { askForBottleneck, bottleneck, followBottleneck, reason } from "./bottleneck/state";
import { CHALLENGE_MODE } from "./challenge/mode";
import { EditPanel } from "./EditPanel";
import { EditTools } from "./EditTools";
import { EXPLAIN_MODE } from "./explain/mode";
import { EXPLAIN } from "./explain/wording";
import { narrateAgent, narrateEnd } from "./leeway/wording";
import { drawWithBottleneck, drawWithLeeway, drawWithLimit } from "./scene";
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

function draw(frame: Frame): void {
  const [leeway, end, stretch] = frame.setting.isFigure ? [] : [agentLeeway.value, endLeeway.value, bottleneck.value];
  if (leeway) drawWithLeeway(frame, relay.value, leeway);
  else if (end?.limit?.kind === "known") drawWithLimit(frame, relay.value, end.end, end.limit.value);
  else if (stretch && !end) drawWithBottleneck(frame, relay.value, stretch);
  else drawSchedule(frame, relay.value);
}

function narrate(): Narration {
  const instance = shown.value;
  const leeway = agentLeeway.value;
  const end = endLeeway.value;
  const agent = findAgent(instance, leeway?.id);
  if (leeway && agent) return narrateAgent(instance, agent, leeway);
  if (end) return narrateEnd(instance, end.end, end.limit);
  if (welcoming.value) return GREETING;
  return (instance.agents.length > 0 && reason.value) || narrateEdit(instance);
}

export const EDIT_VIEW: View = {
  name: "edit",
  title: EDIT.title,
  modes: [EXPLAIN_MODE, CHALLENGE_MODE],
  kind: "editor",
  layout: ["pins-verdict", "fills-slide"],
  Panel: EditPanel,
  draw,
  narrate,
  needs: { questions: askForBottleneck, leeway: true },
  start: followBottleneck,
  legend: () => KEYS,
  Tools: EditTools,
  verdict: { Link: HowClose },
};
