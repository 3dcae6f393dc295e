// The ways in which an instance gets onto the page.

import { signal } from "@preact/signals";
import { type Example, FIGURE_1 } from "../model/examples";
import { EMPTY, fromRust } from "../model/instance";
import { runErrand } from "../solver/errand";
import { type Family, type Link, readLink } from "../wasm/relayline";
import { notice, refusal } from "./notice";
import { bookmarkStep } from "./playback";
import { embedded, sparse, VIEWS, type View, view } from "./view";
import { committed, open, origin } from "./work";

export function openExample({ title, link }: Example): void {
  const { instance } = readLink(link);
  if (instance) open(title, fromRust(instance));
}

/** Set while an instance is being made. Opening any other gives that up. */
export const making = signal<AbortController | undefined>(undefined);

export async function openRandom(family: Family, agents: number, seed: number): Promise<void> {
  making.value?.abort();
  const own = new AbortController();
  making.value = own;
  const before = origin.value;
  const stopWatching = origin.subscribe((now) => (now === before ? undefined : own.abort()));
  try {
    const instance = await runErrand({ kind: "generate", family, agents, seed }, own.signal);
    open(`Random: ${family}, seed ${seed}`, fromRust(instance));
  } catch (error) {
    if (!own.signal.aborted) notice.value = error instanceof Error ? error.message : String(error);
  } finally {
    stopWatching();
    if (making.value === own) making.value = undefined;
  }
}

const isView = (name: string): name is View => Object.hasOwn(VIEWS, name);

/** A bad link changes nothing. With no work on the page yet, Figure 1 stands in. */
function openAddress(): void {
  let link: Link | undefined;
  const reason = refusal(() => {
    link = readLink(location.hash);
  });
  if (link?.instance) open("From a link", fromRust(link.instance));
  else if (committed.value === EMPTY) openExample(FIGURE_1);
  if (!link) {
    notice.value = `This link could not be opened. ${reason}`;
    return;
  }
  const name = link.view ?? "edit";
  if (!isView(name)) notice.value = `The link asks for the view “${name}”, which this page does not have.`;
  embedded.value = link.embed;
  sparse.value = link.sparse;
  view.value = isView(name) ? name : "edit";
  bookmarkStep(view.value, link.step);
}

/** Shows what the address asks for, now and whenever it is changed. */
export function followAddress(): void {
  openAddress();
  addEventListener("hashchange", openAddress);
}
