import { at, clamp } from "../model/numbers";

export interface Wish {
  x: number;
  width: number;
}

/**
 * Centres for items in a row, each as near to its wish as the others and the row's ends allow.
 * Items that would overlap become a block, which settles on the mean of their wishes.
 */
export function spread(wishes: readonly Wish[], start: number, end: number): number[] {
  const order = [...wishes.keys()].sort((a, b) => at(wishes, a).x - at(wishes, b).x);
  const blocks: { count: number; width: number; wishedLefts: number; left: number }[] = [];
  for (const index of order) {
    const { x, width } = at(wishes, index);
    let block = { count: 1, width, wishedLefts: x - width / 2, left: 0 };
    for (;;) {
      block.left = clamp(block.wishedLefts / block.count, start, Math.max(start, end - block.width));
      const previous = blocks.at(-1);
      if (!previous || previous.left + previous.width <= block.left) break;
      blocks.pop();
      block = {
        count: previous.count + block.count,
        width: previous.width + block.width,
        wishedLefts: previous.wishedLefts + block.wishedLefts - previous.width * block.count,
        left: 0,
      };
    }
    blocks.push(block);
  }
  const centres = new Array<number>(wishes.length);
  let placed = 0;
  for (let { count, left } of blocks) {
    for (const index of order.slice(placed, placed + count)) {
      const { width } = at(wishes, index);
      centres[index] = left + width / 2;
      left += width;
    }
    placed += count;
  }
  return centres;
}
