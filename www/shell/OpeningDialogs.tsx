// The dialogs in which the page asks what it must know before it can open a link or a file.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type FileQuestion, pendingFile } from "../state/busy";
import { FAULTS, TITLES } from "../state/wording";
import { Dialog } from "../ui/Dialog";
import { Form } from "../ui/Form";
import { citing } from "../ui/Words";
import type { Choices, Link, Sample } from "../wasm/relayline";
import { damagedLink, openLink } from "./links";
import { answerReader } from "./reading";
import { TableChoice } from "./TableChoice";
import { DAMAGED_LINK, DECIMAL_MARK, MISSING_TARGET, TABLE } from "./wording/files";

export function OpeningDialogs(): JSX.Element | undefined {
  if (damagedLink.value) return <DamagedLink link={damagedLink.value} />;
  if (!pendingFile.value) return undefined;
  const { source, question, fault } = pendingFile.value;
  if (question.kind === "needsTarget") return <Target name={source.name} fault={fault} />;
  const reason = FAULTS.file(source.name, fault ?? question.reason);
  if (question.kind === "needsDecimalMark") return <DecimalMark {...question} reason={reason} />;
  return <Table key={source.bytes} {...question} reason={reason} first={source.choices} />;
}

function DamagedLink({ link }: { link: Link }): JSX.Element {
  const close = (): undefined => (damagedLink.value = undefined);
  return (
    <Dialog title={DAMAGED_LINK.title} onClose={close}>
      <p role="alert">{link.instance ? DAMAGED_LINK.some(link.instance.agents.length) : DAMAGED_LINK.nothing}</p>
      <div class="tools">
        {link.instance && (
          <button type="button" onClick={() => openLink(link, TITLES.damagedLink)}>
            {DAMAGED_LINK.open}
          </button>
        )}
        <button type="button" onClick={close}>
          {DAMAGED_LINK.leave}
        </button>
      </div>
    </Dialog>
  );
}

const giveUp = (): undefined => (pendingFile.value = undefined);

function Table({
  kind,
  reason,
  sample,
  first,
}: Extract<FileQuestion, { sample: Sample }> & { first: Choices }): JSX.Element {
  const choices = useSignal(first);
  // "Open" confirms the columns as they are shown. It does not if they are incomplete and a row is left out, since the
  // reader may then find them by itself.
  const isComplete = sample.columns.includes("position") && sample.columns.includes("range");
  const confirms = kind === "needsColumns" && (isComplete || !choices.value.leftOut?.length);
  return (
    <Dialog title={kind === "badRow" ? TABLE.badRow : TABLE.title} class="table-question" onClose={giveUp}>
      <p role="alert" class="warning">
        {citing(reason)}
      </p>
      <p>{`${TABLE.some} ${TABLE.ask}`}</p>
      <TableChoice sample={sample} choices={choices.value} onChange={(next) => (choices.value = next)} />
      <button
        type="button"
        class="primary"
        onClick={() => answerReader(confirms ? { columns: sample.columns, ...choices.value } : choices.value)}
      >
        {TABLE.open}
      </button>
    </Dialog>
  );
}

function DecimalMark({ reason, point, comma }: Extract<FileQuestion, { kind: "needsDecimalMark" }>): JSX.Element {
  return (
    <Dialog title={DECIMAL_MARK.title} onClose={giveUp}>
      <p role="alert">{citing(reason)}</p>
      <p>{DECIMAL_MARK.about}</p>
      <div class="tools">
        <button type="button" onClick={() => answerReader({ decimalMark: "." })}>
          {DECIMAL_MARK.choose(point)}
        </button>
        <button type="button" onClick={() => answerReader({ decimalMark: "," })}>
          {DECIMAL_MARK.choose(comma)}
        </button>
      </div>
    </Dialog>
  );
}

function Target({ name, fault }: { name: string; fault: string | undefined }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  return (
    <Dialog title={MISSING_TARGET.title} onClose={giveUp}>
      <Form onSubmit={() => answerReader({ target: field.current?.value ?? "" })}>
        <p>{citing(MISSING_TARGET.about(name))}</p>
        <label>
          {MISSING_TARGET.target}
          <input ref={field} type="text" autocomplete="off" aria-invalid={fault !== undefined} />
        </label>
        {fault && (
          <p role="alert" class="warning">
            {citing(fault)}
          </p>
        )}
        <button type="submit" class="primary">
          {MISSING_TARGET.open}
        </button>
      </Form>
    </Dialog>
  );
}
