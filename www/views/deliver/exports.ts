// The delivery as files: its legs as CSV, and its whole course as a GIF.

import { firstIndex } from "../../model/numbers";
import { forSpreadsheets } from "../../model/spreadsheets";
import type { Frame } from "../../stage/frame";
import { type Film, toGif } from "../../stage/painters/gif";
import { shown } from "../../state/answers";
import type { ExportGroup } from "../../state/interfaces";
import { givenOrder } from "../../state/order";
import { setting } from "../../state/picture";
import { writeScheduleCsv } from "../../wasm/relayline";
import type { Delivery } from "./delivery";
import { drawDelivery } from "./scene";
import { delivery, played } from "./state";
import { DELIVER } from "./wording";

function known<T>(answer: T | undefined): T {
  if (!answer) throw new Error(DELIVER.exports.noSchedule);
  return answer;
}

function filmOf(delivery: Delivery): Film {
  let seconds = 0;
  const ends = Array.from({ length: delivery.length }, (_, step) => (seconds += delivery.timing(step).move));
  function draw(frame: Frame, time: number): void {
    const step = firstIndex(ends.length - 1, (step) => (ends[step] ?? 0) >= time);
    const { move } = delivery.timing(step);
    const progress = move === 0 ? 1 : Math.min(1, 1 - ((ends[step] ?? 0) - time) / move);
    drawDelivery(frame, delivery, delivery.moment(step, progress));
  }
  return { seconds, draw };
}

export const DELIVERY_EXPORTS: ExportGroup = {
  heading: DELIVER.exports.heading,
  items: [
    {
      label: DELIVER.exports.schedule,
      get file() {
        return played.value?.delivered === false && !givenOrder.value ? "best-attempt.csv" : "schedule.csv";
      },
      type: "text/csv",
      make: () => forSpreadsheets(writeScheduleCsv(shown.value, known(played.value).legs)),
    },
    {
      label: DELIVER.exports.gif,
      file: "delivery.gif",
      type: "image/gif",
      make: (signal, report) =>
        toGif(filmOf(known(delivery.value)), setting.value, signal, (share) =>
          report(DELIVER.exports.animating(share)),
        ),
    },
  ],
};
