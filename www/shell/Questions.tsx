// What the page must ask before it can open something.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { needsTarget } from "../state/opening";
import { TITLES } from "../state/wording";
import { Dialog } from "../ui/Dialog";
import { Form } from "../ui/Form";
import { citing } from "../ui/Words";
import type { Link } from "../wasm/relayline";
import { damagedLink, openLink } from "./address";
import { openFile } from "./reading";
import { DAMAGED_LINK, MISSING_TARGET } from "./wording/files";

export function Questions(): JSX.Element | undefined {
  return damagedLink.value ? (
    <DamagedLink link={damagedLink.value} />
  ) : (
    needsTarget.value && <Target {...needsTarget.value} />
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

function Target({ file, fault }: { file: File; fault?: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  function onSubmit(): void {
    openFile(file, field.current?.value ?? "");
  }

  return (
    <Dialog title={MISSING_TARGET.title} onClose={() => (needsTarget.value = undefined)}>
      <Form onSubmit={onSubmit}>
        <p>{citing(MISSING_TARGET.about(file.name))}</p>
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
