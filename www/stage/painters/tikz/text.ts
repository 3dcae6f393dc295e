// Words and formulas as LaTeX that needs no package, no macro of its own and no particular font encoding.

import type { Phrase, Sentence } from "../../../model/sentence";
import { visible } from "../text";

const TEXT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // Of the default fonts, only the typewriter has this sign.
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "…": "\\ldots{}",
  "\u00a0": "~",
};

const MATHS: Record<string, string> = {
  "∅": "\\emptyset ",
  "′": "'",
  "−": "-",
  "×": "\\times ",
  "·": "\\cdot ",
  "≤": "\\le ",
  "≥": "\\ge ",
  "≠": "\\ne ",
  "≈": "\\approx ",
  "∈": "\\in ",
  "∪": "\\cup ",
  "∩": "\\cap ",
  "⊆": "\\subseteq ",
  "→": "\\to ",
  γ: "\\gamma ",
  ln: "\\ln ",
};

/** Letters that pdfLaTeX has in its default encoding, and those that it has only in T1. */
const IN_DEFAULT = /[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĀ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĹ-ľŁ-ňŌ-ťŨ-űŴ-ž‘’“”–—€]/;
const IN_T1 = /[¡-ķŊŋŲų]/;
const IN_NEITHER = /[Ħħ]/;

function letterInText(letter: string): string {
  if (/[#$%&_{}]/.test(letter)) return `\\${letter}`;
  if (MATHS[letter]) return `$${MATHS[letter].trim()}$`;
  if (TEXT[letter] || IN_DEFAULT.test(letter)) return TEXT[letter] ?? letter;
  const inPdfLatex = IN_T1.test(letter) && !IN_NEITHER.test(letter) ? `\\fontencoding{T1}\\selectfont ${letter}` : "?";
  return `\\ifdefined\\Umathchar ${letter}\\else{${inPdfLatex}}\\fi{}`;
}

/** Whatever it holds, it stays text. The braces keep TeX from joining -- into a dash, and so on. */
export const literal = (text: string): string =>
  [...visible(text)]
    .map(letterInText)
    .join("")
    .replace(/([-,'])(?=\1)/g, "$1{}");

/** The paper's names: a4 is a_4. */
const PAPER_NAME = /^([abs])(\d{1,6})$/;

export function nameInMaths(name: string): string | undefined {
  const [, letter, number] = PAPER_NAME.exec(name) ?? [];
  return number && `${letter}_${number.length > 1 ? `{${number}}` : number}`;
}

const MATHS_TOKEN = /[_^]\{.*?\}|_\w+|[⁰¹²³⁴-⁹]+|[₀-₉]+|\b[abs]\d+\b|\bln\b| ?[a-z]{3,} ?|\d,(?=\d{3})|./gu;

function tokenInMaths(token: string): string {
  if (/^[_^]./.test(token)) return `${token[0]}{${maths(token.slice(1).replace(/^\{|\}$/g, ""))}}`;
  if (/^[⁰¹²³⁴-⁹]/.test(token)) return `^{${token.normalize("NFKD")}}`;
  if (/^[₀-₉]/.test(token)) return `_{${token.normalize("NFKD")}}`;
  if (/^\d,/.test(token)) return `${token[0]}{,}`;
  if (/^[{}]$/.test(token)) return `\\${token}`;
  const isPlain = /^[A-Za-z\d ()[\]+=<>|/*,.:;!-]$/.test(token);
  return nameInMaths(token) ?? MATHS[token] ?? (isPlain ? token : `\\mbox{${literal(token)}}`);
}

const maths = (formula: string): string => formula.replace(MATHS_TOKEN, tokenInMaths);

const NUMBER = String.raw`[-−]?\d+(?:[.,]\d+)*`;
const SCRIPTS = String.raw`(?:[_^]\{.*?\}|_\w+|[′⁰¹²³⁴-⁹₀-₉])`;
/** A letter by itself is a variable, unless it is an English word. */
const VARIABLE = String.raw`[abs]\d+|\d*[b-zB-HJ-Zγ]|[aA](?=${SCRIPTS})|(?<=set )A|^\d*a$`;
const TERM = String.raw`(?:T\[[^\]]*\]?|∅|(?:\d+ )?ln [a-z]|(?:${VARIABLE}|×?${NUMBER})${SCRIPTS}*)`;
const FORMULA = new RegExp(
  String.raw`(\$.*?\$|(?<![\p{L}\d'’.…])${TERM}(?: ?[=+−×·<>≤≥≠/] ?${TERM})*(?![\p{L}\d]))`,
  "u",
);

/** The page's own words, with their formulas in maths mode. A plain number stays text. */
export const wording = (text: string): string =>
  text
    .split(FORMULA)
    .map((piece, index) =>
      index % 2 === 0 || /^[\d.,]+$/.test(piece) ? literal(piece) : `$${maths(piece.replaceAll("$", "")).trim()}$`,
    )
    .join("");

function partInMaths(part: Phrase): string {
  if (typeof part === "string") return maths(part.replaceAll("$", ""));
  if ("formula" in part) return part.formula.map(partInMaths).join("");
  return nameInMaths(part.name) ?? `\\mbox{${literal(part.name)}}`;
}

/** Neighbouring words are joined first, because a formula such as "p = 9" may span them. */
export function sentence(parts: Sentence | string): string {
  let done = "";
  let words = "";
  for (const part of [parts].flat()) {
    if (typeof part === "string") words += part;
    else {
      const isText = "name" in part && !nameInMaths(part.name);
      done += wording(words) + (isText ? literal(part.name) : `$${partInMaths(part).trim()}$`);
      words = "";
    }
  }
  return done + wording(words);
}
