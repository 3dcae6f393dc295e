// The paper's hard instances in company: among agents that cannot matter, and in a row.

/** @typedef {{ target: bigint, agents: [position: bigint, range: bigint][] }} Line */
/** A line, and how many feasible and infeasible parts it holds. @typedef {{ line: Line, yesCount: number, noCount: number }} Variant */

const ADDED = 1000;
const PARTS = 5;

/** @type {(instance: { target: string, agents: { position: string, range: string }[] }) => Line} */
export const lineOf = ({ target, agents }) => ({
  target: BigInt(target),
  agents: agents.map(({ position, range }) => [BigInt(position), BigInt(range)]),
});

/** @type {(line: Line) => string} */
export const toCsv = ({ target, agents }) =>
  ["name,position,range", "source,0,", `target,${target},`, ...agents.map((agent, index) => `a${index},${agent}`)].join(
    "\n",
  );

/** Steps of the golden ratio, which scatter evenly and never repeat. @type {(index: number, length: bigint) => bigint} */
const scattered = (index, length) => (BigInt.asUintN(64, BigInt(index + 1) * 0x9e3779b97f4a7c15n) * length) >> 64n;

/** @type {(agent: (index: number, target: bigint) => [bigint, bigint]) => (yes: Line, no: Line) => Variant[]} */
const among = (agent) => (yes, no) =>
  [yes, no].map(({ target, agents }, noCount) => ({
    line: { target, agents: [...agents, ...Array.from({ length: ADDED }, (_, index) => agent(index, target))] },
    yesCount: 1 - noCount,
    noCount,
  }));

/** One agent bridges each gap, which is `gap` times as long as a part. @type {(parts: Line[], gap: bigint) => Line} */
function join(parts, gap) {
  /** @type {Line} */
  const row = { target: 0n, agents: [] };
  for (const { target, agents } of parts) {
    if (gap > 0n && row.target > 0n) {
      row.agents.push([row.target, gap * target]);
      row.target += gap * target;
    }
    for (const [position, range] of agents) row.agents.push([row.target + position, range]);
    row.target += target;
  }
  return row;
}

/** The infeasible part is none, the first or the last. @type {(gap: bigint) => (yes: Line, no: Line) => Variant[]} */
const inARow = (gap) => (yes, no) =>
  [-1, 0, PARTS - 1].map((infeasible) => {
    const parts = Array.from({ length: PARTS }, (_, index) => (index === infeasible ? no : yes));
    const noCount = infeasible < 0 ? 0 : 1;
    return { line: join(parts, gap), yesCount: PARTS - noCount, noCount };
  });

export const COMPANY = [
  { name: "1,000 agents of range 0", variants: among((index, target) => [scattered(index, target), 0n]) },
  {
    name: "1,000 agents of range 1 to 5",
    variants: among((index, target) => [scattered(index, target), BigInt(1 + (index % 5))]),
  },
  { name: "Five in a row, end to end", variants: inARow(0n) },
  { name: "Five in a row, with bridges", variants: inARow(3n) },
];
