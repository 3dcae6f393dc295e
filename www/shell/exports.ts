// Everything that the page can write to a file.

import { computed } from "@preact/signals";
import { forSpreadsheets } from "../model/spreadsheets";
import { staged } from "../state/answers";
import { whileBusy } from "../state/busy";
import type { Export, ExportGroup } from "../state/screen";
import { view, views } from "../state/view";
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
      { label: FILES.json, file: "instance.json", type: "application/json", make: () => writeJson(staged.value) },
      {
        label: FILES.csv,
        file: "instance.csv",
        type: "text/csv",
        make: () => forSpreadsheets(writeCsv(staged.value)),
      },
    ],
  },
  FIGURE_EXPORTS,
];

export const offered = computed(() => {
  const { own, survey } = view.value;
  if (survey) return [survey.data, FIGURE_EXPORTS];
  return own ? EXPORTS : [...EXPORTS, ...views.value.flatMap(({ exports }) => exports ?? [])];
});

export const save = (item: Export): Promise<void> =>
  whileBusy({ text: BUSY.saving, opens: false }, async (signal, report) => {
    download(item.file, await item.make(signal, report), item.type);
  });
