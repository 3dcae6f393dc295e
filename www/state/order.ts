// The two orders of a piece: the turns that the student takes in Try it, and the order that Deliver plays.

import { batch, computed } from "@preact/signals";
import { agentsAt, findAgent, type Instance } from "../model/instance";
import { type GivenRelay, givenRelay, isSameOrder, type Order, turnsOf } from "../model/order";
import { FIGURE_1_ORDER, isFigure1 } from "../model/paper";
import { local } from "../solver/local";
import { readName } from "../wasm/relayline";
import { shown } from "./answers";
import { hidesSchedule } from "./hiding";
import { orderIn, type Piece, type PlayedOrder } from "./piece";
import { seek, togglePlay } from "./playback";
import { piece } from "./situation";
import { showsPiece, showView } from "./view";
import { FAULTS, ORDERS } from "./wording";
import { pieceInstance } from "./work";

export interface NamedOrder {
  name: string;
  order: Order;
}

export const playedOf = (instance: Instance, { name, order }: NamedOrder, hidesWithSchedule: boolean): PlayedOrder => ({
  name,
  agents: agentsAt(instance, order).map((agent) => ({ agent, isDeleted: false })),
  hidesWithSchedule,
});

/** Makes Deliver play this order, or without one the solver's. With `hidesWithSchedule`, a hidden schedule hides it too. */
export function chooseOrder(chosen: NamedOrder | undefined, hidesWithSchedule = false): void {
  piece.value.played.value = chosen && playedOf(pieceInstance.value, chosen, hidesWithSchedule);
}

/** There is only one "Your order". So if Deliver plays that, it changes with the turns. */
function changeTurns(change: (piece: Piece) => void): void {
  batch(() => {
    change(piece.value);
    if (piece.value.played.value?.name === ORDERS.built)
      chooseOrder({ name: ORDERS.built, order: turns.present.value.order });
  });
}

/** The student's turns on the piece that is on the stage. */
export const turns = {
  present: computed(() => piece.value.turns.present.value),
  canUndo: computed(() => piece.value.turns.canUndo.value),
  canRedo: computed(() => piece.value.turns.canRedo.value),
  undo: (): void => changeTurns(({ turns }) => turns.undo()),
  redo: (): void => changeTurns(({ turns }) => turns.redo()),
  push: (order: Order): void => changeTurns(({ turns, instance }) => turns.push({ instance, order })),
  resume: (order: Order): void => changeTurns((piece) => piece.resumeTurns(order)),
};

/** After an edit, Try it starts over. The played order stays with its agents, and one that is deleted drops out. */
export function followEdits(): void {
  pieceInstance.subscribe((instance) => {
    const { turns, played } = piece.value;
    if (turns.present.value.instance !== instance) turns.reset({ instance, order: [] });
    if (!played.value) return;
    const agents = played.value.agents.map(({ agent, isDeleted }) => {
      const now = findAgent(instance, agent.id);
      return now && (!isDeleted || now === agent) ? { agent: now, isDeleted: false } : { agent, isDeleted: true };
    });
    played.value = { ...played.value, agents };
  });
}

/** The played order with the legs that the verifier makes of it. It is `undefined` while the solver's is played. */
export const givenOrder = computed((): GivenRelay | undefined => {
  const played = piece.value.played.value;
  if (!played || !showsPiece.value || (played.hidesWithSchedule && hidesSchedule.value)) return undefined;
  const order = orderIn(shown.value, played);
  return order.length > 0 ? givenRelay(played.name, order, local(shown.value).run(order)) : undefined;
});

/** The orders that Deliver offers beside the solver's, each only once. */
export const offeredOrders = computed((): NamedOrder[] => {
  const { order } = turns.present.value;
  const isPaperOffered = isFigure1(pieceInstance.value) && !hidesSchedule.value;
  // A link hands its order to both views. The turns that came of it are no second order.
  const isOwn = order.length > 0 && !isSameOrder(order, givenOrder.value ? turnsOf(givenOrder.value) : []);
  const all = [
    isPaperOffered && { name: ORDERS.paper, order: FIGURE_1_ORDER },
    givenOrder.value,
    isOwn && { name: ORDERS.built, order },
  ].filter((each) => !!each);
  return all.filter((each) => each === all.find(({ order }) => isSameOrder(order, each.order)));
});

/** Opens Deliver, and starts to play this order. */
export function playOrder(chosen: NamedOrder): void {
  if (shown.value !== pieceInstance.value) return;
  batch(() => {
    chooseOrder(chosen);
    showView("deliver");
  });
  seek(0);
  togglePlay();
}

/** Writes the field `order` of a link. */
export const writeOrder = (order: Order): string | undefined => order.map((agent) => agent + 1).join() || undefined;

/** Reads the field `order`. Each word is a place from 1, or else a name. Throws a `RangeError` if it is neither. */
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
