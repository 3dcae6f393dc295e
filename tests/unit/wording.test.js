import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("every sentence and label of the page stands in a wording file", () => {
  const sources = readdirSync("www", { recursive: true }).filter(
    (file) => /\.tsx?$/.test(file) && !/wording|^wasm|chapters/.test(file),
  );
  const strays = sources.flatMap((file) => {
    const code = readFileSync(`www/${file}`, "utf8").replace(
      /\/\*.*?\*\/|\/\/.*?$|new Error\(`There is no item.*?$/gms,
      "",
    );
    const quoted = /["`][A-Z][a-z]+ [a-z]+[^\n]*/g;
    const inMarkup = /[^=]>\s*[A-Z][a-z]+[ a-z.…]*\s*<\/|(?:label|title)="[^"$]+"/g;
    return [...code.matchAll(quoted), ...code.matchAll(inMarkup)].map(([text]) => `${file}: ${text}`);
  });
  expect(sources.length).toBeGreaterThan(100);
  expect(strays).toEqual([]);
});
