// A set of agents as a chip: its members' numbers, each in its agent's colour.

import type { Frame } from "../../stage/frame";
import type { Box, Font } from "../../stage/scene";

export interface Word {
  text: string;
  fill: string;
}

export interface Lettering {
  lines: Word[][];
  width: number;
}

/** The members with commas between them, broken into lines of at most `room` pixels. */
export function letter(frame: Frame, set: readonly number[], font: Font, room: number, braces: boolean): Lettering {
  const punctuation = (text: string): Word => ({ text, fill: frame.theme.muted });
  const lines: Word[][] = [];
  for (const [index, agent] of set.entries()) {
    const words = [{ text: frame.badgeText(agent), fill: frame.colour(agent) }];
    if (braces && index === 0) words.unshift(punctuation("{"));
    if (index < set.length - 1) words.push(punctuation(braces ? ", " : ","));
    else if (braces) words.push(punctuation("}"));
    const line = lines.at(-1);
    if (line && widthOf(frame, [...line, ...words], font) <= room) line.push(...words);
    else lines.push(words);
  }
  if (set.length === 0) lines.push([{ text: "∅", fill: frame.theme.ink }]);
  return { lines, width: Math.max(...lines.map((line) => widthOf(frame, line, font))) };
}

const widthOf = (frame: Frame, words: readonly Word[], font: Font): number =>
  words.reduce((sum, word) => sum + frame.measure(word.text, font), 0);

export const lineHeight = (font: Font): number => font.size + 2;

export function drawLettering(frame: Frame, { lines }: Lettering, x: number, y: number, font: Font): void {
  for (const [index, line] of lines.entries()) {
    let left = x - widthOf(frame, line, font) / 2;
    for (const { text, fill } of line) {
      frame.text(text, left, y + (index - (lines.length - 1) / 2) * lineHeight(font), { ...font, fill, align: "left" });
      left += frame.measure(text, font);
    }
  }
}

/** Marks an entry as dropped. */
export function strikeOut(frame: Frame, { x, y, width, height }: Box): void {
  frame.line([x + 2, y + height - 2], [x + width - 2, y + 2], { stroke: frame.theme.bad, lineWidth: 2 });
}
