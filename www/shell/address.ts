// The address bar: the page opens what it asks for, and keeps it up to date.

import { computed, effect, signal } from "@preact/signals";
import { openLinkedLesson } from "../classroom/course/state";
import { fromField } from "../classroom/deck/format";
import { deck, openDeck, position, scene } from "../classroom/deck/state";
import { EMPTY } from "../model/instance";
import { isOn } from "../state/fields";
import { fromKept, isNoteClosed, type KeptFile, toKept } from "../state/file";
import { forks, openKept, resumeAfterReload } from "../state/keeping";
import { arrival, onLeaving } from "../state/leaving";
import { lesson } from "../state/lesson";
import { notice, refusal } from "../state/notice";
import { openExample, openNow } from "../state/opening";
import { goTo, linkTo, MOST_AGENTS_IN_ADDRESS, placeInAddress } from "../state/place";
import { readSession, writeSession } from "../state/session";
import { readAllKept, readKept } from "../state/storage";
import { embedded, isChart, view } from "../state/view";
import { welcome } from "../state/welcome";
import { FAULTS, TITLES } from "../state/wording";
import { type Origin, origin, pieceInstance, titleOf } from "../state/work";
import type { Place } from "../wasm/relayline";
import { type Instance, type Link, readLink, writeLink } from "../wasm/relayline";
import { FIGURE_1 } from "./wording/examples";

/** Safari throws on more frequent calls. */
const REPLACE_MS = 520;

/** Marks an address whose instance was too large to go into it. */
const LARGE = "&large=1";

/** Travels with a history entry, so that a reload continues the same piece of work. */
type Entry = Pick<Origin, "id" | "title" | "isOwn" | "exercise"> & { file?: KeptFile };

interface Address {
  entry: Entry;
  link: string;
}

/** An address that was still to be written over `stale` when the page was left. */
type Overdue = Address & { stale: string };

/** A link whose checksum fails, while the user decides. */
export const damagedLink = signal<Link | undefined>(undefined);

export function openLink(
  { instance, place }: Link,
  { title = TITLES.link, isOwn = false, exercise, file }: Partial<Entry> = {},
): void {
  damagedLink.value = undefined;
  if (instance) openNow(title, instance, { isOwn, exercise, file: fromKept(file) });
  goTo(place);
}

/** Opens the stored work that this history entry belongs to, unless that has since gone another way. */
function resume({ instance }: Link, { id }: Entry): boolean {
  return (!instance || writeLink(instance, {}) === readKept(id)?.link) && openKept(id);
}

/** A link says nothing about a file. But if this browser has read the same line from one, its doubts still hold. */
function keptTwin(instance: Instance): Partial<Entry> | undefined {
  const doubted = embedded.value ? [] : readAllKept().filter(({ file }) => file?.doubts?.length);
  const link = doubted.length > 0 && writeLink(instance, {});
  const twin = doubted.find((kept) => kept.link === link);
  return twin && { title: twin.title, file: twin.file };
}

/** An empty page gets the latest work, or else Figure 1. Tells whether it got Figure 1. */
function openSomething(): boolean {
  const isFirst = pieceInstance.value === EMPTY && (embedded.value || !readAllKept().some(({ id }) => openKept(id)));
  if (isFirst) openExample(FIGURE_1);
  return isFirst;
}

/** A talk goes on at the scene of that topic, as after Back. If it has none, the link is no part of it. */
function followLesson(place: Place): void {
  const link = `#lesson=${place.lesson}`;
  if (!scene.value?.link.includes(link.slice(1))) {
    const index = position.value === undefined ? -1 : deck.value.findIndex((each) => each.link === link);
    position.value = index < 0 ? undefined : index;
  }
  openLinkedLesson(place);
}

/** A bad link changes nothing. Tells whether a deck was opened. */
function openAddress(): boolean {
  let link: Link | undefined;
  const reason = refusal(() => {
    link = readLink(location.hash);
  });
  const entry: Entry | undefined = history.state ?? undefined;
  const whole = link?.isDamaged ? undefined : link;
  let isDeck = false;
  embedded.value = isOn(link?.place.embed) || /[#&;]embed=1/.test(location.hash);
  if (whole?.place.deck !== undefined) {
    const { deck: field, present } = whole.place;
    openSomething();
    goTo({ present });
    const fault = refusal(() => openDeck(fromField(field)));
    if (fault) notice.value = FAULTS.link(fault);
    isDeck = !fault;
  } else if (whole?.place.lesson !== undefined && !whole.instance) {
    openSomething();
    followLesson(whole.place);
  } else if (whole && ((pieceInstance.value === EMPTY && resumeAfterReload()) || (entry && resume(whole, entry))))
    goTo(whole.place);
  else if (whole?.instance) {
    // A link from outside is no scene of the deck that was being shown.
    if (!entry) position.value = undefined;
    openLink(whole, entry ?? keptTwin(whole.instance));
  } else {
    if (openSomething() && location.hash.length <= 1) welcome();
    if (whole) goTo(whole.place);
    else if (link) damagedLink.value = link;
    else notice.value = FAULTS.link(reason ?? "");
    if (location.hash.includes(LARGE)) notice.value = FAULTS.largeAddress;
  }
  if (whole?.notUnderstood.length) notice.value ??= FAULTS.linkParts(whole.notUnderstood);
  return isDeck;
}

/** What the address bar and its history entry should hold now. */
function addressNow(): Address {
  const [instance, work] = [pieceInstance.value, origin.value];
  const entry: Entry = {
    id: work.id,
    title: titleOf(work, instance),
    isOwn: work.isOwn || instance !== work.instance,
    exercise: work.exercise,
    file: toKept(work.file, instance !== work.instance, false),
  };
  const here = placeInAddress.value;
  const isLarge = instance.agents.length > MOST_AGENTS_IN_ADDRESS && !isChart.value && !lesson.value;
  const link = isLarge ? writeLink(undefined, here) + LARGE : linkTo(here);
  return { entry, link };
}

function writeAddress({ entry, link }: Address, isNewPage = false): void {
  try {
    history[isNewPage ? "pushState" : "replaceState"](entry, "", `#${link}`);
  } catch {
    // Links are built from the state, so nothing depends on the address being right.
  }
}

/** A topic of the course or a chart is like a page, which Back should leave or return to. So is an exercise. */
const pageNow = (): string | undefined => lesson.value?.topic ?? (isChart.value ? view.value.name : undefined);

export function followAddress(): void {
  const shown = computed(() => [
    pieceInstance.value,
    JSON.stringify(placeInAddress.value),
    forks.value,
    isNoteClosed(origin.value.file),
  ]);
  let written: unknown[] = [];
  let writtenWork: Origin | undefined;
  let writtenPage: string | undefined;
  let hash = location.hash;
  let [timer, lastCall] = [undefined as ReturnType<typeof setTimeout> | undefined, Number.NEGATIVE_INFINITY];

  /** A link stays in the address as it came, until the user changes something. */
  function read(): void {
    const isDeck = openAddress();
    clearTimeout(timer);
    timer = undefined;
    writtenPage = pageNow();
    [written, writtenWork, hash] = [isDeck ? [] : shown.value, origin.value, location.hash];
    // Left in the address, a deck would start again at each reload.
    if (isDeck && !embedded.value) timer = setTimeout(write);
  }

  /** A link that has just been followed is still to be read, and must not be written over. */
  const isDue = (): boolean => location.hash === hash && shown.value.some((part, index) => part !== written[index]);

  function write(): void {
    timer = undefined;
    if (!isDue()) return;
    [written, lastCall] = [shown.value, performance.now()];
    const isNewExercise = origin.value !== writtenWork && origin.value.exercise !== undefined;
    writeAddress(addressNow(), isNewExercise || pageNow() !== writtenPage);
    [writtenWork, writtenPage, hash] = [origin.value, pageNow(), location.hash];
  }

  // A reload has chosen its address before the page hears of it, so the next page has to catch up.
  const overdue = readSession<Overdue>("address");
  if (overdue?.stale === location.hash && arrival() !== "navigate") writeAddress(overdue);
  onLeaving("note", () => writeSession("address", isDue() ? { ...addressNow(), stale: hash } : undefined));

  read();
  addEventListener("hashchange", read);
  effect(() => {
    if (shown.value !== written && !embedded.value)
      timer ??= setTimeout(write, lastCall + REPLACE_MS - performance.now());
  });
}
