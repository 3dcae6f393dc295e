// Each gate magnified until single units show, with exact numbers.

import { abs, at, clamp, max } from "../../model/numbers";
import type { Frame } from "../../stage/frame";
import { DOTTED, drawArrowhead, drawEnvelope } from "../../stage/marks";
import type { Box } from "../../stage/scene";
import type { Proof } from "./state";
import { groupOfTurn, turnOfGate } from "./turns";
import { HARDNESS } from "./wording";

export const GATE_HEIGHT = 144;
const GAP = 8;
const NARROWEST = 170;
const WIDEST = 470;
const FONT = { size: 12 };

interface GateView {
  top: number;
  /** How many legs are over. */
  turns: number;
  step: number;
  /** Where the axis lies. */
  x: (value: bigint) => number;
  lineY: number;
}

export function drawGates(frame: Frame, proof: Proof, view: GateView): void {
  const { groups } = proof.play;
  const needed = Math.max(NARROWEST, frame.measure(HARDNESS.end(frame.instance.target), { ...FONT, bold: true }) + 10);
  const count = clamp(Math.floor((frame.width - GAP) / (needed + GAP)), 1, groups.length);
  const width = Math.min(WIDEST, (frame.width - GAP) / count - GAP);
  const first = firstShown(frame, proof, view.step, count);
  const left = (frame.width - count * (width + GAP) + GAP) / 2;
  // All share one scale, so that a shortfall is seen to grow.
  const offsets = groups.slice(first, first + count).flatMap(({ surplus, shortfall }) => [abs(surplus), shortfall]);
  const span = Number(offsets.reduce(max, 4n)) * 1.15;
  for (let index = 0; index < count; index++) {
    const box = { x: left + index * (width + GAP), y: view.top, width, height: GATE_HEIGHT };
    drawGate(frame, proof, first + index + 1, box, span, view);
  }
}

/** Where not all gates fit, the one that matters is among them: the step's, or else where a shortfall begins. */
function firstShown(frame: Frame, { play: { groups } }: Proof, step: number, count: number): number {
  const current = step > 0 ? groupOfTurn(step - 1) - 1 : groups.findIndex(({ surplus }) => surplus < 0n);
  const first = clamp(current - (count >> 1), 0, groups.length - count);
  const pointedAt = (frame.setting.hovered ?? 0) - 1;
  return pointedAt >= 0 && pointedAt < groups.length ? clamp(first, pointedAt - count + 1, pointedAt) : first;
}

function drawGate(frame: Frame, { play }: Proof, gate: number, box: Box, span: number, view: GateView): void {
  const { theme } = frame;
  const { surplus, shortfall } = at(play.groups, gate - 1);
  const { position, range } = frame.agent(gate);
  const colour = frame.colour(gate);
  const x = view.x(position);
  const foot = clamp(x, box.x + 16, box.x + box.width - 16);
  frame.path(
    [
      [x, view.lineY + 36],
      [x, view.lineY + 40],
      [foot, box.y],
    ],
    { stroke: colour, lineWidth: 1.5, dash: DOTTED },
  );
  frame.box(box, { fill: theme.panel, stroke: colour, lineWidth: gate === frame.setting.hovered ? 3 : 1, radius: 10 });
  frame.text(HARDNESS.gate(gate, play.groups.length), box.x + 10, box.y + 14, {
    ...FONT,
    bold: true,
    align: "left",
    fill: theme.ink,
  });
  frame.target(box, { kind: "step", step: turnOfGate(gate) + 1 });

  const row = (y: number, offset: bigint, mark: string, result: string | undefined, fill: string): void => {
    const centre = box.x + box.width / 2;
    const half = box.width / 2 - 16;
    // The number alone, where the words leave it no room.
    const fitting = (text: string): string =>
      frame.measure(text, { ...FONT, bold: true }) < box.width - 8 ? text : (/\d+/.exec(text)?.[0] ?? "");
    frame.line([centre - half, y], [centre + half, y], { stroke: theme.rule });
    for (let unit = -Math.floor(span); half / span >= 4 && unit <= span; unit++)
      frame.line([centre + (unit * half) / span, y - 3], [centre + (unit * half) / span, y + 3], {
        stroke: theme.rule,
      });
    frame.text(fitting(mark), centre, y - 17, { ...FONT, fill: theme.muted });
    const end = centre + (Number(offset) * half) / span;
    if (result !== undefined) {
      frame.line([centre, y], [end, y], { stroke: fill, lineWidth: 5 });
      if (Math.abs(end - centre) > 26)
        drawArrowhead(frame, [centre, y], [end - Math.sign(end - centre) * 8, y], fill, 11);
    }
    frame.line([centre, y - 9], [centre, y + 9], { stroke: colour, lineWidth: 3 });
    if (result === undefined) return;
    drawEnvelope(frame, [end, y], 0.7);
    frame.text(fitting(result), centre, y + 18, { ...FONT, bold: true, fill });
  };
  const arrives = view.turns >= turnOfGate(gate) ? HARDNESS.arrives(surplus) : undefined;
  const leaves = view.turns > turnOfGate(gate) ? HARDNESS.leaves(surplus, shortfall) : undefined;
  const tone = surplus === 0n ? theme.good : surplus > 0n ? theme.ink : theme.bad;
  row(box.y + 50, surplus, HARDNESS.post(position), arrives, tone);
  row(box.y + 112, -shortfall, HARDNESS.end(position + range), leaves, tone);
}
