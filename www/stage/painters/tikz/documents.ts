// Figures as LaTeX that a person can edit: one by itself, or a series as Beamer overlays.

import { at } from "../../../model/numbers";
import type { Narration } from "../../../model/sentence";
import type { Figure } from "../picture";
import { Colours } from "./colours";
import { type Command, commandsOf } from "./commands";
import { coordinatesOf } from "./coordinates";
import { onlyOn, overlaid } from "./overlays";
import { Styles } from "./styles";
import { sentence } from "./text";
import { PARTS } from "./wording";

/**
 * In points, the room in a Beamer frame. Berkeley at 4:3 sets the width, and Madrid at 16:9 the height under a title.
 * The height over a step's sentence is that of a plain frame, and overlays shrink where a theme leaves less.
 */
export const SLIDE = { width: 290, underTitle: 210, overSentence: 208 };
const SENTENCE_HEIGHT = 50;
/** The height that a frame has over the sentence, whatever its theme. */
const ROOM = `\\dimexpr\\textheight-${SENTENCE_HEIGHT + 10}pt\\relax`;
/** More letters than this need the smaller font to stay in that height. */
const LONG_SENTENCE = 380;

function commented(commands: readonly Command[], styles: Styles): string[] {
  const begun = new Set<string>();
  return commands.flatMap((command) => {
    const [comment] = PARTS.find(([, names]) => names.includes(command.style)) ?? [];
    if (!comment || begun.has(comment)) return styles.write(command);
    begun.add(comment);
    return [`% ${comment}`, styles.write(command)];
  });
}

const indented = (lines: readonly string[]): string => lines.map((line) => `  ${line}`).join("\n");

/** The figures share a size and a line. All is defined inside, with no #, so that it can be pasted into any frame. */
function picture(figures: readonly Figure[], points: number): string {
  const first = at(figures, 0);
  const pen = { points, coordinates: coordinatesOf(first, points), colours: new Colours(first.theme) };
  const commands = figures.map(({ shapes }) => commandsOf(shapes, pen));
  const styles = new Styles(commands.flat());
  const { point, units, about } = pen.coordinates;
  const whole = `${point([0, first.height])} rectangle ${point([first.width, 0])}`;
  return `\\begin{tikzpicture}[
${indented([`% ${about}`, `${units}, line join=round, inner sep=0pt, outer sep=0pt,`, ...styles.definitions()])}
]
${indented([
  "% The colours",
  ...pen.colours.definitions(),
  "% The edges of the picture",
  `\\clip ${whole};`,
  `\\fill[paper] ${whole};`,
  ...overlaid(commands.map((each) => commented(each, styles))),
])}
\\end{tikzpicture}`;
}

/** `points` is the length of a pixel on paper. */
export const toTikz = (figure: Figure, points: number): string =>
  `% Compile this file as it is, or copy its tikzpicture into a document or a Beamer frame that has TikZ.
\\documentclass[tikz]{standalone}
\\begin{document}
${picture([figure], points)}
\\end{document}
`;

export function toOverlays(figures: readonly Figure[], narrations: readonly Narration[], points: number): string {
  const texts = narrations.map((step) => `\\structure{${sentence(step.title)}}\\quad ${sentence(step.sentence)}`);
  const isLong = texts.some((text) => text.replace(/\\[a-z]+|[$_{}\\]/g, "").length > LONG_SENTENCE);
  return `% Compile this file as it is, or copy its frame into a Beamer talk that has TikZ. Each step is one slide.
\\documentclass{beamer}
\\usepackage{tikz}
\\setbeamertemplate{navigation symbols}{}
\\begin{document}
\\begin{frame}
\\vspace{6pt}
\\centering
% The picture shrinks only if the theme leaves it too little room.
\\resizebox{!}{\\ifdim\\height>${ROOM}${ROOM}\\else\\height\\fi}{%
${picture(figures, points)}}

% What each step says
\\begin{overlayarea}{\\textwidth}{${SENTENCE_HEIGHT}pt}
  \\raggedright${isLong ? "\\tiny" : "\\scriptsize"}
${indented(texts.map((text, index) => `${onlyOn(`${index + 1}`)}{${text}}%`))}
\\end{overlayarea}
\\end{frame}
\\end{document}
`;
}
