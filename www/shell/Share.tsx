import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { switched } from "../state/fields";
import { isUnansweredExercise } from "../state/hiding";
import { addressOf, EXERCISE, linkTo, openFields, place, SAFE_LINK_LENGTH } from "../state/place";
import { dialog, isChart, showsPiece } from "../state/view";
import { Copyable } from "../ui/Copyable";
import { Dialog } from "../ui/Dialog";
import { Checkbox } from "../ui/Inputs";
import type { Place } from "../wasm/relayline";
import { SHARE } from "./wording/files";
import { HEADER } from "./wording/page";

/** Firefox opens no link with more characters than this. */
const LONGEST = 1_000_000;

const address = (place: Place): string => addressOf(linkTo(place));

function snippet(place: Place): string {
  const source = address({ ...place, embed: "1" })
    .replaceAll("&", "&amp;")
    .replaceAll('"', "%22");
  return `<iframe src="${source}" title="${HEADER.name}" width="100%" height="640" sandbox="allow-scripts" loading="lazy"></iframe>`;
}

/** The present place, with its answers hidden or not. The box "as an exercise" decides about an open exercise. */
function placeToShare(hides: boolean): Place {
  const here = place.peek();
  const telling = hides ? openFields.peek().flatMap((field) => (field.tellsAnswer?.() ? field.keys : [])) : [];
  return {
    ...here,
    ...Object.fromEntries(telling.map((key) => [key, undefined])),
    exercise: isUnansweredExercise.peek() ? undefined : here.exercise,
    hide: hides ? (here.hide ?? "1") : undefined,
  };
}

export function Share(): JSX.Element {
  const asExercise = useSignal(isUnansweredExercise.peek());
  const hides = useSignal(place.peek().hide !== undefined);
  const presents = useSignal(false);
  const [link, frame] = useMemo(() => {
    const what = asExercise.value ? EXERCISE : placeToShare(hides.value);
    const shared = { ...what, present: switched(presents.value) };
    const link = address(shared);
    return [link, link.length > LONGEST ? "" : snippet(shared)];
  }, [asExercise.value, hides.value, presents.value]);
  const isLocal = location.protocol === "file:" || ["127.0.0.1", "localhost"].includes(location.hostname);
  return (
    <Dialog title={SHARE.title} onClose={() => (dialog.value = undefined)}>
      {link.length > SAFE_LINK_LENGTH && (
        <p role="alert" class="warning">
          {frame ? SHARE.long(link.length, SAFE_LINK_LENGTH) : SHARE.tooLong(link.length)}
        </p>
      )}
      {showsPiece.value && <Checkbox label={SHARE.asExercise} value={asExercise} />}
      {!isChart.value && !asExercise.value && <Checkbox label={SHARE.hide} value={hides} />}
      <Checkbox label={SHARE.present} value={presents} />
      {frame && (
        <Copyable key={link} label={isChart.value ? SHARE.chartLink : SHARE.link} action={SHARE.copyLink} text={link} />
      )}
      {frame && <Copyable key={frame} label={SHARE.frame} action={SHARE.copyFrame} text={frame} />}
      {isLocal && <p>{SHARE.local}</p>}
    </Dialog>
  );
}
