// What the page must ask before it can open something.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { waiting } from "../state/opening";
import { FAULTS, TITLES } from "../state/wording";
import { Dialog } from "../ui/Dialog";
import { Form } from "../ui/Form";
import { citing } from "../ui/Words";
import type { Link, Sample } from "../wasm/relayline";
import { damagedLink, openLink } from "./address";
import { ColumnChoice } from "./ColumnChoice";
import { answer } from "./reading";
import { COLUMNS, DAMAGED_LINK, MISSING_TARGET } from "./wording/files";

export function Questions(): JSX.Element | undefined {
  if (damagedLink.value) return <DamagedLink link={damagedLink.value} />;
  if (!waiting.value) return undefined;
  const { file, sample, fault } = waiting.value;
  return sample ? (
    <Columns key={file.bytes} name={file.name} sample={sample} fault={fault} />
  ) : (
    <Target name={file.name} fault={fault} />
  );
}

function DamagedLink({ link }: { link: Link }): JSX.Element {
  const close = (): undefined => (damagedLink.value = undefined);
  return (
    <Dialog title={DAMAGED_LINK.title} onClose={close}>
      <p role="alert">{link.instance ? DAMAGED_LINK.some(link.instance.agents.length) : DAMAGED_LINK.nothing}</p>
      <div class="tools">
        {link.instance && (
          <button type="button" onClick={() => openLink(link, { title: TITLES.damagedLink })}>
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

interface Asked {
  name: string;
  fault: string | undefined;
}

const giveUp = (): undefined => (waiting.value = undefined);

function Columns({ name, sample, fault }: Asked & { sample: Sample }): JSX.Element {
  const columns = useSignal(sample.columns);
  return (
    <Dialog title={COLUMNS.title} onClose={giveUp}>
      <Form onSubmit={() => answer({ columns: columns.value })}>
        <p role="alert" class="warning">
          {citing(FAULTS.file(name, fault ?? ""))}
        </p>
        <p>{COLUMNS.ask}</p>
        <ColumnChoice sample={sample} columns={columns.value} onChange={(next) => (columns.value = next)} />
        <button type="submit" class="primary">
          {COLUMNS.open}
        </button>
      </Form>
    </Dialog>
  );
}

function Target({ name, fault }: Asked): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  return (
    <Dialog title={MISSING_TARGET.title} onClose={giveUp}>
      <Form onSubmit={() => answer({ target: field.current?.value ?? "" })}>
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
