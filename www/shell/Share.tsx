import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { linkTo, NOWHERE, place } from "../state/place";
import { concealed, dialog, exerciseView, view } from "../state/view";
import { Dialog } from "../ui/Dialog";
import { Checkbox } from "../ui/Inputs";
import type { Place } from "../wasm/relayline";
import { SHARE } from "./wording/files";
import { HEADER } from "./wording/page";

/** Some chat and mail programs cut longer links. */
const SAFE_LENGTH = 2000;
/** Firefox opens no longer ones. */
const LONGEST = 1_000_000;

const address = (place: Place): string => `${location.href.split("#")[0]}#${linkTo(place)}`;

function snippet(place: Place): string {
  const source = address({ ...place, embed: true })
    .replaceAll("&", "&amp;")
    .replaceAll('"', "%22");
  return `<iframe src="${source}" title="${HEADER.name}" width="100%" height="640" sandbox="allow-scripts" loading="lazy"></iframe>`;
}

export function Share(): JSX.Element {
  const here = place.peek();
  const asExercise = useSignal(concealed.peek());
  const [link, frame] = useMemo(() => {
    const shared = asExercise.value
      ? { ...NOWHERE, view: exerciseView.value.name, exercise: true }
      : { ...here, exercise: here.exercise && !concealed.peek(), embed: false };
    const link = address(shared);
    return [link, link.length > LONGEST ? "" : snippet(shared)];
  }, [asExercise.value]);
  const isLocal = location.protocol === "file:" || ["127.0.0.1", "localhost"].includes(location.hostname);
  return (
    <Dialog title={SHARE.title} onClose={() => (dialog.value = undefined)}>
      {link.length > SAFE_LENGTH && (
        <p role="alert" class="warning">
          {frame ? SHARE.long(link.length, SAFE_LENGTH) : SHARE.tooLong(link.length)}
        </p>
      )}
      {!here.lesson && !view.value.own && <Checkbox label={SHARE.asExercise} value={asExercise} />}
      {frame && (
        <Copyable key={link} label={here.lesson ? SHARE.lessonLink : SHARE.link} action={SHARE.copyLink} text={link} />
      )}
      {frame && <Copyable key={frame} label={SHARE.frame} action={SHARE.copyFrame} text={frame} />}
      {isLocal && <p>{SHARE.local}</p>}
    </Dialog>
  );
}

function Copyable({ label, action, text }: { label: string; action: string; text: string }): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const outcome = useSignal("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = SHARE.copied;
    } catch {
      field.current?.select();
      // A frame is refused the clipboard, but may still copy its selection.
      outcome.value = document.execCommand("copy") ? SHARE.copied : SHARE.notCopied;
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
