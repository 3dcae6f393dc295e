// Who may import whom in `www`. See docs/architecture.md.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const LAYERS = ["wasm", "model", "solver", "stage", "state", "ui", "views", "classroom", "shell", "main.tsx"];

const imports = readdirSync("www", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) =>
    [...readFileSync(`www/${file}`, "utf8").matchAll(/(?:from |import |import\()"(\.[^"]*)(?<!\.css)"/g)].map(
      ([, path]) => [file, posix.join(file, "..", path)],
    ),
  );

const layer = (path) => LAYERS.indexOf(path.split("/")[0]);
const view = (path) => /^views\/([^/]+)\//.exec(path)?.[1];

test("a folder imports only folders below it", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(([from, to]) => layer(to) < 0 || layer(to) > layer(from))).toEqual([]);
});

test("a view knows no other view, but only views/common", () => {
  expect(imports.filter(([from, to]) => view(from) && view(to) && ![view(from), "common"].includes(view(to)))).toEqual(
    [],
  );
});

test("the shell knows no view by name", () => {
  expect(imports.filter(([from, to]) => layer(from) >= layer("shell") && view(to))).toEqual([]);
});
