// What the page must ask before it can open something.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { counted } from "../model/numbers";
import { damagedLink, openLink } from "../state/address";
import { needsTarget, openFile } from "../state/opening";
import type { Link } from "../wasm/relayline";
import { Dialog } from "./Dialog";

export function Questions(): JSX.Element | undefined {
  return damagedLink.value ? (
    <DamagedLink link={damagedLink.value} />
  ) : (
    needsTarget.value && <Target {...needsTarget.value} />
  );
}

function DamagedLink({ link }: { link: Link }): JSX.Element {
  const close = (): undefined => (damagedLink.value = undefined);
  const rest = link.instance
    ? `What is left has ${counted(link.instance.agents.length, "agent")}, and its last number may be wrong.`
    : "Too little is left of it to open.";
  return (
    <Dialog title="This link is damaged" onClose={close}>
      <p role="alert">It was cut off or changed on its way. {rest}</p>
      <div class="tools">
        {link.instance && (
          <button type="button" onClick={() => openLink(link, "From a damaged link")}>
            Open it anyway
          </button>
        )}
        <button type="button" onClick={close}>
          Leave it
        </button>
      </div>
    </Dialog>
  );
}

function Target({ file, fault }: { file: File; fault?: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  function onSubmit(event: Event): void {
    event.preventDefault();
    openFile(file, field.current?.value ?? "");
  }

  return (
    <Dialog title="Where must the message go?" onClose={() => (needsTarget.value = undefined)}>
      <form onSubmit={onSubmit}>
        <p>{file.name}: there are agents, but no target. Unless it names a source, the message starts at 0.</p>
        <label>
          Target t
          <input ref={field} type="text" autocomplete="off" aria-invalid={fault !== undefined} />
        </label>
        {fault && (
          <p role="alert" class="warning">
            {fault}
          </p>
        )}
        <button type="submit" class="primary">
          Open
        </button>
      </form>
    </Dialog>
  );
}
