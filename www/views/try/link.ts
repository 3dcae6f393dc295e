// Try it's fields of a link.

import { type Order, turnsOf } from "../../model/order";
import { local } from "../../solver/local";
import { type LinkField, privateField } from "../../state/fields";
import { isAskedFor } from "../../state/hiding";
import { refusal } from "../../state/notice";
import { readOrder, turns, writeOrder } from "../../state/order";
import { isOpen } from "../../state/screen";
import { piece } from "../../state/situation";
import { pieceInstance } from "../../state/work";
import { makeRemark, remark, trial } from "./state";

/** Resumes a link's order as far as it goes, and says why it goes no further. Deliver reports a bad one. */
const TURNS: LinkField = {
  keys: ["order"],
  isOfPiece: true,
  write: () => (isOpen("try") ? { order: writeOrder(turns.present.value.order) } : {}),
  tellsAnswer: () => isOpen("try") && trial.value.run.delivered,
  follow(place) {
    let order: Order = [];
    refusal(() => (order = readOrder(place.order, pieceInstance.value.agents)));
    if (order.length === 0) return;
    const run = local(pieceInstance.value).run(order);
    // With hidden answers, only turns that were taken in Try it and leave something to find are resumed.
    if (isAskedFor(place.hide ?? place.exercise) && (run.delivered || !isOpen("try"))) return;
    piece.value.resumeTurns(turnsOf(run));
    const agent = order[run.legs.length];
    if (agent !== undefined && !run.delivered) makeRemark({ kind: "refusal", agent });
  },
};

// The remark comes first, so that it does not clear the one that a link's order makes.
export const FIELDS = [privateField("remark", () => (isOpen("try") ? remark.value : undefined), makeRemark), TURNS];
