// What the page understood of the file that was opened last. It takes room of its own, and so covers nothing.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Receipt } from "../state/screen";
import { IconButton } from "../ui/Icon";
import { citing } from "../ui/Words";
import { opened } from "./reading";
import { OPENED } from "./wording/files";

/** Further remarks are folded away. */
const MOST_SHOWN = 2;

export function Opened(): JSX.Element {
  const receipt = opened.value?.isCurrent() ? opened.value : undefined;
  // Screen readers announce a status only if it was there before its text.
  return <div role="status">{receipt && <Account key={receipt} {...receipt} />}</div>;
}

function Account({ summary, remarks, lineCount, canUndo, undo }: Receipt): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.scrollIntoView({ block: "nearest" }), []);
  const lines = (texts: string[]): JSX.Element[] => texts.map((text) => <p key={text}>{citing(text)}</p>);
  return (
    <div ref={box} class="opened" data-testid="opened">
      <div>
        <p>{citing(summary)}</p>
        {lines(remarks.slice(0, MOST_SHOWN))}
        {remarks.length > MOST_SHOWN && (
          <details>
            <summary>{OPENED.more(lineCount - MOST_SHOWN)}</summary>
            {lines(remarks.slice(MOST_SHOWN))}
          </details>
        )}
      </div>
      {canUndo() && (
        <button type="button" aria-label={OPENED.undoInFull} onClick={undo}>
          {OPENED.undo}
        </button>
      )}
      <IconButton icon="close" label={OPENED.close} onClick={() => (opened.value = undefined)} />
    </div>
  );
}
