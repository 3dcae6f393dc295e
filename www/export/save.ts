// Everything that the page can write to a file.

import { Frame } from "../stage/frame";
import { shown, staged } from "../state/answers";
import { whileBusy } from "../state/busy";
import { draw, setting } from "../state/picture";
import { delivery, relay } from "../state/scripts";
import { writeCsv, writeJson, writeScheduleCsv } from "../wasm/relayline";
import { FAULTS } from "../wording/faults";
import { BUSY, FILES } from "../wording/files";
import { toGif } from "./gif";
import { toPng } from "./png";
import { toSvg } from "./svg";
import { toTikz } from "./tikz";

interface Export {
  label: string;
  file: string;
  type: string;
  make(signal: AbortSignal, report: (text: string) => void): BlobPart | Promise<BlobPart>;
}

const picture = (): Frame => draw(new Frame(setting.value));

/** Excel reads UTF-8 only after a byte-order mark, and plain ASCII is better off without one. */
const forSpreadsheets = (csv: string): string => (/[^\0-~]/.test(csv) ? `\uFEFF${csv}` : csv);

function known<T>(answer: T | undefined): T {
  if (!answer) throw new Error(FAULTS.noSchedule);
  return answer;
}

/** A group that `isLinear` draws on a linear axis, and is not offered in "Why hard?". */
export const EXPORTS: readonly { heading: string; isLinear?: boolean; items: readonly Export[] }[] = [
  {
    heading: FILES.instance,
    items: [
      { label: FILES.json, file: "instance.json", type: "application/json", make: () => writeJson(staged.value) },
      {
        label: FILES.csv,
        file: "instance.csv",
        type: "text/csv",
        make: () => forSpreadsheets(writeCsv(staged.value)),
      },
    ],
  },
  {
    heading: FILES.picture,
    items: [
      { label: "SVG", file: "picture.svg", type: "image/svg+xml", make: () => toSvg(picture()) },
      { label: "PNG", file: "picture.png", type: "image/png", make: () => toPng(picture()) },
      { label: "TikZ", file: "picture.tex", type: "application/x-tex", make: () => toTikz(picture()) },
    ],
  },
  {
    heading: FILES.delivery,
    isLinear: true,
    items: [
      {
        label: FILES.schedule,
        get file() {
          return relay.value?.delivered === false ? "best-attempt.csv" : "schedule.csv";
        },
        type: "text/csv",
        make: () => forSpreadsheets(writeScheduleCsv(shown.value, known(relay.value).legs)),
      },
      {
        label: FILES.gif,
        file: "delivery.gif",
        type: "image/gif",
        make: (signal, report) =>
          toGif(known(delivery.value), setting.value, signal, (share) => report(BUSY.animating(share))),
      },
    ],
  },
];

export const save = (item: Export): Promise<void> =>
  whileBusy({ text: BUSY.saving, opens: false }, async (signal, report) => {
    const download = `relayline-${item.file}`;
    const href = URL.createObjectURL(new Blob([await item.make(signal, report)], { type: item.type }));
    Object.assign(document.createElement("a"), { href, download }).click();
    // Some browsers read the file only after asking the user where to put it.
    setTimeout(() => URL.revokeObjectURL(href), 120_000);
  });
