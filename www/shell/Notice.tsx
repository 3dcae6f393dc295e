import type { JSX } from "preact";
import { busy } from "../state/busy";
import { dismissNotice, notice, remedy } from "../state/notice";
import { IconButton } from "../ui/Icon";
import { citing } from "../ui/Words";
import { COMMON } from "../ui/wording";

/** Shows the notice about what went wrong, or else the slow work that is under way. */
export function Notice(): JSX.Element | null {
  if (notice.value) {
    const offer = remedy.value?.text === notice.value ? remedy.value : undefined;
    const accept = (): void => {
      notice.value = undefined;
      offer?.run();
    };
    return (
      <div class="notice">
        <div>
          <p role="alert">{citing(notice.value)}</p>
          {offer && (
            <button type="button" class="remedy" onClick={accept}>
              {offer.label}
            </button>
          )}
        </div>
        <IconButton icon="close" label={COMMON.dismiss} onClick={dismissNotice} />
      </div>
    );
  }
  if (!busy.value) return null;
  return (
    <div class="notice busy">
      <p role="status">{citing(busy.value.text)}</p>
      <button type="button" onClick={busy.value.cancel}>
        {COMMON.cancel}
      </button>
    </div>
  );
}
