// The address bar: the page opens what it asks for, and keeps it up to date.

import { computed, effect, signal } from "@preact/signals";
import { FIGURE_1 } from "../model/examples";
import { EMPTY } from "../model/instance";
import { type Link, readLink, writeLink } from "../wasm/relayline";
import { forks, openKept } from "./keeping";
import { notice, refusal } from "./notice";
import { openExample, openNow } from "./opening";
import { goTo, MOST_AGENTS_IN_ADDRESS, place } from "./place";
import { readAllKept } from "./storage";
import { embedded } from "./view";
import { committed, origin } from "./work";

/** Safari throws on more frequent calls. */
const REPLACE_MS = 520;

/** Travels with a history entry, so that a reload continues the same piece of work. */
interface Entry {
  id: string;
  title: string;
}

/** A link whose checksum fails, while the user decides. */
export const damagedLink = signal<Link | undefined>(undefined);

export function openLink({ instance, place }: Link, title = "From a link"): void {
  damagedLink.value = undefined;
  if (instance) openNow(title, instance);
  goTo(place);
}

/** A bad link changes nothing. An empty page gets the latest work, or else Figure 1. */
function openAddress(): void {
  let link: Link | undefined;
  const reason = refusal(() => {
    link = readLink(location.hash);
  });
  const entry: Partial<Entry> = history.state ?? {};
  const isUsable = link && !link.isDamaged;
  const isEmbedded = link?.place.embed ?? /[#&]embed=1/.test(location.hash);
  if (link && isUsable && entry.id && committed.value === EMPTY && openKept(entry.id)) goTo(link.place);
  else if (link?.instance && isUsable) openLink(link, entry.title);
  else {
    if (committed.value === EMPTY && (isEmbedded || !readAllKept().some(({ id }) => openKept(id))))
      openExample(FIGURE_1);
    if (link && isUsable) goTo(link.place);
    else if (link) damagedLink.value = link;
    else notice.value = `This link could not be opened. ${reason}`;
    if (!isUsable) embedded.value = isEmbedded;
  }
}

function replaceAddress(): void {
  const instance = committed.value;
  const { id, title } = origin.value;
  try {
    const link = writeLink(instance.agents.length > MOST_AGENTS_IN_ADDRESS ? undefined : instance, place.value);
    history.replaceState({ id, title } satisfies Entry, "", `#${link}`);
  } catch {
    // Links are built from the state, so nothing depends on the address being right.
  }
}

export function followAddress(): void {
  const shown = computed(() => [committed.value, JSON.stringify(place.value), forks.value]);
  let written: unknown[] = [];
  let [timer, lastCall] = [undefined as ReturnType<typeof setTimeout> | undefined, Number.NEGATIVE_INFINITY];

  /** A link stays in the address as it came, until the user changes something. */
  function read(): void {
    openAddress();
    clearTimeout(timer);
    timer = undefined;
    written = shown.value;
  }

  function write(): void {
    timer = undefined;
    if (shown.value.every((part, index) => part === written[index])) return;
    [written, lastCall] = [shown.value, performance.now()];
    replaceAddress();
  }

  read();
  addEventListener("hashchange", read);
  effect(() => {
    if (shown.value !== written && !embedded.value)
      timer ??= setTimeout(write, lastCall + REPLACE_MS - performance.now());
  });
}
