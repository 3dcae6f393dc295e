// Where half of all random instances are feasible: the table of docs/experiment.md.
// Usage: node benches/threshold.mjs [PROGRAM]

import { execFileSync } from "node:child_process";

/** @typedef {{ range: number, trials: number, feasible: number, unknown: number, rules: Record<string, number> }} Cell */
/** @typedef {{ x: number, yes: number, all: number }} Count */

const program = process.argv[2] ?? "target/release/relayline";

/** `near` only says where to look. Five values of c around it are tried, each this many times. */
const SIZES = [
  { agents: 100, near: 1.37, trials: 4000 },
  { agents: 1000, near: 1.23, trials: 2000 },
  { agents: 10_000, near: 1.16, trials: 600 },
  { agents: 100_000, near: 1.12, trials: 200 },
];

/** @type {<T>(items: T[], term: (item: T) => number) => number} */
const sum = (items, term) => items.reduce((total, item) => total + term(item), 0);

/**
 * Fits the chance 1 / (1 + e^-(a + bx)) by maximum likelihood, with Newton's method. Gives the x at which it is one half,
 * and that x's standard error by the delta method.
 * @type {(counts: Count[]) => { x: number, error: number }}
 */
function halfway(counts) {
  let [a, b, error] = [0, 0, 0];
  for (let round = 0; round < 25; round++) {
    const terms = counts.map(({ x, yes, all }) => {
      const chance = 1 / (1 + Math.exp(-a - b * x));
      return { x, miss: yes - all * chance, weight: all * chance * (1 - chance) };
    });
    const [w0 = 0, w1 = 0, w2 = 0] = [0, 1, 2].map((power) => sum(terms, ({ x, weight }) => weight * x ** power));
    const [m0 = 0, m1 = 0] = [0, 1].map((power) => sum(terms, ({ x, miss }) => miss * x ** power));
    const determinant = w0 * w2 - w1 * w1;
    a += (w2 * m0 - w1 * m1) / determinant;
    b += (w0 * m1 - w1 * m0) / determinant;
    error = Math.sqrt((w2 + 2 * w1 * (a / b) + w0 * (a / b) ** 2) / determinant) / b;
  }
  return { x: -a / b, error };
}

console.log("| Agents | Trials | Unknown | c | 95% interval | Missed by the backward rule |");
console.log("| --: | --: | --: | --: | --- | --- |");
for (const { agents, near, trials } of SIZES) {
  const unit = Math.log(agents) / agents;
  // The turn gets sharper as ln n grows.
  const ranges = [-2, -1, 0, 1, 2].map((step) => ((near + (0.25 * step) / Math.log(agents)) * unit).toPrecision(4));
  const args = `experiment --agents ${agents} --ranges ${ranges} --trials ${trials} --seed 1 --json`.split(" ");
  /** @type {{ cells: Cell[] }} */
  const { cells } = JSON.parse(execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
  const { x, error } = halfway(
    cells.map((cell) => ({ x: cell.range / unit - near, yes: cell.feasible, all: cell.trials - cell.unknown })),
  );
  const [low, c, high] = [-1.96, 0, 1.96].map((errors) => (near + x + errors * error).toFixed(3));
  const [count, all, unknown, missed, feasible] = [
    agents,
    sum(cells, (cell) => cell.trials),
    sum(cells, (cell) => cell.unknown),
    sum(cells, (cell) => cell.feasible - (cell.rules.backward ?? 0)),
    sum(cells, (cell) => cell.feasible),
  ].map((number) => number.toLocaleString("en"));
  console.log(`| ${count} | ${all} | ${unknown} | ${c} | ${low} to ${high} | ${missed} of ${feasible} |`);
}
