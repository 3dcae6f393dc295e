import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { COMMON } from "./wording";

/** A text with a button that copies it. */
export function Copyable({ label, action, text }: { label: string; action: string; text: string }): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const outcome = useSignal("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = COMMON.copied;
    } catch {
      field.current?.select();
      // A frame is refused the clipboard, but may still copy its selection.
      outcome.value = document.execCommand("copy") ? COMMON.copied : COMMON.notCopied;
    }
  }

  return (
    <>
      <label>
        {label}
        <textarea
          ref={field}
          translate={false}
          readOnly
          rows={4}
          value={text}
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
      <div class="tools">
        <button type="button" onClick={copy}>
          {action}
        </button>
        <span role="status">{outcome}</span>
      </div>
    </>
  );
}
