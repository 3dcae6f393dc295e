import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { isSameOrder } from "../../model/order";
import { chooseOrder, givenOrder, offeredOrders } from "../../state/order";
import { seek } from "../../state/playback";
import { Choice } from "../../ui/Choice";
import { DELIVER } from "./wording";

/** Whose order plays. It appears only where there is another than the solver's. */
export function OrderChoice(): JSX.Element | null {
  const offered = offeredOrders.value;
  const given = givenOrder.value;
  if (offered.length === 0) return null;
  return (
    <Choice
      label={DELIVER.whose}
      class="orders"
      options={[DELIVER.solver, ...offered.map(({ name }) => name)]}
      chosen={given ? 1 + offered.findIndex(({ order }) => isSameOrder(order, given.order)) : 0}
      onChoose={(index) =>
        batch(() => {
          seek(0);
          chooseOrder(offered[index - 1]);
        })
      }
    />
  );
}
