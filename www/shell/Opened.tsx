// The note that says what the page understood of a file. It stands above the view, and so covers nothing.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { OpenedFile } from "../state/file";
import type { Receipt } from "../state/interfaces";
import { piece } from "../state/situation";
import { showsPiece } from "../state/view";
import { edits } from "../state/work";
import { IconButton } from "../ui/Icon";
import { citing } from "../ui/Words";
import type { Account, Choices } from "../wasm/relayline";
import { canUndoOpening, isAsRead, lastChoice, readAgain, receipt, undoOpening } from "./reading";
import { TableChoice, withRow } from "./TableChoice";
import { DECIMAL_MARK, OPENED, TABLE } from "./wording/files";

/** This many remarks about a file are shown. Further ones are folded away. */
const MOST_SHOWN = 2;

const lines = (texts: readonly string[]): JSX.Element[] => texts.map((text) => <p key={text}>{citing(text)}</p>);

export function Opened(): JSX.Element {
  const { file } = piece.value;
  // The outer element is always there, since screen readers announce a status only if it was there before its text.
  // A file that is read again keeps its `key`, so that its note keeps the focus.
  return (
    <div role="status">
      {receipt.value?.isCurrent() ? (
        <ReceiptNote key={receipt.value} opened={receipt.value} />
      ) : (
        file &&
        showsPiece.value &&
        file.note.value !== "closed" && <FileNote key={file.read?.source.bytes ?? file} file={file} />
      )}
    </div>
  );
}

interface NoteProps {
  summary: string;
  undo: (() => void) | undefined;
  close: () => void;
  children?: ComponentChildren;
}

function Note({ summary, undo, close, children }: NoteProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.scrollIntoView({ block: "nearest" }), []);
  return (
    <div ref={box} class="opened" data-testid="opened">
      <div class="head">
        <p>{citing(summary)}</p>
        {undo && (
          <button type="button" onClick={undo}>
            {OPENED.undo}
          </button>
        )}
        <IconButton icon="close" label={OPENED.close} onClick={close} />
      </div>
      {children && <div class="body">{children}</div>}
    </div>
  );
}

function ReceiptNote({ opened }: { opened: Receipt }): JSX.Element {
  const undo = opened.canUndo() ? () => undoOpening(opened, opened.undo) : undefined;
  return <Note summary={opened.summary} undo={undo} close={() => (receipt.value = undefined)} />;
}

function FileNote({ file }: { file: OpenedFile }): JSX.Element {
  const { name, doubts, read, note } = file;
  return (
    <Note
      summary={read?.summary ?? OPENED.from(name)}
      undo={canUndoOpening() ? () => undoOpening(piece.value, edits.undo) : undefined}
      close={() => (note.value = "closed")}
    >
      {read ? (
        <Understood account={read.account} inForce={read.source.choices} note={note} />
      ) : (
        <div class="doubts">{lines([...doubts, OPENED.notKept])}</div>
      )}
    </Note>
  );
}

interface UnderstoodProps {
  account: Account;
  inForce: Choices;
  note: OpenedFile["note"];
}

function Understood({ account, inForce, note }: UnderstoodProps): JSX.Element {
  const { guess, suspects, warnings, notes, count } = account;
  const tried = lastChoice.value?.work === piece.value ? lastChoice.value : undefined;
  const choices = tried?.choices ?? inForce;
  const sample = tried?.sample ?? account.sample;
  const remarks = [...warnings, ...notes];
  const { decimalMark } = inForce;
  // The second click of a double click would answer a doubt that the user has not yet read.
  const once = (next: Choices) => (event: MouseEvent) => event.detail < 2 && readAgain(next);
  const withoutSuspects = suspects.reduce((sum, { row }) => withRow(sum, row, false), choices);
  return (
    <>
      <div class="remarks">
        {(guess || suspects.length > 0) && (
          <div class="doubts">
            {guess && <p>{citing(`${guess} ${TABLE.change}`)}</p>}
            {lines(suspects.slice(0, MOST_SHOWN).map(({ sentence }) => sentence))}
            {suspects.length > MOST_SHOWN && (
              <p>{TABLE.moreSuspects(suspects.slice(MOST_SHOWN).map(({ row }) => row))}</p>
            )}
            {suspects.length > 0 && (
              <button type="button" onClick={once(withoutSuspects)}>
                {TABLE.leaveOutSuspects(suspects.length)}
              </button>
            )}
          </div>
        )}
        {decimalMark && (
          <p>
            {DECIMAL_MARK.chosen(decimalMark)}{" "}
            <button type="button" onClick={once({ ...choices, decimalMark: decimalMark === "." ? "," : "." })}>
              {DECIMAL_MARK.swap}
            </button>
          </p>
        )}
        {lines(remarks.slice(0, MOST_SHOWN))}
        {remarks.length > MOST_SHOWN && (
          <details>
            <summary>{OPENED.more(count - MOST_SHOWN)}</summary>
            {lines(remarks.slice(MOST_SHOWN))}
          </details>
        )}
        {sample.rows.length > 0 && !isAsRead(piece.value) && <p>{TABLE.edited}</p>}
        {note.value === "open" && !guess && <p>{TABLE.ask}</p>}
        {tried?.fault && (
          <p role="alert" class="warning">
            {citing(TABLE.notInForce(tried.fault))}
          </p>
        )}
      </div>
      {sample.rows.length > 0 && (
        <details
          open={note.value === "open"}
          onToggle={({ currentTarget }) => (note.value = currentTarget.open ? "open" : "folded")}
        >
          <summary>{TABLE.summary(inForce)}</summary>
          <TableChoice sample={sample} choices={choices} onChange={readAgain} />
        </details>
      )}
    </>
  );
}
