// Exported TikZ, compiled by pdfLaTeX.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chain, expect, FIGURE_1, NEAR_MISS, THREE_AGENTS, test } from "./app.js";

test.slow();

/** Returns the number of pages. The files stay in the test's output folder, to be looked at. */
function compile(name, source) {
  const cwd = test.info().outputDir;
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, `${name}.tex`), source);
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  const { stdout, status, error } = spawnSync("pdflatex", [...flags, `${name}.tex`], { cwd, encoding: "utf8" });
  expect(error).toBeUndefined();
  expect(stdout.match(/^(!.*\n.*\n.*|Overfull.*|.*Size substitutions.*)/gm)).toBeNull();
  expect(status).toBe(0);
  return Number(/Output written on .*?\((\d+) page/s.exec(stdout)[1]);
}

/** The plain theme, the lowest of the common ones, and the narrowest. */
const THEMES = [
  "\\documentclass{beamer}",
  "\\documentclass[aspectratio=169]{beamer}\\usetheme{Madrid}",
  "\\documentclass{beamer}\\usetheme{Berkeley}",
];

/** Each picture in a frame of its own, under a title. */
function expectToFitFrames(sources) {
  const pictures = sources.map((source) => /\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s.exec(source)[0]);
  for (const picture of pictures) {
    expect(Math.min(...picture.match(/(?<=\\fontsize\{)[\d.]+/g))).toBeGreaterThanOrEqual(6);
    expect(picture).not.toContain("scale=");
  }
  const frames = pictures.map((picture) => `\\begin{frame}{Title}\n${picture}\n\\end{frame}\n`).join("");
  const talk = `\n\\usepackage{tikz}\n\\begin{document}\n${frames}\\end{document}\n`;
  for (const [index, theme] of THEMES.entries()) expect(compile(`talk${index}`, theme + talk)).toBe(pictures.length);
}

async function tikzOf(app, ...links) {
  const sources = [];
  for (const link of links) {
    await app.open(link);
    sources.push(`${await app.download("TikZ")}`);
  }
  return sources;
}

async function overlaysOf(app) {
  await app.press("File", "Preview and options…", "Beamer overlays");
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.press("Save")]);
  return readFileSync(await download.path(), "utf8");
}

test("Figure 1 compiles by itself, and can be edited", async ({ app }) => {
  const [edit, scan] = await tikzOf(app, FIGURE_1, `${FIGURE_1}&view=scan&pace=sets&step=16`);
  expect(edit).toMatch(/\\node\[agent, fill=agent4\] \(a4\) at \(12,[\d.]+\) \{\$a_4\$\};/);
  expect(edit).toMatch(/\\path\[band, fill=agent4!20!paper\] \(7,[\d.]+\) rectangle \(17,/);
  for (const piece of ["carry/.style=", "% The line", "{$t = 22$}"]) expect(edit).toContain(piece);
  for (const piece of ["bar/.style=", "{$p' = 9$}"]) expect(scan).toContain(piece);
  expect(compile("figure", edit.replace("\\end{tikzpicture}", "\\draw (a4) -- (a5);\n$&"))).toBe(1);
});

test("every view and mode fits a Beamer frame, legibly", async ({ app }) => {
  const modes = ["direction", "lemma", "theorem", "predict"].map((mode) => `view=scan&mode=${mode}`);
  const views = ["view=edit", "view=scan&pace=sets&step=99", "view=deliver&step=7", "view=try", ...modes];
  const hardness = ["", "&mode=double", "&mode=weights&step=4", "&mode=gate"].map((mode) => `view=hardness${mode}`);
  const links = [...views.map((view) => `${FIGURE_1}&${view}`), `${NEAR_MISS}&mode=explain`, ...hardness];
  expectToFitFrames(await tikzOf(app, ...links));
});

test("many agents and awkward numbers stay within TeX's limits", async ({ app }) => {
  const far = 10n ** 29n;
  const lines = [
    ["s=4&t=0&agents=3:2,2:5", "x is the position on the line", 2],
    ["t=0.4&agents=0.1:0.2,0.225:0.5", "x is the position on the line", 0.225],
    ["t=4000&agents=1000:2000,2001:5000", "x is the position on the line", 2001],
    ["s=-20004&t=-20000&agents=-20003:2,-20002:5", "the position -20010 + x.", 8],
    [`s=${far}&t=${far + 4n}&agents=${far + 1n}:2,${far + 2n}:5`, `the position ${far} + x.`, 2],
    [`t=${4n * far}&agents=${far}:${2n * far},${2n * far}:${5n * far}`, "the position x * 10^28.", 20],
    ["t=0.000004&agents=0.000001:0.000002,0.000002:0.000005", "the position x * 10^-6.", 2],
  ];
  const sources = await tikzOf(app, ...lines.map(([link]) => link), chain(12), chain(40), chain(450));
  for (const [index, [, meaning, x]] of lines.entries()) {
    expect(sources[index]).toContain(meaning);
    expect(sources[index]).toContain(`(a2) at (${x},`);
  }
  expectToFitFrames(sources);
});

test("any name compiles, in a figure and in a sentence", async ({ app }) => {
  const sources = [];
  const odd = ['"""q"" #1 \\x{"', "~^|`'--", "Ząb Þór 李", "p = 9"].map((name, index) => `${name},${10 * index},10`);
  const buffer = Buffer.from(["name,position,range", "target,40,", ...odd].join("\n"));
  for (const [file, name] of [
    ["tests/data/files/names-stay-text.csv", "<b>Zoë</b>"],
    [{ name: "odd.csv", mimeType: "text/csv", buffer }, "p = 9"],
  ]) {
    await app.open();
    await app.pick(file);
    await expect(app.handle(`${name} position`)).toBeAttached();
    await app.settled();
    sources.push(`${await app.download("TikZ")}`);
  }
  expect(sources[1]).toContain("{p = 9, range 10}");
  expectToFitFrames(sources);
  await app.show("Deliver");
  expect(compile("names", await overlaysOf(app))).toBeGreaterThan(4);
});

for (const view of ["scan", "deliver"]) {
  test(`${view} as overlays has one slide for each step, with its sentence`, async ({ app }) => {
    await app.open(`${THREE_AGENTS}&view=${view}`);
    const steps = Number(await app.scrubber.getAttribute("max")) + 1;
    const source = await overlaysOf(app);
    expect(source.match(/\\begin\{frame\}/g)).toHaveLength(1);
    expect(source.match(/\\only<all:\d+>\{\\structure/g)).toHaveLength(steps);
    expect(source).toMatch(/\\structure.*\$a_2\$.* carries the message/);
    for (const [index, theme] of [...THEMES, "\\documentclass[handout]{beamer}"].entries())
      expect(compile(view + index, source.replace(THEMES[0], theme))).toBe(steps);
  });
}
