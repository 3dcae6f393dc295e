import { expect, test } from "vitest";
import {
  BOUNDS,
  doublingLine,
  gateLine,
  passage,
  termsAfter,
  weightsLine,
} from "../../www/views/hardness/gadgets/lines";
import { valuesOf } from "./frames.js";
import "./solved.js";

test("at every setting, Rust moves the message as the parts say", () => {
  for (const x of valuesOf(BOUNDS.x))
    for (const e of valuesOf(BOUNDS.e)) expect(doublingLine({ x, e }).legs[0].dropoff).toBe(BigInt(2 * x + e));
  for (const surplus of valuesOf(BOUNDS.surplus))
    expect(passage(gateLine({ surplus })).shortfall).toBe(BigInt(Math.max(0, -2 * surplus)));
  const longer = (lists) => lists.flatMap((list) => valuesOf(BOUNDS.item).map((item) => [...list, item]));
  for (const items of longer(longer(longer(longer([[]]))))) {
    const small = weightsLine({ items });
    const drawn = (turns) => termsAfter(small, turns).reduce((sum, { weight, value }) => sum + weight * value, 0n);
    expect(small.legs.map(({ dropoff }) => dropoff)).toEqual([1, 2, 3, 4].map(drawn));
  }
});
