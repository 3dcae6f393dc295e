import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { formatCount } from "../model/numbers";
import { place } from "../state/place";
import { dialog } from "../state/view";
import { committed } from "../state/work";
import { writeLink } from "../wasm/relayline";
import { Dialog } from "./Dialog";

/** Some chat and mail programs cut longer links. */
const SAFE_LENGTH = 2000;
/** Firefox opens no longer ones. */
const LONGEST = 1_000_000;

function linkTo(embed: boolean): string {
  return `${location.href.split("#")[0]}#${writeLink(committed.peek(), { ...place.peek(), embed })}`;
}

function snippet(): string {
  const source = linkTo(true).replaceAll("&", "&amp;").replaceAll('"', "%22");
  return `<iframe src="${source}" title="Relayline" width="100%" height="640" sandbox="allow-scripts" loading="lazy"></iframe>`;
}

export function Share(): JSX.Element {
  const link = useMemo(() => linkTo(false), []);
  const frame = useMemo(() => (link.length > LONGEST ? "" : snippet()), [link]);
  const isLocal = location.protocol === "file:" || ["127.0.0.1", "localhost"].includes(location.hostname);
  return (
    <Dialog title="Share" onClose={() => (dialog.value = undefined)}>
      {link.length > SAFE_LENGTH && (
        <p role="alert" class="warning">
          The link has {formatCount(link.length)} characters, and{" "}
          {frame ? `some programs cut links past ${formatCount(SAFE_LENGTH)}` : "browsers will not open it"}. Sending a
          file from the File menu is safer.
        </p>
      )}
      {frame && <Copyable label="Link to this instance, view and step" action="Copy link" text={link} />}
      {frame && <Copyable label="HTML that embeds it in a page" action="Copy HTML" text={frame} />}
      {isLocal && (
        <p>
          This page runs on your own computer. For others, replace the part before # with an address that they can
          reach.
        </p>
      )}
    </Dialog>
  );
}

function Copyable({ label, action, text }: { label: string; action: string; text: string }): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const outcome = useSignal("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = "Copied.";
    } catch {
      field.current?.select();
      outcome.value = "The browser did not allow that. The text is selected, so copy it by hand.";
    }
  }

  return (
    <>
      <label>
        {label}
        <textarea ref={field} readOnly rows={4} value={text} onFocus={(event) => event.currentTarget.select()} />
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
