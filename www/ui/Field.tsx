import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { notice, refusal } from "../state/notice";

interface FieldProps {
  label: string;
  value: string;
  /** Throws a `RangeError` to refuse the text. */
  accept: (text: string) => void;
}

/** Text that is accepted on Enter or on leaving. If it is refused it stays, to be corrected. */
export function Field({ label, value, accept }: FieldProps): JSX.Element {
  const draft = useSignal<{ text: string; refused?: boolean } | undefined>(undefined);
  // A new value, as from a drag, replaces the draft.
  useLayoutEffect(() => {
    draft.value = undefined;
  }, [value]);

  function commit(): void {
    const text = draft.value?.text;
    if (text === undefined) return;
    const reason = text === value ? undefined : refusal(() => accept(text));
    draft.value = reason ? { text, refused: true } : undefined;
    notice.value = reason;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter") commit();
    else if (event.key === "Escape") draft.value = notice.value = undefined;
  }

  return (
    <input
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      aria-label={label}
      aria-invalid={draft.value?.refused}
      value={draft.value?.text ?? value}
      title={value}
      data-settled={draft.value ? undefined : ""}
      onInput={(event) => (draft.value = { text: event.currentTarget.value })}
      onKeyDown={onKeyDown}
      onBlur={() => (draft.value?.refused ? undefined : commit())}
    />
  );
}
