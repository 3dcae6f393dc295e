import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { counted } from "../model/numbers";
import { forget, keptWork, openKept } from "../state/keeping";
import { notice } from "../state/notice";
import { IconButton } from "./Icon";

const WHEN = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "medium" });

export function KeptWork({ choose }: { choose: (open: () => void) => void }): JSX.Element | null {
  const doomed = useSignal<string | undefined>(undefined);
  if (keptWork.value.length === 0) return null;

  function open(id: string): void {
    if (!openKept(id)) notice.value = "This work is no longer whole in the browser's storage.";
  }

  return (
    <section class="kept">
      <h2>Your work, kept in this browser</h2>
      <ul>
        {keptWork.value.map(({ id, title, agents, saved }) => (
          <li key={id}>
            <button type="button" class="choice" onClick={() => choose(() => open(id))}>
              <b>{title}</b>
              <small>
                {counted(agents, "agent")}, {WHEN.format(saved)}
              </small>
            </button>
            {doomed.value === id ? (
              <button type="button" class="warning" onClick={() => forget(id)}>
                Forget for good
              </button>
            ) : (
              <IconButton icon="delete" label={`Forget ${title}`} onClick={() => (doomed.value = id)} />
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
