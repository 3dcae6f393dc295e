import type { JSX } from "preact";
import { FAULTS } from "../state/wording";
import { ACTIONS } from "./wording/verdict";

/** The message that is shown in place of the page, if that could not start. */
export function StartFault({ reason, retry }: { reason: string; retry?: () => void }): JSX.Element {
  return (
    <div class="message">
      <p role="alert">{FAULTS.start(reason)}</p>
      {retry && (
        <button type="button" class="primary" onClick={retry}>
          {ACTIONS.again}
        </button>
      )}
    </div>
  );
}
