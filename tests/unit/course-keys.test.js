// Every task of the course accepts exactly the right answers. Those are worked out here by brute force, from the
// numbers that the slide says or draws, and never from the task's own key.
//
// Each check says in code what its question means. No test can tell whether the slide's words ask for just that, or
// whether the reason in a reply is a good one.

import { expect, test } from "vitest";
import { PAGES } from "../../www/classroom/course/topics";
import { reduce } from "../../www/wasm/relayline";
import * as brute from "./brute.js";
import { pictureOf, stateOf } from "./slides.js";

const numbersIn = (text) => (text.match(/-?\d+/g) ?? []).map(Number);
const sumOf = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const points = (low, high) => Array.from({ length: high - low + 1 }, (_, step) => low + step);
const orders = (items) =>
  items.length ? items.flatMap((a) => orders(items.filter((b) => b !== a)).map((rest) => [a, ...rest])) : [[]];
const weight = (items) => Number(brute.weight(items.map(BigInt)));

/** The brute force on a line from 0 to `t`, in plain numbers. `agents` maps each number to its position and range. */
class Line {
  constructor(t, agents) {
    this.t = t;
    this.agents = [...agents.keys()];
    this.start = (agent) => agents.get(agent)[0];
    this.range = (agent) => agents.get(agent)[1];
    const exact = [...agents].map(([agent, [at, range]]) => [agent, { position: BigInt(at), range: BigInt(range) }]);
    this.instance = { source: 0n, target: BigInt(t), agents: Object.fromEntries(exact) };
  }

  /** An agent that cannot move the message leaves it at `p`. */
  carry = (agent, p) => Number(brute.carry(this.instance, agent, BigInt(p)) ?? p);
  after = (order, from = 0) => order.reduce((p, agent) => this.carry(agent, p), from);
  crosses = (agent, p) => brute.crosses(this.instance, agent, BigInt(p));
  earliest = (agent, to) => points(0, to).find((p) => this.carry(agent, p) >= to);
  starters = () => this.agents.filter((agent) => this.carry(agent, 0) > 0);
  /** The points at which the agent can hand over a message that it fetches at `p`. */
  stops = (agent, p) => points(p + 1, Math.min(this.t, this.carry(agent, p)));

  /** The orders that deliver from `p`, if each agent carries as far as it can. */
  deliveries(p = 0, free = this.agents) {
    if (p >= this.t) return [[]];
    return free.flatMap((agent) => {
      const next = this.carry(agent, p);
      const others = free.filter((other) => other !== agent);
      return next > p ? this.deliveries(next, others).map((rest) => [agent, ...rest]) : [];
    });
  }

  /** The agents of every way from `p` to t on which each carrier crosses its pick-up. Nobody is forgotten. */
  ways(p, free = this.agents) {
    if (p === this.t) return [[]];
    const carriers = free.filter((agent) => this.crosses(agent, p));
    return carriers.flatMap((agent) => {
      const others = free.filter((other) => other !== agent);
      return this.stops(agent, p).flatMap((next) => this.ways(next, others).map((rest) => [agent, ...rest]));
    });
  }

  column = (p) => this.ways(p).map((way) => way.filter((agent) => this.crosses(agent, p)));
}

/** What a slide shows after this input, read as a screen reader hears it. */
function read({ topic, slide }, input = []) {
  const { description, shapes } = pictureOf(stateOf(slide, input));
  const all = (pattern) => [...description.matchAll(pattern)].map(([text]) => numbersIn(text));
  const agents = all(/Agent \d+ starts at -?\d+, with range \d+/g).map(([agent, ...rest]) => [agent, rest]);
  const [[, t] = []] = all(/A line from 0 to \d+/g);
  return {
    all,
    shapes,
    line: t && new Line(t, new Map(agents)),
    trips: all(/Agent \d+ carries from \d+ to \d+/g).map(([agent, from, to]) => ({ agent, from, to })),
    link: new URLSearchParams(topic.explore),
    /** The number in the pattern's brackets, from the slide's words. */
    said: (pattern) => Number(pattern.exec(`${slide.tell} ${slide.task.ask}`)[1]),
    at: (value) => read({ topic, slide }, [value]),
    /** For a slide whose picture names the message's place only once the task is done. */
    solved: () => read({ topic, slide }, slide.task.solution),
  };
}

// The right options, as their labels are written.
const discs = (set) =>
  [...new Set(set)]
    .toSorted()
    .map((agent) => `[${agent}]`)
    .join("");
const each = (agents) => agents.map((agent) => discs([agent]));
const yesOrNo = (isSo) => [isSo ? "Yes" : "No"];
const whichHold = (claims) => Object.keys(claims).filter((label) => claims[label]);

function minimal(sets) {
  const isBelow = (small, large) => small.length < large.length && small.every((agent) => large.includes(agent));
  return sets.filter((set) => !sets.some((other) => isBelow(other, set)));
}

function best(items, score) {
  const most = Math.max(...items.map(score));
  return items.filter((item) => score(item) === most);
}

const minimalSets = (line, p) => minimal(line.column(p)).map(discs);
const delivers = ({ line }) => line.deliveries().length > 0;
const isLeastRange = (range, { at }) => delivers(at(range)) && !delivers(at(range - 1));

/** Where a group of big agents with these items, in this order, takes a message from `x`. */
function afterGroup(items, x) {
  const t = 1000;
  const line = new Line(t, new Map(items.map((item, turn) => [turn, [t, t + item]])));
  return line.after(line.agents, x);
}

/** For each task with options: the labels of all right ones. */
const CHOICES = {
  "greedy 0": ({ line }) => each(best(line.starters(), (agent) => -line.carry(agent, 0))),
  "scan 1"({ line }) {
    const finishers = line.agents.filter((agent) => line.earliest(agent, line.t) < line.t);
    return each(best(finishers, (agent) => line.start(agent) - line.range(agent)));
  },
  "first-table 0"({ line, said }) {
    const isYes = (p) => p === line.t || line.agents.some((agent) => line.stops(agent, p).some(isYes));
    return yesOrNo(isYes(said(/point (\d+) a yes/)));
  },
  "first-table 1"({ line, trips }) {
    const walked = ({ agent, from, to }) => Math.abs(line.start(agent) - from) + to - from;
    const inAll = (agent) => sumOf(trips.filter((trip) => trip.agent === agent).map(walked));
    expect(line.deliveries()).toEqual([]);
    return each(line.agents.filter((agent) => inAll(agent) > line.range(agent)));
  },
  "remember 1"({ line, said }) {
    const carrier = said(/Agent \[(\d)\] carries/);
    const waysOn = line.deliveries(said(/entry at (\d+)/)).filter((order) => !order.includes(carrier));
    return minimal(waysOn).map((order) => discs([carrier, ...order]));
  },
  "remember 2": ({ line, said }) =>
    yesOrNo(line.deliveries(said(/an entry at (\d+)/)).some(([first]) => first === said(/agent \[(\d)\]/))),
  "empty-column 0"({ line, trips }) {
    const [upper, lower] = trips.map(({ agent, from, to }) => Math.abs(line.start(agent) - from) + to - from);
    return whichHold({ Upper: upper > lower, Lower: lower > upper, Neither: upper === lower });
  },
  "empty-column 1": ({ line, said }) => yesOrNo(line.column(said(/column (\d+) still/)).length > 0),
  "crossing 0": ({ line, said }) => each(line.agents.filter((agent) => line.crosses(agent, said(/p = (\d+)/)))),

  "table 0": ({ line, said }) => minimalSets(line, said(/column (\d+)/)),
  "table 1": ({ line, said }) => minimalSets(line, said(/At (\d+)/)),
  "table 2": ({ line, said }) => minimalSets(line, said(/column (\d+)/)),
  "table 3": ({ line, said }) => minimalSets(line, said(/column (\d+)/)),
  "table 4": ({ line, said }) => minimalSets(line, said(/column (\d+)/)),
  "table 5": ({ line }) => minimalSets(line, 0),
  "rule 2": ({ line, trips: [{ agent, to }] }) =>
    minimal(line.column(to))
      .filter((set) => set.includes(agent))
      .map(discs),
  "schedule 0"({ line, said }) {
    const begun = line.deliveries().filter(([first]) => first === said(/agent \[(\d)\] carries/));
    return each(begun.map(([, second]) => second));
  },
  "no 0": ({ line }) => each(line.starters()),
  "no 1"({ line }) {
    const inReach = (agent) => line.stops(agent, 0).flatMap(line.column);
    const isUsedUp = (agent) => inReach(agent).length > 0 && inReach(agent).every((set) => set.includes(agent));
    return whichHold({
      "None is in reach": line.starters().every((agent) => inReach(agent).length === 0),
      "Both are used up": line.starters().length === 2 && line.starters().every(isUsedUp),
    });
  },
  "refinement 0": ({ line, said }) => [line.carry(said(/agent \[(\d)\]/), 0)],

  "direction 0"({ line, said, trips }) {
    const p = said(/How many at (\d+)/);
    const used = trips.filter(({ to }) => to <= p);
    expect(line.deliveries()).toEqual([trips.map(({ agent }) => agent)]);
    return [used.filter(({ agent }) => line.carry(agent, p) > p).length];
  },
  "direction 1"({ line, said, trips }) {
    const p = said(/p = (\d+)/);
    const crossing = trips.filter(({ agent, from }) => from >= p && line.crosses(agent, p));
    return crossing.length === 4 ? ["All four"] : each(crossing.map(({ agent }) => agent));
  },
  "doubling 0": ({ line, said }) => [line.earliest(line.agents.at(-1), said(/message to (\d+)/))],
  "doubling 1": ({ line, said }) => [line.earliest(line.agents.at(-1), said(/needed at (\d+)/))],
  // "At most" is about all agents that could cross p = 0. Tried here: those that start up to t, with ranges up to 2t.
  "lemma 0"({ line: { t } }) {
    const kinds = points(0, t).flatMap((start) => points(start + 1, 2 * t).map((range) => [start, range]));
    const line = new Line(t, new Map(kinds.entries()));
    const pickUps = (q) => new Set(line.agents.map((agent) => line.earliest(agent, q)).filter((p) => p < q));
    const most = [0];
    for (const q of points(1, t)) most[q] = 1 + Math.max(...[...pickUps(q)].map((p) => most[p]));
    return [most[t]];
  },
  "speed 2"({ all }) {
    const [[t]] = all(/t = \d+/g);
    return [points(0, Number(`${t}0`)).length];
  },

  "big-agent 0": ({ line, solved }) => [line.carry(1, solved().trips[0].from)],
  "weights 0": () => [afterGroup([5, 3, 2, 1], 2) - afterGroup([4, 3, 2, 1], 2)],
  "weights 1": ({ said }) => [afterGroup([4, 3, 2, 1], 9) - afterGroup([4, 3, 2, 1], 9 - said(/starts (\d+) further/))],
  "gate 0": ({ line, said }) => [said(/short of (\d+)/) - line.carry(1, line.start(1) - said(/lies (\d+) before/))],
  "hard 0"({ all, said }) {
    const [first, second] = all(/(\d+ ){6}too/g).map((row) => row.slice(0, 4));
    const solves = (group, leaves, joins) =>
      weight(group.map((item) => (item === leaves ? joins : item))) === said(/must weigh (\d+)/);
    return first.flatMap((a) =>
      second.filter((b) => solves(first, a, b) && solves(second, b, a)).map((b) => `${a} ↔ ${b}`),
    );
  },
  // Walked on the line that Rust makes of the puzzle. Its three small agents come first: at s, and at the two gates.
  "shortfall 0"({ link, said }) {
    const { instance, items, sum } = reduce({ lists: [link.get("items").split(",")], sum: link.get("sum") });
    const agents = instance.agents.map(({ position, range }) => [Number(position), Number(range)]);
    const line = new Line(Number(instance.target), new Map(agents.entries()));
    const itemOf = (agent) => line.range(agent) - line.t;
    const big = line.agents.slice(-items.length).sort((a, b) => itemOf(b) - itemOf(a));
    const groups = points(0, 2 ** big.length - 1).map((mask) => big.filter((_, bit) => (mask >> bit) & 1));
    const exact = groups.filter((group) => group.length === 4 && weight(group.map(itemOf)) === Number(sum));
    return exact.map((group) => line.start(2) - line.after([1, ...group], line.start(1) - said(/be (\d+) too light/)));
  },
  "shortfall 2"({ said }) {
    const [sum, first] = [said(/at most (\d+)/), said(/group 1 weighs (\d+)/)];
    return [points(0, sum).findLast((extra) => (first + sum + extra) / 2 <= sum)];
  },
  "four-sets 0"({ shapes, said }) {
    const marked = [...shapes].filter(([key, { stroke }]) => key.startsWith("tile") && stroke);
    return [said(/sums to (\d+)/) - sumOf(marked.map(([key]) => Number(shapes.get(`${key} text 0`).text)))];
  },
  "four-sets 3"({ link }) {
    const lists = link
      .get("sets")
      .split(";")
      .map((set) => set.split(","));
    const { items, sum } = reduce({ lists, sum: link.get("sum") });
    const heaviest = items
      .slice(0, -lists[3].length)
      .map(Number)
      .sort((a, b) => b - a)
      .slice(0, 4);
    return yesOrNo(weight(heaviest) >= Number(sum));
  },
};

/** For each task with a handle: whether a value is right. */
const DRAGS = {
  "one-agent 0": isLeastRange,
  "hand-off 0": (position, { at }) => delivers(at(position)),
  "walking-back 0": isLeastRange,
  // This task only shows something. Any hand-off is right that makes the message end earlier, as its reply says.
  "further 0": (point, { line, trips: [, { to }, { agent }] }) => line.carry(agent, point) < line.carry(agent, to),
  "scan 0": (point, { line, said }) => point === line.earliest(said(/Agent \[(\d)\]/), line.t),
  "forgetting 0"(p, { line, said }) {
    const agent = said(/where \[(\d)\] stops/);
    return !line.crosses(agent, p) && line.crosses(agent, p + 1);
  },
  "big-agent 1": (x, { line, said }) => line.carry(1, x) === said(/ends at (\d+)/),
  // This one too only shows something: past the gate, the message ends where it would from the gate.
  "gate 1": (x, { line }) => x > line.start(1) && line.carry(1, x) === line.carry(1, line.start(1)),
};

/** The tasks that ask for an order that delivers. */
const ORDERS = ["order 1", "summary 0"];

const TASKS = new Map(PAGES.filter(({ slide }) => slide.task).map((page) => [`${page.topic.name} ${page.step}`, page]));

test("every task has a check of its key in this file", () => {
  expect([...Object.keys(CHOICES), ...Object.keys(DRAGS), ...ORDERS].sort()).toEqual([...TASKS.keys()].sort());
});

test.each(Object.keys(CHOICES))("%s accepts the right options, and no others", (name) => {
  const page = TASKS.get(name);
  const { options, solution, judge } = page.slide.task;
  const right = [...new Set(CHOICES[name](read(page)).map(String))].sort();
  expect(options.filter((_, option) => judge([option])?.isRight !== false).sort()).toEqual(right);
  expect(solution.map((option) => options[option]).sort()).toEqual(right);
  expect(judge(solution).isRight).toBe(true);
});

test.each(Object.keys(DRAGS))("%s accepts the right places of its handle, and no others", (name) => {
  const page = TASKS.get(name);
  const { handle, solution, judge } = page.slide.task;
  const [values, shown] = [points(handle.least, handle.most), read(page)];
  const right = values.filter((value) => DRAGS[name](value, shown));
  expect(values.filter((value) => judge([value])?.isRight)).toEqual(right);
  expect(right).toContain(solution[0]);
});

test.each(ORDERS)("%s accepts the only order that delivers, and names it", (name) => {
  const page = TASKS.get(name);
  const { options, solution, judge } = page.slide.task;
  const agentsOf = (input) => input.flatMap((option) => numbersIn(options[option]));
  const right = read(page).line.deliveries();
  expect(
    orders([...options.keys()])
      .filter((input) => judge(input)?.isRight)
      .map(agentsOf),
  ).toEqual(right);
  expect([agentsOf(solution)]).toEqual(right);
  expect(judge(solution).text).toContain(each(right[0]).join(", "));
});
