// The comments that guide a reader through a picture's source.

import type { Command } from "./commands";

/** A part of the picture begins at the first shape with one of its styles. */
export const PARTS: readonly [comment: string, styles: readonly Command["style"][]][] = [
  ["The grid", ["grid"]],
  ["The cursor", ["cursor"]],
  ["The bands: how far each agent can walk", ["guide", "band"]],
  ["The agents and their ranges", ["agent"]],
  ["The line", ["axis"]],
  ["The message's way", ["trail"]],
  ["Marked points, and numbers", ["marker tip", "marker"]],
  ["Walks: dashed to the message, solid with it", ["walk", "carry"]],
  ["The table", ["bar", "entry"]],
  ["The legend", ["legend"]],
];

export const AXES = {
  own: "This picture has scales of its own, so x and y only measure from its lower left corner.",
  line: "x is the position on the line. y is the height above the line.",
  converted: (position: string) =>
    `TeX cannot count in this line's numbers, so x stands for the position ${position}. y is the height above the line.`,
};
