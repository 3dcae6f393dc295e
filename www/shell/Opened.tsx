// What the page understood of the file that was opened last. It takes room of its own, and so covers nothing.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Receipt } from "../state/interfaces";
import type { Column } from "../state/opening";
import { IconButton } from "../ui/Icon";
import { citing } from "../ui/Words";
import { ColumnChoice } from "./ColumnChoice";
import { chooseColumns, type Guess, opened } from "./reading";
import { COLUMNS, OPENED } from "./wording/files";

/** Further remarks are folded away. */
const MOST_SHOWN = 2;

export function Opened(): JSX.Element {
  const receipt = opened.value?.isCurrent() ? opened.value : undefined;
  // Screen readers announce a status only if it was there before its text.
  // The same file under other columns keeps its key, and so the focus.
  return <div role="status">{receipt && <Account key={receipt.guess?.file.bytes ?? receipt} {...receipt} />}</div>;
}

function Account({ summary, remarks, lineCount, canUndo, undo, guess }: Receipt & { guess?: Guess }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.scrollIntoView({ block: "nearest" }), []);
  const lines = (texts: string[]): JSX.Element[] => texts.map((text) => <p key={text}>{citing(text)}</p>);
  return (
    <div ref={box} class="opened" data-testid="opened">
      <div>
        <p>{citing(summary)}</p>
        {guess && <Guessed {...guess} />}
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

function Guessed({ sample, sentence, fault }: Guess): JSX.Element {
  const columns = useSignal(sample.columns);

  function choose(next: Column[]): void {
    columns.value = next;
    chooseColumns(next);
  }

  return (
    <>
      {fault ? (
        <p role="alert" class="warning">
          {citing(fault)}
        </p>
      ) : (
        <p>{citing(sentence ? `${sentence} ${COLUMNS.change}` : COLUMNS.chosen)}</p>
      )}
      <ColumnChoice sample={sample} columns={columns.value} onChange={choose} />
    </>
  );
}
