// Undo keeps as many steps as memory allows.

import { expect, test } from "vitest";
import { mirror, moveHandle } from "../../www/model/edits";
import { Piece } from "../../www/state/piece";
import "./solved.js";

const lineOf = (count) => ({
  decimals: 0,
  source: 0n,
  target: 9n,
  agents: Array.from({ length: count }, (_, id) => ({ id, name: `a${id}`, position: BigInt(id), range: 1n })),
});

/** The instances that Undo goes through after these edits. */
function undoable(count, edits, edit) {
  const piece = new Piece("", lineOf(count));
  for (let made = 1; made <= edits; made++) piece.edits.push(edit(piece.instance, made));
  const found = [];
  while (piece.edits.canUndo.value) {
    piece.edits.undo();
    found.push(piece.instance);
  }
  return found;
}

test("Undo holds at most two million agents of a large line, however often that is mirrored", () => {
  const { length } = undoable(200_000, 14, mirror);
  expect(length).toBeGreaterThan(4);
  expect(length * 200_000).toBeLessThanOrEqual(2_000_000);
});

test("a small line keeps 200 steps, and so does a large one whose edits move one agent each", () => {
  const move = (instance, made) => moveHandle(instance, { kind: "range", id: 3 }, BigInt(made + 1));
  expect(undoable(10, 250, mirror)).toHaveLength(200);
  expect(undoable(100_000, 250, move)).toHaveLength(200);
});
