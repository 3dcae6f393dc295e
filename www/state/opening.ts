// The ways in which an instance gets onto the page.

import { type Example, FIGURE_1 } from "../model/examples";
import { EMPTY, fromRust } from "../model/instance";
import { type Link, randomInstance, readLink } from "../wasm/relayline";
import { notice, refusal } from "./notice";
import { bookmarkStep } from "./playback";
import { embedded, VIEWS, type View, view } from "./view";
import { committed, open } from "./work";

export function openExample({ title, link }: Example): void {
  const { instance } = readLink(link);
  if (instance) open(title, fromRust(instance));
}

export function openRandom(agents: number, seed: number): void {
  open(`Random, seed ${seed}`, fromRust(randomInstance(agents, seed)));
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
  view.value = isView(name) ? name : "edit";
  bookmarkStep(view.value, link.step);
}

/** Shows what the address asks for, now and whenever it is changed. */
export function followAddress(): void {
  openAddress();
  addEventListener("hashchange", openAddress);
}
