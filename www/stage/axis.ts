// The line itself: ticks, numbers, and the pins that mark s, t and other points.

import { format, type Handle } from "../model/instance";
import { at, floorTo } from "../model/numbers";
import type { Frame } from "./frame";
import { centred } from "./scene";
import { spread } from "./spread";
import { gridStep, stepOfAtLeast, toValue } from "./viewport";

const NUMBER_FONT = { size: 13 };
const PIN_FONT = { size: 13, bold: true };
const PIN_HEIGHT = 24;

export interface Pin {
  name: string;
  value: bigint;
  fill: string;
  ink: string;
  handle?: Handle;
}

function* multiples(frame: Frame, step: bigint): Generator<bigint> {
  const end = toValue(frame.viewport, frame.width);
  for (let value = floorTo(toValue(frame.viewport, 0), step); value <= end; value += step) yield value;
}

/** The distance between numbered ticks, wide enough for the longest number in view. */
function numberStep(frame: Frame): bigint {
  const length = (x: number): number => `${toValue(frame.viewport, x)}`.length;
  const { decimals } = frame.instance;
  const characters = Math.max(length(0), length(frame.width), decimals + 1) + Math.sign(decimals);
  return stepOfAtLeast(frame.viewport, frame.measure("0", NUMBER_FONT) * characters + 12);
}

export function drawGrid(frame: Frame): void {
  for (const value of multiples(frame, numberStep(frame))) {
    const x = frame.x(value);
    frame.line([x, 0], [x, frame.lineY], { stroke: frame.theme.grid });
    frame.line([x, frame.below.top - 6], [x, frame.height], { stroke: frame.theme.grid });
  }
}

export function drawLine(frame: Frame): void {
  const { lineY: y, theme, instance } = frame;
  const ticks = (step: bigint, length: number): void => {
    for (const value of multiples(frame, step)) {
      frame.line([frame.x(value), y - length], [frame.x(value), y + length], { stroke: theme.rule });
    }
  };
  frame.line([0, y], [frame.width, y], { stroke: theme.rule });
  const [small, numbered] = [gridStep(frame.viewport), numberStep(frame)];
  ticks(small, 3);
  if (numbered % small === 0n) ticks(numbered, 6);
  frame.line([frame.x(instance.source), y], [frame.x(instance.target), y], { stroke: theme.ink, lineWidth: 3 });
}

/** Drawn last, so that no trail hides s or t. Numbers give way to pins. */
export function drawPinsAndNumbers(frame: Frame, extra: readonly Pin[] = []): void {
  const { theme, instance } = frame;
  const y = frame.lineY + 22;
  const end = { fill: theme.ink, ink: theme.paper };
  const pins: Pin[] = [
    { ...end, name: "s", value: instance.source, handle: { kind: "source" } },
    ...extra,
    { ...end, name: "t", value: instance.target, handle: { kind: "target" } },
  ];
  const visible = pins.filter((pin) => frame.shows(frame.x(pin.value)));
  const texts = visible.map((pin) => pinText(frame, pin));
  const widths = texts.map((text) => Math.max(PIN_HEIGHT, frame.measure(text, PIN_FONT) + 14));
  const wishes = visible.map((pin, index) => ({ x: frame.x(pin.value), width: at(widths, index) + 4 }));
  const centres = spread(wishes, 0, frame.width);
  for (const pin of pins) {
    const [index, x] = [visible.indexOf(pin), frame.x(pin.value)];
    const [centre, width] = [centres[index] ?? frame.clip(x), widths[index] ?? PIN_HEIGHT];
    if (pin.handle)
      frame.target(centred(centre, y - 3, width, 36), { kind: "handle", handle: pin.handle, direction: 1 });
    if (index < 0) continue;
    const box = centred(centre, y, width, PIN_HEIGHT);
    const foot = Math.min(Math.max(x, box.x + 10), box.x + width - 10);
    frame.path(
      [
        [x, frame.lineY + 1],
        [foot + 5, box.y + 1],
        [foot - 5, box.y + 1],
      ],
      { fill: pin.fill },
    );
    frame.box(box, { fill: pin.fill, radius: 7 });
    frame.text(at(texts, index), centre, y, { ...PIN_FONT, fill: pin.ink });
    frame.reserve(box);
  }
  for (const value of multiples(frame, numberStep(frame))) {
    frame.label(format(instance, value), frame.x(value), y - 1, { ...NUMBER_FONT, fill: theme.muted });
  }
}

/** A long number is left out rather than rounded. */
function pinText(frame: Frame, { name, value }: Pin): string {
  const text = `${name} ${name.length > 2 ? "at" : "="} ${format(frame.instance, value)}`;
  return frame.measure(text, PIN_FONT) < frame.width / (name.length > 2 ? 3 : 5.5) ? text : name;
}
