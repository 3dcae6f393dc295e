// What the course says is true, and short.

import { expect, test } from "vitest";
import { crossing, endOf, greedy, RUNNING, relay, table, without } from "../../www/classroom/course/facts";
import { glide } from "../../www/classroom/course/picture/glide";
import { findTopic, PAGES, TOPICS } from "../../www/classroom/course/topics";
import { GREEDY_RULES } from "../../www/views/common/greedy-wording";
import { readLink } from "../../www/wasm/relayline";
import { measure } from "./measure.js";
import { pictureOf, states } from "./slides.js";

const count = (...texts) => texts.join(" ").trim().split(/\s+/).length;
const orders = (agents) =>
  agents.length ? agents.flatMap((a) => orders(agents.filter((b) => b !== a)).map((o) => [a, ...o])) : [[]];

test("the running instance has one order, six bars, and defeats every greedy rule", () => {
  const delivering = (line, agents) => orders(agents).filter((order) => endOf(relay(line, order)) === 11);
  expect(delivering(RUNNING, [1, 2, 3, 4])).toEqual([[1, 4, 2, 3]]);
  expect(delivering(without(2), [1, 3, 4])).toEqual([]);
  expect(table(RUNNING)).toHaveLength(6);
  for (const rule of GREEDY_RULES) {
    const trips = greedy(RUNNING, rule);
    expect(trips[0].from === 0 && endOf(trips) === 11, rule).toBe(false);
  }
});

test("the sets and agents that the tasks want are the table's", () => {
  const wanted = (name, step) => {
    const { options, solution } = findTopic(name).slides[step].task;
    return solution.map((option) => options[option].match(/\d/g).join("")).sort();
  };
  const column = (p) => table(RUNNING).flatMap(({ set, low, high }) => (low <= p && p <= high ? set.join("") : []));
  expect(wanted("crossing", 0)).toEqual(crossing(RUNNING, 4).map(String));
  expect(wanted("table", 2)).toEqual(column(4).sort());
  for (const [step, p] of [
    [0, 10],
    [1, 5],
    [3, 2],
    [4, 1],
    [5, 0],
  ])
    expect(wanted("table", step)).toEqual(column(p));
});

test("a task is done by its solution, and a wrong answer gets a reason", () => {
  // course-keys.test.js checks that the solutions are right.
  expect(states.filter(({ reply }) => reply && !reply.text)).toEqual([]);
  for (const { slide } of PAGES) if (slide.task) expect(slide.task.judge(slide.task.solution).isRight).toBe(true);
  const { task } = findTopic("walking-back").slides[0];
  expect([2, 4, 5, 6].map((range) => task.judge([range]).isRight)).toEqual([false, true, false, false]);
  const asking = PAGES.filter(({ slide }) => slide.task);
  expect(asking.filter(({ slide }) => slide.task.options).length).toBeGreaterThan(asking.length / 2);
  expect(PAGES.length + asking.length).toBeLessThanOrEqual(130);
});

test("no thought has more than 30 words, whatever is answered", () => {
  const lengthOf = ({ slide, reply }) =>
    count(reply?.text ?? slide.tell, reply?.isRight ? "" : (slide.task?.ask ?? ""));
  expect(states.filter((state) => lengthOf(state) > 30).map((state) => `${state.name}: ${lengthOf(state)}`)).toEqual(
    [],
  );
});

test.each([
  [390, 520],
  [360, 330],
  [1024, 470],
])("in a picture of %i by %i, no text is cut off or runs into another", (width, height) => {
  const faults = states.flatMap(({ name, slide, now }) => {
    const pen = pictureOf({ slide, now }, { width, height });
    const texts = [...pen.shapes].filter(([, { kind }]) => kind === "text");
    const boxes = texts.map(([key, it]) => ({
      key: key.replace(/ \d+$/, ""),
      ...it,
      right: it.x + 0.9 * measure(it.text, it),
    }));
    const meets = (a, b) =>
      a.key !== b.key && a.x < b.right && b.x < a.right && Math.abs(a.y - b.y) < 0.4 * (a.size + b.size);
    const isCut = ({ x, right, y, size }) => x < -4 || right > width + 4 || y < size / 2 || y > height - size / 2;
    return boxes
      .filter((box) => isCut(box) || boxes.some((other) => meets(box, other)))
      .map(({ text }) => `${name}: ${text}`);
  });
  expect(faults).toEqual([]);
});

test("every topic has a name of its own, and its way into the views is a good link", () => {
  expect(new Set(TOPICS.map(({ name }) => name)).size).toBe(TOPICS.length);
  for (const { explore = "" } of TOPICS) expect(readLink(explore).notUnderstood).toEqual([]);
});

test("between two pictures a shape glides, and the others fade", () => {
  const box = (x) => ({ kind: "box", x, y: 0, width: 2, height: 2, fill: "#000000" });
  const [before, after] = [
    { kept: box(0), gone: box(0) },
    { kept: box(10), new: box(10) },
  ].map((it) => new Map(Object.entries(it)));
  expect(Object.fromEntries(glide(before, after, 0.5))).toEqual({
    kept: box(5),
    new: { ...box(10), fill: "#00000080" },
  });
  expect(glide(before, after, 1)).toBe(after);
});
