// The picture of "Why hard?": Lemma 2's relay in hops along a logarithmic axis, over the magnified gates.

import { at, clamp, lerp, max } from "../../model/numbers";
import type { Frame } from "../../stage/frame";
import { badgeWidth, DASHED, drawArrowhead, drawBadge, drawEnvelope } from "../../stage/marks";
import { centred, type Point } from "../../stage/scene";
import { STAGE } from "../../stage/wording";
import type { Leg } from "../../wasm/relayline";
import { LogAxis } from "./axis";
import { drawGates, GATE_HEIGHT } from "./gates";
import { missed, type Proof } from "./state";
import { isSmallAgent } from "./turns";
import { HARDNESS } from "./wording";

const TOP = 26;
/** How far above the line a small agent's badge stands. */
const POST = 24;
/** The least distance from t at which a message that has not arrived is drawn. */
const MISS = 32;
const HOP_FONT = { size: 12 };

const hopText = ({ instance }: Frame, range: bigint): string => `×2 + ${range - instance.target}`;

/** Step 0 shows the whole relay, unless its outcome is hidden, and step k walks its k-th leg. */
export function drawProof(frame: Frame, proof: Proof, step: number, progress: number, isHidden = false): void {
  const { legs } = proof.play;
  const { theme, instance } = frame;
  const gatesTop = frame.height - GATE_HEIGHT - 6 - (frame.setting.isFigure ? drawPuzzle(frame, proof) : 0);
  const axis = new LogAxis(frame, at(legs, 0).dropoff, gatesTop - 50);
  const [count, share] = step === 0 ? [isHidden ? 0 : legs.length, 1] : [step, progress];
  axis.drawGrid(TOP);

  let message: Point = [axis.x(0n), axis.y];
  for (const [turn, leg] of legs.entries()) {
    const done = turn < count - 1 ? 1 : turn === count - 1 ? share : 0;
    const reached = isSmallAgent(turn) ? drawCarry(frame, axis, leg, done) : drawHop(frame, axis, leg, done);
    if (turn === count - 1) message = reached;
  }
  for (const [turn, { agent }] of legs.entries()) if (isSmallAgent(turn)) drawPost(frame, axis, agent);
  const features = (leg: Leg, turn: number): boolean => leg.agent === frame.setting.hovered || turn === step - 1;
  // Either every hop has room for its item, or only a featured one shows it.
  const widest = hopText(frame, instance.agents.map(({ range }) => range).reduce(max));
  const hasRoom = frame.measure(widest, HOP_FONT) + 8 <= axis.pitch;
  for (const isFeatured of [true, false]) {
    for (const [turn, leg] of legs.entries()) {
      if (!isSmallAgent(turn) && features(leg, turn) === isFeatured)
        labelHop(frame, axis, leg, { isToCome: turn >= count, isFeatured, hasRoom });
    }
  }
  const short = missed(proof);
  const isOver = count === legs.length && share === 1;
  axis.drawNumbers(isOver && short > 0n ? STAGE.short(`${short}`) : undefined);
  // At this scale a near miss would look like a delivery, so the envelope keeps its distance unless it will arrive.
  const t = axis.x(instance.target);
  if (short > 0n) message = [Math.min(message[0], t - MISS), message[1]];
  if (isOver && short > 0n) frame.line(message, [t, axis.y], { stroke: theme.bad, lineWidth: 4 });
  drawEnvelope(frame, message, 0.9);

  drawGates(frame, proof, {
    top: gatesTop,
    turns: share === 1 ? count : count - 1,
    step,
    x: (value) => axis.x(value),
    lineY: axis.y,
  });
}

/** The page has the puzzle over the picture, so only a figure needs it. Returns the height that it takes at the bottom. */
function drawPuzzle(frame: Frame, { reduction, play }: Proof): number {
  const lines = [HARDNESS.puzzle(reduction.sum)];
  for (const { items } of play.groups) {
    const group = `(${items.map((item) => at(reduction.items, item)).join(", ")})`;
    const longer = `${lines.at(-1)} ${group}`;
    if (frame.measure(longer, HOP_FONT) < frame.width - 20) lines[lines.length - 1] = longer;
    else lines.push(group);
  }
  for (const [index, text] of lines.toReversed().entries())
    frame.text(text, frame.width / 2, frame.height - 10 - index * 16, { ...HOP_FONT, fill: frame.theme.ink });
  return 6 + 16 * lines.length;
}

/** Room is left above for a badge and the item. */
const hopHeight = (axis: LogAxis): number => clamp(axis.pitch * 0.45, 14, Math.max(14, axis.y - TOP - 52));

/** A big agent's leg, of which `done` is walked. Returns where that ends. */
function drawHop(frame: Frame, axis: LogAxis, { agent, pickup, dropoff }: Leg, done: number): Point {
  const [from, to] = [axis.x(pickup), axis.x(dropoff)];
  const point = (share: number): Point => [lerp(from, to, share), axis.y - 4 * share * (1 - share) * hopHeight(axis)];
  const arc = (end: number): Point[] => Array.from({ length: 21 }, (_, index) => point((end * index) / 20));
  const stroke = frame.colour(agent);
  if (done < 1) frame.path(arc(1), { stroke: frame.theme.rule, dash: DASHED });
  if (done > 0) frame.path(arc(done), { stroke, lineWidth: agent === frame.setting.hovered ? 5 : 2.5 });
  if (done === 1 && axis.pitch > 30) drawArrowhead(frame, point(0.93), point(1), stroke, 10);
  frame.target({ x: from, y: TOP, width: to - from, height: axis.y - TOP }, { kind: "band", id: agent });
  return point(done);
}

function labelHop(
  frame: Frame,
  axis: LogAxis,
  { agent, pickup, dropoff }: Leg,
  { isToCome, isFeatured, hasRoom }: Record<"isToCome" | "isFeatured" | "hasRoom", boolean>,
): void {
  const { theme } = frame;
  const [x, y] = [(axis.x(pickup) + axis.x(dropoff)) / 2, axis.y - Math.max(hopHeight(axis) + 15, POST + 23)];
  const width = badgeWidth(frame, agent, 11);
  if (!(isFeatured || width + 4 <= axis.pitch) || !frame.claim(centred(x, y, width, 22))) return;
  if (isFeatured)
    frame.box(centred(x, y, width + 6, 28), { radius: 14, fill: theme.paper, stroke: theme.ink, lineWidth: 2 });
  drawBadge(frame, agent, [x, y], 11, isToCome);
  const style = { ...HOP_FONT, fill: theme.ink, ground: theme.paper };
  if (isFeatured || hasRoom) frame.label(hopText(frame, frame.agent(agent).range), x, y - 23, style);
}

/** A small agent's leg. All but the first are too short to see. */
function drawCarry(frame: Frame, axis: LogAxis, { agent, pickup, dropoff }: Leg, done: number): Point {
  const end: Point = [lerp(axis.x(pickup), axis.x(dropoff), done), axis.y];
  if (done > 0) frame.line([axis.x(pickup), axis.y], end, { stroke: frame.colour(agent), lineWidth: 6 });
  return end;
}

function drawPost(frame: Frame, axis: LogAxis, agent: number): void {
  const x = axis.x(frame.agent(agent).position);
  const isHovered = agent === frame.setting.hovered;
  const width = badgeWidth(frame, agent, 10);
  const top: Point = [x, axis.y - POST];
  const hasBadge = 4 * axis.pitch > width + 6 && axis.pitch > 22;
  frame.line([x, axis.y + 8], hasBadge ? top : [x, axis.y - 22], {
    stroke: frame.colour(agent),
    lineWidth: isHovered ? 7 : 3,
  });
  if (hasBadge && frame.claim(centred(...top, width, 20))) drawBadge(frame, agent, top, 10);
  frame.target(centred(x, axis.y - 14, 16, 52), { kind: "band", id: agent });
}
