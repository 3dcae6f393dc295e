// Orders of the user's: the one that is played in place of the solver's, and the one that is being built.

import { batch, computed, signal } from "@preact/signals";
import { type Agent, agentsAt, EMPTY, findAgent, type Instance, indexOf } from "../model/instance";
import { type GivenRelay, givenRelay, isSameOrder, type Order, turnsOf } from "../model/order";
import { FIGURE_1_ORDER, isFigure1 } from "../model/paper";
import { local } from "../solver/local";
import { readName } from "../wasm/relayline";
import { shown } from "./answers";
import { hidesSchedule } from "./hiding";
import { History } from "./history";
import { seek, togglePlay } from "./playback";
import { showsPiece, showView } from "./view";
import { FAULTS, ORDERS } from "./wording";
import { type Origin, origin, pieceInstance } from "./work";

export interface NamedOrder {
  name: string;
  order: Order;
}

/** The order that the student has picked so far. */
export const turns = new History<{ instance: Instance; order: Order }>({ instance: EMPTY, order: [] });

interface ChosenOrder {
  origin: Origin;
  name: string;
  /** The agents as they last were. A new agent may get the id of a deleted one, but is never the same object. */
  agents: readonly { agent: Agent; isDeleted: boolean }[];
  /** Whether it waits while the schedule is hidden. An order that was chosen by hand is no secret. */
  mayWait: boolean;
}

const choice = signal<ChosenOrder | undefined>(undefined);
const current = computed(() => (choice.value?.origin === origin.value ? choice.value : undefined));

const orderIn = (instance: Instance): Order =>
  current.value?.agents.flatMap(({ agent, isDeleted }) => (isDeleted ? [] : (indexOf(instance, agent.id) ?? []))) ?? [];

/** The chosen order stays with its agents through edits. A deleted one drops out, until Undo brings it back. */
export function followEdits(): void {
  pieceInstance.subscribe((instance) => {
    if (!current.value) return;
    const agents = current.value.agents.map(({ agent, isDeleted }) => {
      const now = findAgent(instance, agent.id);
      return now && (!isDeleted || now === agent) ? { agent: now, isDeleted: false } : { agent, isDeleted: true };
    });
    choice.value = { ...current.value, agents };
  });
}

/** The chosen order, as the verifier runs it. */
export const givenOrder = computed((): GivenRelay | undefined => {
  const now = current.value;
  if (!now || !showsPiece.value || (now.mayWait && hidesSchedule.value)) return undefined;
  const order = orderIn(shown.value);
  return order.length > 0 ? givenRelay(now.name, order, local(shown.value).run(order)) : undefined;
});

/** The orders that can be played beside the solver's. */
export const offeredOrders = computed((): NamedOrder[] => {
  const [instance, built] = [pieceInstance.value, turns.present.value];
  const isPaperOffered = isFigure1(instance) && !hidesSchedule.value;
  // A link hands its order to both views, and that makes no second order.
  const isOwn =
    built.instance === instance && !isSameOrder(built.order, givenOrder.value ? turnsOf(givenOrder.value) : []);
  const all = [
    isPaperOffered && { name: ORDERS.paper, order: FIGURE_1_ORDER },
    givenOrder.value,
    isOwn && built.order.length > 0 && { name: ORDERS.built, order: built.order },
  ].filter((each) => !!each);
  return all.filter((each) => each === all.find(({ order }) => isSameOrder(order, each.order)));
});

/** Without an order, returns to the solver's. */
export function chooseOrder(chosen: NamedOrder | undefined, mayWait = false): void {
  choice.value = chosen && {
    origin: origin.value,
    name: chosen.name,
    agents: agentsAt(pieceInstance.value, chosen.order).map((agent) => ({ agent, isDeleted: false })),
    mayWait,
  };
}

/** Opens Deliver, and starts this order. */
export function playOrder(chosen: NamedOrder): void {
  if (shown.value !== pieceInstance.value) return;
  batch(() => {
    chooseOrder(chosen);
    showView("deliver");
  });
  seek(0);
  togglePlay();
}

export const chosenOrder = computed(() => orderIn(pieceInstance.value));

/** As the field `order` of a link. */
export const writeOrder = (order: Order): string | undefined => order.map((agent) => agent + 1).join() || undefined;

/** Each word is a place from 1, or else a name. Throws a `RangeError` for one that is neither. */
export function readOrder(field: string | undefined, agents: readonly { name: string }[]): Order {
  if (!field?.trim()) return [];
  let places: Map<string, number> | undefined;
  return field.split(",").map((text) => {
    const word = text.trim();
    const place = /^\d+$/.test(word) ? Number(word) : 0;
    if (place > 0 && place <= agents.length) return place - 1;
    places ??= new Map(agents.map(({ name }, index) => [name, index]));
    const named = places.get(readName(word));
    if (named !== undefined) return named;
    const start = word.slice(0, 20);
    throw new RangeError(place > 0 ? FAULTS.orderPlace(start, agents.length) : FAULTS.orderWord(start));
  });
}
