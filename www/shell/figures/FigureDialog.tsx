import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { at } from "../../model/numbers";
import { toSvg } from "../../stage/painters/svg";
import { dialog } from "../../state/view";
import { Choice } from "../../ui/Choice";
import { Dialog } from "../../ui/Dialog";
import { Checkbox } from "../../ui/Inputs";
import { words } from "../../ui/Words";
import { save } from "../exports";
import {
  defaults,
  type FigurePlan,
  type Format,
  figureExport,
  hasSlides,
  hasSolution,
  isZoomed,
  obstacle,
  plan,
} from "./plan";
import { FIGURES } from "./wording";

export function FigureDialog(): JSX.Element {
  const first = defaults("svg");
  const format = useSignal(first.format);
  const solution = useSignal(first.solution);
  const legend = useSignal(first.legend);
  const dark = useSignal(first.dark);
  const slide = useSignal(first.slide);
  const part = useSignal(first.part);
  const planned = useComputed((): FigurePlan | string => {
    const options = {
      format: format.value,
      solution: solution.value,
      legend: legend.value,
      dark: dark.value,
      slide: slide.value,
      part: part.value,
    };
    return obstacle(options) ?? plan(options);
  }).value;
  const formats: Format[] = ["svg", "png", "tikz", ...(hasSlides() ? (["overlays"] as const) : [])];
  const isSeries = format.value === "overlays";

  function choose(index: number): void {
    format.value = at(formats, index);
    slide.value = defaults(format.value).slide;
  }

  function saveAndClose(previewed: FigurePlan): void {
    save(figureExport(format.value, previewed));
    dialog.value = undefined;
  }

  return (
    <Dialog title={FIGURES.heading} class="figure-export" onClose={() => (dialog.value = undefined)}>
      <div class="tools">
        <Choice
          label={FIGURES.format}
          options={formats.map((name) => FIGURES.formats[name])}
          chosen={formats.indexOf(format.value)}
          onChoose={choose}
        />
        {hasSolution() && !isSeries && <Checkbox label={FIGURES.options.solution} value={solution} />}
        <Checkbox label={FIGURES.options.legend} value={legend} />
        <Checkbox label={FIGURES.options.dark} value={dark} />
        {!isSeries && <Checkbox label={FIGURES.options.slide} value={slide} />}
        {isZoomed() && <Checkbox label={FIGURES.options.part} value={part} />}
      </div>
      {typeof planned === "string" ? (
        <p role="alert">{planned}</p>
      ) : (
        <>
          <Preview {...planned} />
          <div class="saving">
            <p role="status">{planned.remarks.join(" ")}</p>
            <button type="button" class="primary" onClick={() => saveAndClose(planned)}>
              {FIGURES.save}
            </button>
          </div>
        </>
      )}
    </Dialog>
  );
}

function Preview({ figures, narrations }: FigurePlan): JSX.Element {
  const chosen = useSignal(0);
  const index = Math.min(chosen.value, figures.length - 1);
  const figure = at(figures, index);
  const narration = narrations[index];
  return (
    <>
      <div
        class="preview"
        role="img"
        aria-label={FIGURES.preview}
        translate={false}
        style={{ background: figure.theme.paper }}
        dangerouslySetInnerHTML={{ __html: toSvg(figure) }}
      />
      {narration && (
        <>
          <label class="slides">
            {FIGURES.slide(index + 1, figures.length)}
            <input
              type="range"
              max={figures.length - 1}
              value={index}
              onInput={(event) => (chosen.value = event.currentTarget.valueAsNumber)}
            />
          </label>
          <p class="sentence">{words(narration.sentence)}</p>
        </>
      )}
    </>
  );
}
