// Everything that the page can write to a file.

import { computed } from "@preact/signals";
import { forSpreadsheets } from "../model/spreadsheets";
import { newest } from "../state/answers";
import { whileBusy } from "../state/busy";
import type { Export, ExportGroup, View } from "../state/interfaces";
import { isChart, showsPiece, tabs, view } from "../state/view";
import { BUSY } from "../state/wording";
import { download } from "../ui/download";
import { writeCsv, writeJson } from "../wasm/relayline";
import { figureExport } from "./figures/plan";
import { FIGURES } from "./figures/wording";
import { FILES } from "./wording/files";

export const FIGURE_EXPORTS: ExportGroup = {
  heading: FIGURES.heading,
  items: [figureExport("svg"), figureExport("png"), figureExport("tikz")],
};

const EXPORTS: readonly ExportGroup[] = [
  {
    heading: FILES.instance,
    items: [
      { label: FILES.json, file: "instance.json", type: "application/json", make: () => writeJson(newest.value) },
      {
        label: FILES.csv,
        file: "instance.csv",
        type: "text/csv",
        make: () => forSpreadsheets(writeCsv(newest.value)),
      },
    ],
  },
  FIGURE_EXPORTS,
];

export const offered = computed(() => {
  const exportsOf = ({ files }: View): ExportGroup[] => (files?.exports ? [files.exports] : []);
  if (isChart.value) return [...exportsOf(view.value), FIGURE_EXPORTS];
  return showsPiece.value ? [...EXPORTS, ...tabs.value.flatMap(exportsOf)] : EXPORTS;
});

export const save = (item: Export): Promise<void> =>
  whileBusy({ text: BUSY.saving, opens: false }, async (signal, report) => {
    download(item.file, await item.make(signal, report), item.type);
  });
