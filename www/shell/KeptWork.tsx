import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { formatTime } from "../model/numbers";
import { forget, keptWork, loadKept } from "../state/keeping";
import { notice } from "../state/notice";
import { openPiece } from "../state/opening";
import { FAULTS } from "../state/wording";
import { IconButton } from "../ui/Icon";
import { MENU } from "./wording/page";

export function KeptWork({ choose }: { choose: (open: () => void) => void }): JSX.Element | null {
  const doomed = useSignal<string | undefined>(undefined);
  if (keptWork.value.length === 0) return null;

  function open(id: string): void {
    const piece = loadKept(id);
    if (piece) openPiece(piece);
    else notice.value = FAULTS.keptDamaged;
  }

  return (
    <section class="kept">
      <h2>{MENU.kept}</h2>
      <ul>
        {keptWork.value.map(({ id, title, agents, saved }) => (
          <li key={id}>
            <button type="button" class="choice" onClick={() => choose(() => open(id))}>
              <b translate={false}>{title}</b>
              <small>{MENU.keptDetail(agents, formatTime(saved))}</small>
            </button>
            {doomed.value === id ? (
              <button type="button" class="warning" onClick={() => forget(id)}>
                {MENU.forgetForGood}
              </button>
            ) : (
              <IconButton icon="delete" label={MENU.forget(title)} onClick={() => (doomed.value = id)} />
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
