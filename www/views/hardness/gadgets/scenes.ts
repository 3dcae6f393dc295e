// The pictures of the three parts. Step 0 shows the whole of each.

import { abs, at, clamp, lerp } from "../../../model/numbers";
import type { Frame } from "../../../stage/frame";
import { DASHED, DOTTED, drawArrowhead, drawBadge, drawEnvelope } from "../../../stage/marks";
import type { Leg } from "../../../wasm/relayline";
import { HARDNESS } from "../wording";
import { itemOf, passage, type SmallLine, termsAfter } from "./lines";
import { Ruler } from "./ruler";
import { GADGET, term } from "./wording";

/** How far over the line an agent stands, walks to the message, and carries it. */
const LEVEL = { badge: 128, walk: 92, carry: 44 };
const BAR = 18;

/** How much of step `own` is done. */
const doneOf = (own: number, step: number, progress: number): number =>
  step === 0 || step > own ? 1 : step === own ? progress : 0;

const rulerOfWalk = (frame: Frame): Ruler => new Ruler(frame, frame.height / 2 + 16);

/** A caption near `x`, moved inward if the edge would cut it. */
function caption(frame: Frame, text: string, x: number, y: number, fill = frame.theme.ink): void {
  const style = { size: frame.width < 600 ? 14 : 17, bold: true, fill, ground: frame.theme.paper };
  const half = frame.measure(text, style) / 2 + 6;
  frame.label(text, clamp(x, half, frame.width - half), y, style);
}

/** A stretch of the line that is made of `copies` equal pieces. */
function drawBar(frame: Frame, [from, to]: [number, number], y: number, fill: string, copies = 1): void {
  const width = (to - from) / copies;
  for (let copy = 0; copy < copies; copy++)
    frame.box({ x: from + copy * width, y: y - BAR / 2, width: width - 1, height: BAR }, { fill, radius: 2 });
}

/** An agent's way to the message and on with it, each done to a share. */
function drawWalk(frame: Frame, ruler: Ruler, leg: Leg, [walked, carried]: [number, number], about: string): void {
  const { position } = frame.agent(leg.agent);
  const start = ruler.x(position);
  const pickup = ruler.x(leg.pickup);
  const dropoff = ruler.x(leg.dropoff);
  const top = ruler.y - LEVEL.badge;
  const walkY = ruler.y - LEVEL.walk;
  const carryY = ruler.y - LEVEL.carry;
  const stroke = frame.colour(leg.agent);
  const walker = lerp(start, pickup, walked);
  const message = lerp(pickup, dropoff, carried);
  const guide = { stroke: frame.theme.rule, dash: DOTTED };

  frame.line([start, top], [start, ruler.y], guide);
  frame.line([start, walkY], [walker, walkY], { stroke, lineWidth: 2.5, dash: DASHED });
  if (walker !== start) drawArrowhead(frame, [start, walkY], [walker, walkY], stroke, 11);
  if (walked === 1) frame.line([pickup, walkY], [pickup, ruler.y], guide);
  if (message - pickup > 12) {
    frame.line([pickup, carryY], [message - 10, carryY], { stroke, lineWidth: 6 });
    drawArrowhead(frame, [pickup, carryY], [message, carryY], stroke, 16);
    frame.line([message, carryY], [message, ruler.y], guide);
  }
  frame.reserve(drawBadge(frame, leg.agent, [start, top], 14));
  caption(frame, about, start, top - 28);
  if (walked === 1 && start !== pickup)
    caption(frame, GADGET.walks(abs(position - leg.pickup)), (start + pickup) / 2, walkY + 18);
  if (carried === 1) caption(frame, GADGET.carries(leg.dropoff - leg.pickup), (pickup + dropoff) / 2, carryY + 20);
  drawEnvelope(frame, [message, ruler.y]);
}

export function drawDoubling(frame: Frame, { line, legs }: SmallLine, step: number, progress: number): void {
  const ruler = rulerOfWalk(frame);
  const leg = at(legs, 0);
  const e = itemOf(line, 0);
  const walked = doneOf(1, step, progress);
  const carried = doneOf(2, step, progress);
  const zero = ruler.x(0n);
  const x = ruler.x(leg.pickup);
  const end = ruler.x(leg.dropoff);
  const { muted } = frame.theme;
  ruler.draw(carried === 1 ? [leg.pickup, leg.dropoff] : [leg.pickup]);
  drawWalk(frame, ruler, leg, [walked, carried], GADGET.range(line.target, e));
  if (walked === 1) {
    const y = ruler.y - LEVEL.walk;
    frame.line([zero, y], [x, y], { stroke: muted, lineWidth: 2.5, dash: DOTTED });
    caption(frame, GADGET.saves(leg.pickup), (zero + x) / 2, y - 16, muted);
  }

  const piece = (name: string, span: [number, number], fill: string): void => {
    drawBar(frame, span, ruler.y + 52, fill);
    frame.label(name, (span[0] + span[1]) / 2, ruler.y + 74, { size: 15, bold: true, fill });
  };
  piece("x", [zero, x], muted);
  if (carried < 1) return;
  const twice = ruler.x(leg.dropoff - e);
  piece("x", [x, twice], muted);
  piece("e", [twice, end], frame.colour(leg.agent));
  caption(frame, GADGET.doubled(leg.dropoff), (zero + end) / 2, ruler.y + 102);
}

/** One row for the start and for each turn, made of the copies of x and of the items. */
export function drawWeights(frame: Frame, small: SmallLine, step: number, progress: number): void {
  const { line, legs } = small;
  const pitch = Math.min(84, (frame.height - 56) / (legs.length + 1));
  const top = (frame.height - 50 - pitch * (legs.length + 1)) / 2;
  const ruler = new Ruler(frame, top + pitch * (legs.length + 1) + 14);
  const ends = [line.source, ...legs.map(({ dropoff }) => dropoff)];
  const turns = step === 0 ? legs.length : step;
  const font = { size: frame.width < 600 ? 15 : 18, bold: true };
  const message = lerp(ruler.x(at(ends, turns - 1)), ruler.x(at(ends, turns)), doneOf(turns, step, progress));
  ruler.draw([at(ends, turns)]);

  for (let turn = 0; turn <= turns; turn++) {
    const y = top + pitch * (turn + 1) - BAR / 2 - 4;
    const textY = y - BAR / 2 - 14;
    let from = 0n;
    let pen = ruler.x(0n);
    const write = (text: string, fill = frame.theme.ink): void => {
      frame.text(text, pen, textY, { ...font, align: "left", fill });
      pen += frame.measure(text, font) + 5;
    };
    if (turn > 0) pen += drawBadge(frame, turn - 1, [pen + 11, textY], 11).width + 8;
    // The newest row grows out of the one before, as the message moves.
    const stretch = turn < turns ? 1 : (message - ruler.x(0n)) / (ruler.x(at(ends, turn)) - ruler.x(0n));
    const x = (value: bigint): number => lerp(ruler.x(0n), ruler.x(value), stretch);
    for (const [index, { weight, value }] of termsAfter(small, turn).entries()) {
      const fill = index === 0 ? frame.theme.muted : frame.colour(index - 1);
      drawBar(frame, [x(from), x(from + weight * value)], y, fill, Number(weight));
      from += weight * value;
      if (index > 0) write("+");
      write(term(weight, index), fill);
    }
    write(`= ${at(ends, turn)}`);
    if (turn === turns) frame.line([message, y], [message, ruler.y], { stroke: frame.theme.rule, dash: DOTTED });
  }
  drawEnvelope(frame, [message, ruler.y]);
}

export function drawPassage(frame: Frame, small: SmallLine, progress: number): void {
  const ruler = rulerOfWalk(frame);
  const leg = at(small.legs, 0);
  const { position, range } = frame.agent(0);
  const { surplus, shortfall, end } = passage(small);
  const { theme } = frame;
  const gateX = ruler.x(position);
  const endX = ruler.x(end);
  ruler.draw([position, end, leg.pickup, leg.dropoff]);
  for (const x of [gateX, endX])
    frame.line([x, ruler.y - 11], [x, ruler.y + 11], { stroke: frame.colour(0), lineWidth: 4 });
  frame.line([endX, ruler.y - LEVEL.badge + 10], [endX, ruler.y], { stroke: theme.rule, dash: DOTTED });
  drawWalk(
    frame,
    ruler,
    leg,
    [clamp(3 * progress, 0, 1), clamp((3 * progress - 1) / 2, 0, 1)],
    GADGET.gateRange(range),
  );
  caption(frame, GADGET.end, endX, ruler.y - LEVEL.badge, theme.muted);

  const tone = surplus < 0n ? theme.bad : surplus > 0n ? theme.ink : theme.good;
  const miss = (mark: number, actual: number, text: string, y: number): void => {
    const units = Math.round(Math.abs(mark - actual) / ruler.unit);
    drawBar(frame, [Math.min(mark, actual), Math.max(mark, actual)], y, tone, units);
    caption(frame, text, (mark + actual) / 2, y + 22, tone);
  };
  miss(gateX, ruler.x(leg.pickup), HARDNESS.arrives(surplus), ruler.y + 48);
  if (progress === 1) miss(endX, ruler.x(leg.dropoff), HARDNESS.leaves(surplus, shortfall), ruler.y + 94);
}
