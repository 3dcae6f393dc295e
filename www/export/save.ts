// Everything that the page can write to a file.

import { Frame } from "../stage/frame";
import { shown } from "../state/answers";
import { whileBusy } from "../state/busy";
import { draw, setting } from "../state/picture";
import { delivery, relay } from "../state/scripts";
import { committed } from "../state/work";
import { writeCsv, writeJson, writeScheduleCsv } from "../wasm/relayline";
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
  if (!answer) throw new Error("There is no schedule to export until the solver has an answer.");
  return answer;
}

export const EXPORTS: readonly { heading: string; items: readonly Export[] }[] = [
  {
    heading: "Save the instance",
    items: [
      { label: "Save JSON", file: "instance.json", type: "application/json", make: () => writeJson(committed.value) },
      {
        label: "Save CSV",
        file: "instance.csv",
        type: "text/csv",
        make: () => forSpreadsheets(writeCsv(committed.value)),
      },
    ],
  },
  {
    heading: "Export the picture",
    items: [
      { label: "SVG", file: "picture.svg", type: "image/svg+xml", make: () => toSvg(picture()) },
      { label: "PNG", file: "picture.png", type: "image/png", make: () => toPng(picture()) },
      { label: "TikZ", file: "picture.tex", type: "application/x-tex", make: () => toTikz(picture()) },
    ],
  },
  {
    heading: "Export the delivery",
    items: [
      {
        label: "Schedule as CSV",
        get file() {
          return relay.value?.delivered === false ? "best-attempt.csv" : "schedule.csv";
        },
        type: "text/csv",
        make: () => forSpreadsheets(writeScheduleCsv(shown.value, known(relay.value).legs)),
      },
      {
        label: "Animation as GIF",
        file: "delivery.gif",
        type: "image/gif",
        make: (signal, report) =>
          toGif(known(delivery.value), setting.value, signal, (share) =>
            report(`Making the animation: ${Math.round(100 * share)}%`),
          ),
      },
    ],
  },
];

export const save = (item: Export): Promise<void> =>
  whileBusy({ text: "Saving…", opens: false }, async (signal, report) => {
    const download = `relayline-${item.file}`;
    const href = URL.createObjectURL(new Blob([await item.make(signal, report)], { type: item.type }));
    Object.assign(document.createElement("a"), { href, download }).click();
    // Some browsers read the file only after asking the user where to put it.
    setTimeout(() => URL.revokeObjectURL(href), 120_000);
  });
