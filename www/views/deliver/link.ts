// Deliver's fields of a link.

import { isSameOrder } from "../../model/order";
import { FIGURE_1_ORDER, isFigure1 } from "../../model/paper";
import { orNotice } from "../../state/notice";
import { chooseOrder, orderField, readOrder } from "../../state/order";
import { ORDERS } from "../../state/wording";
import { committed } from "../../state/work";
import type { Instance, Place } from "../../wasm/relayline";
import { allAtOnce } from "./state";

export const linkFields = (): Partial<Place> => ({ allAtOnce: allAtOnce.value, order: orderField.value });

export function checkLink(place: Place, instance: Instance | undefined): void {
  readOrder(place.order, instance?.agents.length ?? Number.POSITIVE_INFINITY);
}

export function followLink(place: Place): void {
  allAtOnce.value = place.allAtOnce;
  chooseOrder(undefined);
  orNotice(() => {
    const order = readOrder(place.order, committed.value.agents.length);
    const isPaper = isSameOrder(order, FIGURE_1_ORDER) && isFigure1(committed.value);
    if (order.length > 0) chooseOrder({ name: isPaper ? ORDERS.paper : ORDERS.linked, order }, true);
  });
}
