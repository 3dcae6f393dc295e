import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { onLeaving } from "../state/leaving";
import { notice, refusal } from "../state/notice";

interface FieldProps {
  label: string;
  value: string;
  /** With it, Enter begins a new line. */
  lines?: number;
  /** Throws a `RangeError` to refuse the text. */
  accept: (text: string) => void;
}

interface Typed {
  text: string;
  refused?: boolean;
  /** Accepted because the page was hidden. The user may come back and type on. */
  isSaved?: boolean;
}

/** Text that is accepted on Enter, or on leaving the field or the page. If it is refused it stays, to be corrected. */
export function Field({ label, value, lines, accept }: FieldProps): JSX.Element {
  const draft = useSignal<Typed | undefined>(undefined);
  // A new value, as from a drag, replaces the draft.
  useLayoutEffect(() => {
    if (!draft.value?.isSaved) draft.value = undefined;
  }, [value]);

  const submit = ({ text, isSaved }: Typed): string | undefined =>
    text === value || isSaved ? undefined : refusal(() => accept(text));

  function commit(): void {
    const typed = draft.value;
    if (!typed) return;
    // The old notice goes first, because accepting the text may bring a new one.
    notice.value = undefined;
    const reason = submit(typed);
    draft.value = reason ? { text: typed.text, refused: true } : undefined;
    if (reason) notice.value = reason;
  }

  function save(): void {
    const typed = draft.value;
    if (typed && !typed.refused && !submit(typed)) draft.value = { ...typed, isSaved: true };
  }

  useLayoutEffect(() => (draft.value ? onLeaving("settle", save) : undefined));

  function onKeyDown(event: KeyboardEvent & { currentTarget: Element }): void {
    // Escape closes a dialog. Whoever presses it there means to leave, and not to throw the text away.
    const isLeaving = event.key === "Escape" && event.currentTarget.closest("dialog") !== null;
    if ((event.key === "Enter" && !lines) || isLeaving) commit();
    else if (event.key === "Escape") draft.value = notice.value = undefined;
  }

  const props = {
    "aria-label": label,
    "aria-invalid": draft.value?.refused,
    "data-settled": draft.value ? undefined : "",
    value: draft.value?.text ?? value,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => (draft.value = { text: currentTarget.value }),
    onKeyDown,
    onBlur: () => (draft.value?.refused ? undefined : commit()),
  };
  if (lines) return <textarea rows={lines} {...props} />;
  return <input type="text" autocomplete="off" autocapitalize="off" spellcheck={false} title={value} {...props} />;
}
