// The benchmarks behind docs/performance.md. Prints its tables, and redraws its plot.
// Name parts to run only those: `npm run bench -- scaling page`.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { leewayInBrowser, measureLeeway, measurePage, solveInBrowser } from "./browser.mjs";
import { COMPANY, lineOf, toCsv } from "./company.mjs";
import { plot } from "./plot.mjs";
import { TIES, tiedLine } from "./ties.mjs";

/** @typedef {{ verdict: string, seconds: number, sorting: number, bytes: number }} Result */

const TARGET = process.env.CARGO_TARGET_DIR ?? "target";
const SCRATCH = join(TARGET, "bench-instances");
const FAMILIES = ["uniform", "multiscale", "hubs", "depots"];
const SIZES = [1000, 10_000, 100_000];
const SEEDS = [1, 2, 3, 4, 5];
const PEER_SECONDS = 30;

/** @type {(program: string, args: string[]) => string} */
const output = (program, args) => execFileSync(program, args, { encoding: "utf8", maxBuffer: 1 << 28 });

/** @type {(text: string) => any[]} */
const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** @type {(args: string[]) => any[]} */
const native = (args) =>
  jsonLines(output("cargo", ["bench", "--locked", "--quiet", "--bench", "native", "--", ...args]));

/** @type {(files: string[]) => Result[]} */
const solveNatively = native;

/** @type {(seconds: number) => string} */
const time = (seconds) =>
  seconds >= 1 ? `${seconds.toFixed(1)} s` : `${Number((seconds * 1000).toPrecision(seconds < 0.1 ? 2 : 3))} ms`;

/** @type {(results: Result[], key: "seconds" | "sorting" | "bytes") => number} */
const mean = (results, key) => results.reduce((sum, result) => sum + result[key], 0) / results.length;

/** @type {(header: string[], rows: (string | number)[][]) => void} */
function table(header, rows) {
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
  console.log();
}

/** Each file's name ends in its answer. @type {(files: string[], results: { verdict: string }[]) => void} */
function checkAnswers(files, results) {
  for (const [index, file] of files.entries()) {
    const [expected, found] = [/-yes\.\w+$/.test(file) ? "feasible" : "infeasible", results[index]?.verdict];
    if (found !== expected && found !== "unknown") throw new Error(`${file} came out ${found}.`);
  }
}

/** @type {(name: string, make: () => string) => string} */
function scratch(name, make) {
  const path = join(SCRATCH, name);
  writeFileSync(path, make());
  return path;
}

/** @type {(family: string, agents: number) => string[]} */
const generated = (family, agents) =>
  SEEDS.flatMap((seed) =>
    ["yes", "no"].map((side) => {
      const args = ["generate", `--family=${family}`, `--agents=${agents}`, `--seed=${seed}`];
      return scratch(`${family}-${agents}-${seed}-${side}.csv`, () =>
        output(join(TARGET, "release", "relayline"), side === "no" ? [...args, "--infeasible"] : args),
      );
    }),
  );

const hardInstances = () =>
  ["tests/data/reductions.jsonl", "benches/reductions.jsonl"]
    .flatMap((file) => jsonLines(readFileSync(file, "utf8")))
    .filter(({ q }) => q >= 4);

/** The commands take turns, so that a busy moment slows them alike. @type {(commands: [string, ...string[]][]) => number[]} */
function fastestRuns(commands) {
  const fastest = commands.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < 7; round++) {
    for (const [index, [program, ...args]] of commands.entries()) {
      const started = performance.now();
      execFileSync(program, args, { stdio: "ignore" });
      fastest[index] = Math.min(fastest[index] ?? 0, (performance.now() - started) / 1000);
    }
  }
  return fastest;
}

/** @type {Record<string, () => void | Promise<void>>} */
const parts = {
  cases() {
    const python = process.env.PYTHON;
    const names = readdirSync("tests/data/bench").sort();
    const files = names.map((name) => join("tests/data/bench", name));
    const ours = solveNatively(files);
    checkAnswers(files, ours);
    const rows = files.map((file, index) => {
      const { seconds } = /** @type {Result} */ (ours[index]);
      const row = [names[index]?.replace(".csv", "") ?? "", time(seconds)];
      if (!python || file.includes("-10000-")) return [...row, "not run", ""];
      const [peer] = jsonLines(output(python, ["benches/cpsat.py", `${PEER_SECONDS}`, file]));
      checkAnswers([file], [peer]);
      const [over, ratio] = [
        peer.verdict === "unknown" ? "over " : "",
        Number((peer.seconds / seconds).toPrecision(2)),
      ];
      return [...row, over + time(peer.seconds), over + ratio.toLocaleString("en")];
    });
    table(["Case", "Relayline", "CP-SAT", "Ratio"], rows);
  },

  async scaling() {
    const [rows, series] = [/** @type {string[][]} */ ([]), /** @type {import("./plot.mjs").Series[]} */ ([])];
    for (const family of FAMILIES) {
      const files = SIZES.map((agents) => generated(family, agents));
      const all = solveNatively(files.flat());
      const results = files.map(({ length }, size) => all.slice(size * length, (size + 1) * length));
      checkAnswers(files.flat(), all);
      const [largest = [], inBrowser] = [results.at(-1), await solveInBrowser(files.at(-1) ?? [])];
      /** @type {(key: "seconds" | "bytes") => string} */
      const growth = (key) =>
        results
          .slice(1)
          .map((each, index) => (mean(each, key) / mean(results[index] ?? [], key)).toFixed(1))
          .join(", ");
      const seconds = mean(largest, "seconds");
      rows.push([
        family,
        time(seconds),
        growth("seconds"),
        `${(Math.max(...largest.map(({ bytes }) => bytes)) / 1e6).toFixed(0)} MB`,
        growth("bytes"),
        (seconds / mean(largest, "sorting")).toFixed(1),
        Math.max(...largest.map((each) => each.seconds / each.sorting)).toFixed(1),
        (inBrowser.reduce((sum, each) => sum + each.seconds, 0) / inBrowser.length / seconds).toFixed(1),
      ]);
      series.push({ name: family, seconds: results.map((each) => mean(each, "seconds")) });
      if (family === FAMILIES.at(-1))
        series.push({ name: "sorting alone", seconds: results.map((each) => mean(each, "sorting")) });
    }
    table(
      ["Family", "Time", "Its growth", "Most memory", "Its growth", "÷ sorting", "Worst ÷ sorting", "wasm ÷ native"],
      rows,
    );
    writeFileSync("docs/scaling.svg", plot(SIZES, series));
  },

  file() {
    const program = join(TARGET, "release", "relayline");
    const rows = FAMILIES.map((family) => {
      const args = ["generate", `--family=${family}`, "--agents=200000", "--seed=1"];
      const file = scratch(`${family}-200000-yes.csv`, () => output(program, args));
      const [sorting, text, json] = fastestRuns([
        ["sort", "-t,", "-k2,2n", "--parallel=1", file],
        [program, "solve", file],
        [program, "solve", "--json", file],
      ]);
      return [family, ...[text, json, sorting].map((seconds = 0) => time(seconds))];
    });
    table(["Family", "solve", "solve --json", "sort"], rows);
  },

  async reductions() {
    const cases = hardInstances();
    const files = cases.map(({ q, feasible, instance }) =>
      scratch(`reduction-${q}-${feasible ? "yes" : "no"}.json`, () => JSON.stringify(instance)),
    );
    const both = [solveNatively(files), await solveInBrowser(files)];
    for (const results of both) checkAnswers(files, results);
    const rows = [...new Set(cases.map(({ q }) => q))].map((q) => [
      q,
      ...both.flatMap((results) =>
        [true, false].map((feasible) => {
          const result = results[cases.findIndex((each) => each.q === q && each.feasible === feasible)];
          return !result || result.verdict === "unknown" ? "unknown" : time(result.seconds);
        }),
      ),
    ]);
    table(["q", "Native, yes", "Native, no", "Browser, yes", "Browser, no"], rows);
  },

  company() {
    const cases = hardInstances();
    /** @type {(q: number, feasible: boolean) => import("./company.mjs").Line} */
    const part = (q, feasible) => lineOf(cases.find((each) => each.q === q && each.feasible === feasible).instance);
    const rows = COMPANY.map(({ name, variants }) => [
      name,
      ...[4, 6, 8].map((q) => {
        const [yes, no] = [part(q, true), part(q, false)];
        const made = variants(yes, no);
        const lines = [{ line: yes, noCount: 0 }, { line: no, noCount: 1 }, ...made];
        const files = lines.map(({ line, noCount }, index) =>
          scratch(`company-${index}-${noCount ? "no" : "yes"}.csv`, () => toCsv(line)),
        );
        const results = solveNatively(files);
        checkAnswers(files, results);
        if (results.some(({ verdict }) => verdict === "unknown")) return "unknown";
        const [yesAlone = 0, noAlone = 0, ...times] = results.map(({ seconds }) => seconds);
        const ratios = made.map(
          ({ yesCount, noCount }, index) => (times[index] ?? 0) / (yesCount * yesAlone + noCount * noAlone),
        );
        return Math.max(...ratios).toFixed(1);
      }),
    ]);
    table(["Worst time ÷ the parts alone", "q = 4", "q = 6", "q = 8"], rows);
  },

  ties() {
    const rows = TIES.map(({ far, short, extra, isFeasible }) => {
      const name = `ties-${far + short}-${extra}-${isFeasible ? "yes" : "no"}.csv`;
      const file = scratch(name, () => tiedLine(far, short, extra));
      const results = solveNatively([file]);
      checkAnswers([file], results);
      return [far + short, extra, results[0]?.verdict ?? "", time(mean(results, "seconds"))];
    });
    table(["Agents", "Extra range", "Verdict", "Time"], rows);
  },

  async small() {
    const links = jsonLines(readFileSync("tests/data/small-lines.jsonl", "utf8")).map(({ link }) => `${link}`);
    const lines = [...links, links[0]?.replace(/\d+/g, `$&${"0".repeat(20)}`) ?? ""];
    const files = lines.map((link, index) => scratch(`small-${index}-no.txt`, () => link));
    const [natively, inBrowser] = [native(["--small", ...files]), await solveInBrowser(files)];
    for (const results of [natively, inBrowser]) checkAnswers(files, results);
    const rows = lines.map((link, index) => [
      link.split(",").length,
      link.match(/:(\d+)/)?.[1]?.length ?? 0,
      ...natively[index].times.map(time),
      `${(natively[index].bytes / 1e6).toFixed(0)} MB`,
      inBrowser[index]?.verdict === "infeasible" ? time(inBrowser[index].seconds) : "unknown",
    ]);
    table(["Agents", "Digits", "Plain table", "Verdict", "Furthest point", "Bottleneck", "Memory", "Chromium"], rows);

    const reductions = hardInstances()
      .filter(({ q }) => q === 4)
      .map(({ instance }, index) => scratch(`leeway-${index}.json`, () => JSON.stringify(instance)));
    const slowest = Math.max(...(await leewayInBrowser(reductions)));
    console.log(`The slowest leeway on the reductions with q = 4 takes ${time(slowest)} in Chromium.\n`);
  },

  leeway() {
    const sizes = [40, 1000, 100_000];
    const rows = FAMILIES.map((family) => [
      family,
      ...sizes.map((agents) => {
        const files = generated(family, agents).slice(0, agents > 1000 ? 2 : undefined);
        /** @type {{ times: number[], open: number }[]} */
        const results = native(["--leeway", ...files]);
        if (results.some(({ open }) => open > 0)) return "unknown";
        const times = results.flatMap((result) => result.times).sort((a, b) => a - b);
        return `${time(times[times.length >> 1] ?? 0)}, ${time(times.at(-1) ?? 0)}`;
      }),
    ]);
    table(["Median, slowest", ...sizes.map((agents) => `${agents.toLocaleString("en")} agents`)], rows);
  },

  async select() {
    const rows = [];
    for (const family of ["uniform", "depots"]) {
      for (const agents of [40, 1000, 100_000]) {
        const [first = 0, ...later] = await measureLeeway(family, agents);
        later.sort((a, b) => a - b);
        const times = [first, later[later.length >> 1] ?? 0, later.at(-1) ?? 0];
        rows.push([family, agents.toLocaleString("en"), ...times.map((it) => `${it.toFixed(0)} ms`)]);
      }
    }
    table(["Family", "Agents", "The first", "Later: median", "Slowest"], rows);
  },

  async page() {
    const { rows, loaded } = await measurePage();
    table(["Gesture", "Frames", "Dropped", "Longest frame", "Frames until the verdict", "Pause to save"], rows);
    const files = loaded.map((path) => join("dist", path)).filter(existsSync);
    for (const [name, compress] of Object.entries({ gzip: gzipSync, Brotli: brotliCompressSync })) {
      const bytes = files.reduce((sum, file) => sum + compress(readFileSync(file)).length, 0);
      console.log(`The first load is ${Math.round(bytes / 1000)} KB with ${name}.`);
    }
  },
};

mkdirSync(SCRATCH, { recursive: true });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
  const part = parts[name];
  if (!part) throw new Error(`The parts are: ${Object.keys(parts).join(", ")}.`);
  console.log(`## ${name}\n`);
  await part();
}
