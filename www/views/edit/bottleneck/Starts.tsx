import type { JSX } from "preact";
import { shown } from "../../../state/answers";
import { words } from "../../../ui/Words";
import { bottleneck } from "./state";
import { tellStart, WHY_NOT } from "./wording";

/** The reason, case by case. A single case is in the sentence already. */
export function Starts(): JSX.Element | null {
  const { starts = [], startCount = 0 } = bottleneck.value ?? {};
  if (startCount < 2) return null;
  return (
    <ul class="starts">
      {starts.map((start) => (
        <li key={start.agent}>{words(tellStart(shown.value, start))}</li>
      ))}
      {startCount > starts.length && <li>{WHY_NOT.moreStarts(startCount - starts.length)}</li>}
    </ul>
  );
}
