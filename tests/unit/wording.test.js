// Where the page's words stand: in files called `wording`, and for the course in its chapters, beside their slides.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CHAPTERS, TOPICS } from "../../www/classroom/course/topics";
import { pictureOf, states } from "./slides.js";

const sources = readdirSync("www", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.tsx?$/.test(file) && !file.startsWith("wasm/"));
const isWording = (file) => /(^|[/-])wording(\.tsx?$|\/)/.test(file);
const isChapter = (file) => file.startsWith("classroom/course/chapters/");

/** The text in a file that looks like a sentence or a label, each up to the end of its string or its first hole. */
function sentencesIn(file) {
  const code = readFileSync(`www/${file}`, "utf8").replace(
    /\/\*.*?\*\/|\/\/.*?$|new Error\(`There is no item.*?$/gms,
    "",
  );
  const quoted = /(?<=["`]\*?)[A-Z][a-z]*[,:.]? (?=[a-z\d[$])[^"`$\n]*/g;
  const inMarkup = /[^=]>\s*[A-Z][a-z]+[ a-z.…]*\s*<\/|(?:label|title)="[^"$]+"/g;
  return [...code.matchAll(quoted), ...code.matchAll(inMarkup)].map(([text]) => ({ file, text }));
}

/** All that the course tells, asks and replies, and its notes. */
const told = new Set(
  [
    ...TOPICS.map(({ more }) => more),
    ...states.flatMap(({ slide: { tell, task }, reply }) => [tell, task?.ask, task?.goOn, reply?.text]),
  ].filter((text) => text !== undefined),
);

test("every sentence and label of the page stands in a wording file, or in a chapter of the course", () => {
  const others = sources.filter((file) => !isWording(file) && !isChapter(file));
  expect(others.length).toBeGreaterThan(100);
  expect(others.flatMap(sentencesIn)).toEqual([]);
});

test("every sentence and label in a chapter is one that the course shows", () => {
  const shown = [
    ...told,
    ...[...CHAPTERS, ...TOPICS].map(({ title }) => title),
    ...states.flatMap(({ slide }) => slide.task?.options ?? []),
    ...states.flatMap((state) => [...pictureOf(state).shapes.values()].flatMap(({ text }) => text ?? [])),
  ].join("\n");
  const written = sources.filter(isChapter).flatMap(sentencesIn);
  expect(written.length).toBeGreaterThan(200);
  // A picture draws a subscript or a superscript as a text of its own.
  expect(written.filter(({ text }) => !shown.includes(text.split(/[_^]/)[0]))).toEqual([]);
});

test("whatever is answered, the course speaks in whole sentences with every hole filled", () => {
  const isWhole = (text) => /^[A-Z\d“].*[.?]$/.test(text) && !/undefined|NaN|Infinity|\[object| {2}/.test(text);
  expect([...told].filter((text) => !isWhole(text))).toEqual([]);
});
