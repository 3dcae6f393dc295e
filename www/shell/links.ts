// Opening a link that the page has not seen before: from the address bar, or clicked on a page.

import { batch, signal } from "@preact/signals";
import { openLesson } from "../classroom/course/state";
import { fromField } from "../classroom/deck/format";
import { openDeck } from "../classroom/deck/talk";
import { EMPTY, fromRust } from "../model/instance";
import { isOn } from "../state/fields";
import { fromKept } from "../state/file";
import type { View } from "../state/interfaces";
import { loadLatest } from "../state/keeping";
import { presenting } from "../state/look";
import { notice, orNotice, refusal } from "../state/notice";
import { openExample, openPiece } from "../state/opening";
import { Piece } from "../state/piece";
import { followLink } from "../state/place";
import { setTalk } from "../state/situation";
import { readAllKept } from "../state/storage";
import { embedded, hasLine, view } from "../state/view";
import { welcome } from "../state/welcome";
import { go, outside } from "../state/where";
import { FAULTS, TITLES } from "../state/wording";
import { pieceInstance } from "../state/work";
import { type Instance, type Link, readLink, writeLink } from "../wasm/relayline";
import { FIGURE_1 } from "./wording/examples";

/** Marks an address whose instance was too large to go into it. */
export const LARGE_MARK = "&large=1";

/** This does not depend on the rest of the link, so that a frame with a bad link keeps nothing either. */
export const isEmbedded = (hash: string): boolean => /[#&;]embed=1/.test(hash);

/** A link whose checksum fails, while the user decides whether to open it. */
export const damagedLink = signal<Link | undefined>(undefined);

/** The view that an embedded page's link has opened. Such a page has no tabs, so it needs a button to get back there. */
export const embeddedView = signal<View | undefined>(undefined);

/** A link says nothing about a file. But if this browser has read the same line from one, its doubts still hold. */
function pieceOf(instance: Instance, title: string): Piece {
  const doubted = embedded.value ? [] : readAllKept().filter(({ file }) => file?.doubts?.length);
  const link = doubted.length > 0 && writeLink(instance, {});
  const twin = doubted.find((kept) => kept.link === link);
  return new Piece(twin?.title ?? title, fromRust(instance), { file: fromKept(twin?.file) });
}

/** Opens a link to a view. It ends any talk or detour, so without an instance it shows the user's own. */
export function openLink({ instance, place }: Link, title = TITLES.link): void {
  batch(() => {
    damagedLink.value = undefined;
    if (instance) openPiece(pieceOf(instance, title));
    else go(outside());
    setTalk(undefined);
    followLink({ ...place, lesson: undefined }, instance !== undefined);
  });
}

/** A page that has just loaded gets the latest work, or else Figure 1. Returns whether it got Figure 1. */
export function openSomething(): boolean {
  if (pieceInstance.value !== EMPTY) return false;
  const latest = embedded.value ? undefined : loadLatest();
  if (latest) openPiece(latest);
  else openExample(FIGURE_1);
  return !latest;
}

function openLinkedDeck(field: string): void {
  const fault = refusal(() => openDeck(fromField(field)));
  if (fault) notice.value = FAULTS.link(fault);
}

/** Opens a link that is not damaged. A topic of the lesson counts only in a link without an instance. */
function openWhole(link: Link): void {
  const { deck, lesson, present } = link.place;
  if (isOn(present)) presenting.value = true;
  if (deck !== undefined) openLinkedDeck(deck);
  else if (lesson !== undefined && !link.instance) orNotice(() => openLesson(link.place));
  else openLink(link);
}

/** Opens what follows `#` in an address. Returns the link, or `undefined` for a bad one, which changes nothing. */
export function openAddress(hash: string): Link | undefined {
  let link: Link | undefined;
  const reason = refusal(() => (link = readLink(hash)));
  const whole = link?.isDamaged ? undefined : link;
  embedded.value = isOn(link?.place.embed) || isEmbedded(hash);
  const isFirstVisit = (!whole?.instance || whole.place.deck !== undefined) && openSomething();
  if (whole) openWhole(whole);
  else if (link) damagedLink.value = link;
  else notice.value = FAULTS.link(reason ?? "");
  embeddedView.value = embedded.value && hasLine(view.value) ? view.value : undefined;
  if (isFirstVisit && hash.length <= 1) welcome();
  if (hash.includes(LARGE_MARK)) notice.value = FAULTS.largeAddress;
  if (whole?.notUnderstood.length) notice.value ??= FAULTS.linkParts(whole.notUnderstood);
  return whole;
}
