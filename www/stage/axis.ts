// The line itself: ticks, numbers, and the pins that mark s, t and other points.

import { format, type Handle } from "../model/instance";
import { at } from "../model/numbers";
import type { Frame } from "./frame";
import { centred } from "./scene";
import { spread } from "./spread";
import { multiples, NUMBER_FONT, numbering } from "./ticks";
import { gridStep } from "./viewport";
import { STAGE } from "./wording";

const PIN_FONT = { size: 13, bold: true };
const PIN_HEIGHT = 24;

export interface Pin {
  name: string;
  value: bigint;
  fill: string;
  ink: string;
  handle?: Handle;
}

export function drawGrid(frame: Frame): void {
  for (const value of multiples(frame, numbering(frame).step)) {
    const x = frame.x(value);
    frame.line([x, 0], [x, frame.lineY], { role: "grid", stroke: frame.theme.grid });
    frame.line([x, frame.below.top - 6], [x, frame.height], { role: "grid", stroke: frame.theme.grid });
  }
}

export function drawLine(frame: Frame): void {
  const { lineY: y, theme, instance } = frame;
  const ticks = (step: bigint, length: number): void => {
    for (const value of multiples(frame, step)) {
      frame.line([frame.x(value), y - length], [frame.x(value), y + length], { role: "tick", stroke: theme.rule });
    }
  };
  frame.line([0, y], [frame.width, y], { role: "axis", stroke: theme.rule });
  const small = gridStep(frame.viewport);
  const numbered = numbering(frame).step;
  ticks(small, 3);
  if (numbered % small === 0n) ticks(numbered, 6);
  frame.line([frame.x(instance.source), y], [frame.x(instance.target), y], {
    role: "route",
    stroke: theme.ink,
    lineWidth: 3,
  });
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
  const texts = visible.map((pin) => pinText(frame, pin, visible.length));
  const widths = texts.map((text) => Math.max(PIN_HEIGHT, frame.measure(text, PIN_FONT) + 14));
  const wishes = visible.map((pin, index) => ({ x: frame.x(pin.value), width: at(widths, index) + 4 }));
  const centres = spread(wishes, 0, frame.width);
  for (const pin of pins) {
    const index = visible.indexOf(pin);
    const x = frame.x(pin.value);
    const centre = centres[index] ?? frame.clip(x);
    const width = widths[index] ?? PIN_HEIGHT;
    if (pin.handle && !frame.setting.isLocked)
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
      { role: "marker tip", fill: pin.fill },
    );
    frame.box(box, { role: "marker", fill: pin.fill, radius: 7 });
    frame.text(at(texts, index), centre, y, { ...PIN_FONT, role: "marker", fill: pin.ink });
    frame.reserve(box);
  }
  const { step, text } = numbering(frame);
  for (const value of multiples(frame, step)) {
    frame.label(text(value), frame.x(value), y - 1, { ...NUMBER_FONT, role: "number", fill: theme.muted });
  }
}

/** A long number is left out rather than rounded. */
function pinText(frame: Frame, { name, value }: Pin, pins: number): string {
  const place = format(frame.instance, value);
  const text = name === STAGE.stranded ? STAGE.strandedAt(place) : `${name} = ${place}`;
  return frame.measure(text, PIN_FONT) < frame.width / pins - 30 ? text : name;
}
