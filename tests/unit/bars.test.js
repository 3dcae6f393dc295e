import { expect, test } from "vitest";
import { fromRust } from "../../www/model/instance";
import { plain } from "../../www/model/sentence";
import { closeUpOf, fit, toX } from "../../www/stage/viewport";
import { narrateScan } from "../../www/views/scan/watch/wording/steps";
import { generate } from "../../www/wasm/relayline";
import { frames } from "./frames.js";
import { fromLink, smallInstances, solved } from "./solved.js";

const figure1 = (zeros = "") =>
  fromLink("t=22#&agents=2#:3#,7#:2#,11#:3#,12#:5#,15#:16#,16#:10#,18#:20#".replaceAll("#", zeros));
const small = (agents, seed) => fromRust(generate("small", agents, seed));
const CASES = [...smallInstances(300), ...[1, 2, 3, 4, 5, 6].map((seed) => small(6 + seed, seed))].map(solved);
const scanSteps = (scan) => Array.from({ length: scan.length }, (_, step) => scan.stepAt(step));
const distance = (a, b) => (a > b ? a - b : b - a);

test("Figure 1 takes at most 45 steps at any scale, and stops at each idea once", () => {
  for (const zeros of ["", "000", "0".repeat(29)]) {
    const { bars } = solved(figure1(zeros));
    expect(bars.length).toBeLessThanOrEqual(45);
    const ideas = scanSteps(bars).flatMap((_, step) => bars.idea(step) ?? []);
    expect(ideas).toEqual(["empty", "entry", "minimal", "onward", "forgetting"]);
  }
});

test("the equations of every step hold, and rest on a bar that is there already", () => {
  for (const { instance, bars, relay } of CASES) {
    expect(bars.stepAt(bars.length - 1).kind).toBe(relay.delivered ? "done" : "stuck");
    for (const [step, { entry, onward }] of scanSteps(bars).entries()) {
      if (!entry) continue;
      const { position, range } = instance.agents[entry.agent];
      expect(distance(position, entry.p) + distance(entry.p, onward.p)).toBeLessThanOrEqual(range);
      const crossing = bars.crossingAt(entry.p);
      expect(crossing).toContain(entry.agent);
      expect(onward.set).not.toContain(entry.agent);
      expect(new Set(entry.set)).toEqual(
        new Set([entry.agent, ...onward.set.filter((agent) => crossing.includes(agent))]),
      );
      const { set, first, last } = bars.barsAt(step - 1)[onward.index] && bars.bars[onward.index];
      expect([set, distance(first, onward.p) + distance(onward.p, last)]).toEqual([onward.set, distance(first, last)]);
    }
  }
});

test("the scan says so if its schedule is not the one that Deliver plays", () => {
  const order = (legs) => `${legs.map(({ agent }) => agent)}`;
  for (const { bars, relay } of CASES.filter(({ relay }) => relay.delivered)) {
    const said = plain(narrateScan(bars, bars.length - 1, bars.schedule, relay.legs).sentence);
    expect(said.includes("Deliver plays another")).toBe(order(bars.schedule) !== order(relay.legs));
  }
});

test.each([
  ["7 agents on a phone", figure1(), 390, 424],
  ["12 agents in Present", small(12, 1), 800, 380],
  ["40 agents on a laptop", small(40, 1), 1010, 608],
])("with %s, the entries of a step are in view with their discs", (_, instance, width, height) => {
  const known = solved(instance);
  const followed = [...frames(known, width, height)].filter(([name]) => /^bars.*followed/.test(name));
  expect(followed.length).toBeGreaterThan(20);
  for (const [name, frame] of followed) {
    const step = Number(/\d+/.exec(name)[0]);
    const { entry, kind } = known.bars.stepAt(step);
    if (kind !== "entry") continue;
    const x = toX(closeUpOf(fit(instance, width), width, known.bars.closeUp(step)), entry.p);
    expect(x > 20 && x < width - 20, name).toBe(true);
    const bar = frame.targets.find(({ hit }) => hit.part === "entry" && hit.index === entry.index);
    const onBar = frame.shapes.filter(
      ({ kind, y, x }) =>
        kind === "text" && Math.abs(y - bar.y - bar.height / 2) < 1 && x > bar.x && x < bar.x + bar.width,
    );
    expect(
      onBar.map(({ text }) => Number(text) - 1),
      name,
    ).toEqual(entry.set);
  }
});

test("a pointer that is followed is the one that its entry was given", () => {
  let compared = 0;
  for (const { bars } of [solved(figure1()), ...CASES]) {
    const found = scanSteps(bars).filter(({ kind }) => kind === "entry");
    for (const [hop, { index, p }] of bars.chain.entries()) {
      const step = found.find(({ entry }) => entry.index === index && entry.p === p);
      if (!step) continue;
      expect([step.entry, step.onward]).toEqual(bars.chain.slice(hop, hop + 2));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(20);
});
