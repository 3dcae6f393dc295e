// Deliver's fields of a link.

import { isSameOrder } from "../../model/order";
import { FIGURE_1_ORDER, isFigure1 } from "../../model/paper";
import type { LinkField } from "../../state/fields";
import { switchField } from "../../state/fields";
import { chooseOrder, chosenOrder, readOrder, writeOrder } from "../../state/order";
import { ORDERS } from "../../state/wording";
import { pieceInstance } from "../../state/work";
import { allAtOnce } from "./state";

const ORDER: LinkField = {
  keys: ["order"],
  write: () => ({ order: writeOrder(chosenOrder.value) }),
  follow(place) {
    chooseOrder(undefined);
    const order = readOrder(place.order, pieceInstance.value.agents);
    const isPaper = isSameOrder(order, FIGURE_1_ORDER) && isFigure1(pieceInstance.value);
    if (order.length > 0) chooseOrder({ name: isPaper ? ORDERS.paper : ORDERS.linked, order }, true);
  },
  check: (place, instance) => instance && readOrder(place.order, instance.agents),
};

export const FIELDS = [switchField("atonce", allAtOnce), ORDER];
