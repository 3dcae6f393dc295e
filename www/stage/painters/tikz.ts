// Paints a scene as a LaTeX document that holds one TikZ picture.

import type { Frame } from "../frame";
import type { Point, Shape, Style } from "../scene";
import { baseline } from "./canvas";
import { round, visible } from "./text";

/** Points per pixel. */
const UNIT = 0.75;
const ANCHORS = { left: "base west", center: "base", right: "base east" };

const COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  '"': "\\textquotedbl{}",
  "'": "\\textquotesingle{}",
  "`": "\\textasciigrave{}",
  "∅": "$\\emptyset$",
  "′": "$'$",
  "…": "\\ldots{}",
  "−": "$-$",
};

/** Letters that pdfLaTeX can set with T1 fonts. */
const IS_LATIN = /[ -~¡-ÿĀ-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž‘’“”–—€]/;

function escapeTex(text: string): string {
  const escapeLetter = (letter: string): string => {
    if (/[#$%&_{}]/.test(letter)) return `\\${letter}`;
    if (COMMANDS[letter] || IS_LATIN.test(letter)) return COMMANDS[letter] ?? letter;
    return `\\relayletter{${letter}}`;
  };
  // The braces keep TeX from joining -- into a dash, << into a quote, and so on.
  return [...visible(text)]
    .map(escapeLetter)
    .join("")
    .replace(/([-<>,])(?=\1)/g, "$1{}");
}

const colourName = (colour: string): string => `relay${colour.slice(1)}`;
const points = (pixels: number): string => `${round(pixels * UNIT)}pt`;
const point = ([x, y]: Point): string => `(${round(x)},${round(y)})`;

function options({ fill, stroke, lineWidth = 1, dash }: Style, ...more: string[]): string {
  const line = stroke ? [`draw=${colourName(stroke)}`, `line width=${points(lineWidth)}`] : [];
  const pattern = dash ? [`dash pattern=on ${dash.map(points).join(" off ")}`] : [];
  return [...(fill ? [`fill=${colourName(fill)}`] : []), ...line, ...pattern, ...more].join(", ");
}

function command(shape: Shape): string {
  switch (shape.kind) {
    case "path":
      return `\\path[${options(shape)}] ${shape.points.map(point).join(" -- ")};`;
    case "circle":
      return `\\path[${options(shape)}] ${point([shape.x, shape.y])} circle (${points(shape.radius)});`;
    case "box": {
      const { x, y, width, height, radius = 0 } = shape;
      const corners = `rounded corners=${points(Math.min(radius, width / 2, height / 2))}`;
      return `\\path[${options(shape, corners)}] ${point([x, y])} rectangle ${point([x + width, y + height])};`;
    }
    case "text": {
      const font = `font=\\sffamily${shape.bold ? "\\bfseries" : ""}\\fontsize{${round(shape.size * UNIT)}}{0}\\selectfont`;
      const style = `anchor=${ANCHORS[shape.align ?? "center"]}, text=${colourName(shape.fill)}, ${font}`;
      return `\\node[${style}] at ${point([shape.x, baseline(shape)])} {${escapeTex(shape.text)}};`;
    }
  }
}

export function toTikz({ width, height, shapes, theme }: Frame): string {
  const used = shapes.flatMap((shape) => [shape.fill, "stroke" in shape ? shape.stroke : undefined]);
  const colours = [...new Set([theme.paper, ...used])].filter((colour) => colour !== undefined);
  const whole = `(0,0) rectangle ${point([width, height])}`;
  return `% Compile this file as it is, or copy its tikzpicture into a document that uses TikZ.
\\documentclass[tikz]{standalone}
\\ifdefined\\Umathchar\\else\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\fi
\\begin{document}
\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, line join=round, inner sep=0, outer sep=0]
% pdfLaTeX shows letters beyond Latin as ?. LuaLaTeX and XeLaTeX set them, given a font that has them.
\\def\\relayletter#1{\\ifdefined\\Umathchar#1\\else?\\fi}
${colours.map((colour) => `\\definecolor{${colourName(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`).join("\n")}
\\clip ${whole};
\\fill[${colourName(theme.paper)}] ${whole};
${shapes.map(command).join("\n")}
\\end{tikzpicture}
\\end{document}
`;
}
