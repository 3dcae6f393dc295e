// The rule to defeat, help on request, and the numbers to change.

import type { JSX } from "preact";
import { Select } from "../../../ui/Inputs";
import { EditPanel } from "../EditPanel";
import { RULES } from "../explain/wording";
import { challenged, closeChallenge, hinted, showDefeat, startSmall } from "./state";
import { CHALLENGE, hintFor, NAMES } from "./wording";

export function ChallengePanel(): JSX.Element {
  const rule = challenged.value;
  const isHinted = hinted.value === rule;
  return (
    <div class="stack challenge">
      <div>
        <Select label={CHALLENGE.rule} value={challenged} options={NAMES} />
      </div>
      <small>{RULES[rule].about}</small>
      <div class="tools wide">
        <button type="button" onClick={startSmall}>
          {CHALLENGE.start}
        </button>
        <button type="button" aria-expanded={isHinted} onClick={() => (hinted.value = isHinted ? undefined : rule)}>
          {CHALLENGE.hint}
        </button>
        <button type="button" onClick={showDefeat}>
          {CHALLENGE.show}
        </button>
      </div>
      <p aria-live="polite">{isHinted && hintFor(rule)}</p>
      <EditPanel />
      <button type="button" class="link" onClick={closeChallenge}>
        {CHALLENGE.close}
      </button>
    </div>
  );
}
