// Deliver's fields of a link.

import { isSameOrder } from "../../model/order";
import { FIGURE_1_ORDER, isFigure1 } from "../../model/paper";
import type { LinkField } from "../../state/fields";
import { switchField } from "../../state/fields";
import { chooseOrder, readOrder, writeOrder } from "../../state/order";
import { isOpen } from "../../state/screen";
import { piece } from "../../state/situation";
import { ORDERS } from "../../state/wording";
import { pieceInstance } from "../../state/work";
import { allAtOnce } from "./state";

const ORDER: LinkField = {
  keys: ["order"],
  write: () => ({ order: writeOrder(piece.value.playedOrder.value) }),
  isOfPiece: true,
  follow(place) {
    chooseOrder(undefined);
    const order = readOrder(place.order, pieceInstance.value.agents);
    const isPaper = isSameOrder(order, FIGURE_1_ORDER) && isFigure1(pieceInstance.value);
    // In a link to Try it, the order is the student's turns.
    const name = isPaper ? ORDERS.paper : isOpen("try") ? ORDERS.built : ORDERS.linked;
    if (order.length > 0) chooseOrder({ name, order }, true);
  },
  check: (place, instance) => instance && readOrder(place.order, instance.agents),
};

export const FIELDS = [switchField("atonce", allAtOnce), ORDER];
