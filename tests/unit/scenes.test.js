import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromRust } from "../../www/model/instance";
import { EXAMPLES } from "../../www/shell/wording/examples";
import { drawBands } from "../../www/stage/bands";
import { Frame } from "../../www/stage/frame";
import { overlap } from "../../www/stage/scene";
import { DARK, LIGHT, STRONG } from "../../www/stage/theme";
import { fit } from "../../www/stage/viewport";
import { generate, generatePartition, readPartition } from "../../www/wasm/relayline";
import { frames, partFrames, proofFrames } from "./frames.js";
import { measure } from "./measure.js";
import { fromLink, smallInstances, solved } from "./solved.js";

function faults(frame) {
  const found = [];
  const boxes = [];
  for (const shape of frame.shapes) {
    const numbers = shape.kind === "path" ? shape.points.flat() : [shape.x, shape.y];
    if (!numbers.every((number) => Math.abs(number) < 1e5)) found.push(`a ${shape.kind} lies at ${numbers}`);
    if (shape.kind !== "text") continue;
    const width = measure(shape.text, shape);
    const x = shape.x - { left: 0, center: width / 2, right: width }[shape.align ?? "center"];
    const box = {
      text: shape.text,
      x: x + 0.1,
      y: shape.y - shape.size * 0.4,
      width: width - 0.2,
      height: shape.size * 0.8,
    };
    if (x < 0 || x + width > frame.width || box.y < 0 || box.y + box.height > frame.height)
      found.push(`“${box.text}” is cut off`);
    for (const other of boxes) if (overlap(box, other)) found.push(`“${box.text}” runs into “${other.text}”`);
    boxes.push(box);
  }
  return found;
}

/** `npm run test:slow` draws every case, and `npm test` the first few. */
const sweep = (cases, few) => (process.env.RELAYLINE_SWEEPS ? cases : cases.slice(0, few));

const big = 10n ** 29n;
const INSTANCES = {
  examples: EXAMPLES.map(({ link }) => fromLink(link)),
  "small instances of every kind": [...smallInstances(60)],
  "40 and 3,000 agents": [40, 3000].map((agents) => fromRust(generate("small", agents, 1))),
  families: ["uniform", "multiscale", "hubs", "depots"].map((family) => fromRust(generate(family, 20, 1))),
  "long numbers": [
    fromLink(`t=${4n * big}&agents=${big}:${2n * big},${2n * big}:${5n * big}`),
    fromLink(`s=${big}&t=${big + 4n}&agents=${big + 1n}:2,${big + 2n}:5`),
  ],
};

const known = readFileSync("tests/data/reductions.jsonl", "utf8").trim().split("\n");
const PARTITIONS = [
  { lists: [["1", "5", "7", "8", "3", "4", "6", "9"]], sum: "105" },
  { lists: [["1", "1", "1", `${big}`]], sum: `${9n * big}` },
  ...[2, 5, 12].map((groups) => generatePartition(true, groups, false, 1)),
  ...known.map((line) => readPartition(Buffer.from(JSON.stringify(JSON.parse(line).partition)))),
];

describe.each([
  [1010, 608],
  [390, 424],
])("at %i by %i, no text is cut off or collides", (width, height) => {
  test.each(Object.keys(INSTANCES))("%s", (kind) => {
    const found = sweep(INSTANCES[kind], kind.startsWith("small") ? 10 : 1).flatMap((instance, index) =>
      [...frames(solved(instance), width, height)].flatMap(([name, frame]) =>
        faults(frame).map((fault) => `${index}, ${name}: ${fault}`),
      ),
    );
    expect(found.slice(0, 10)).toEqual([]);
  });

  test("the parts before a reduction", () => {
    const all = [...partFrames(width, width < 600 ? 310 : height)];
    expect(all.flatMap(([name, frame]) => faults(frame).map((fault) => `${name}: ${fault}`))).toEqual([]);
  });

  test("reductions", () => {
    const found = sweep(PARTITIONS, 3).flatMap((partition, index) =>
      [...proofFrames(partition, width, width < 600 ? 300 : 330)].flatMap(([name, frame]) =>
        faults(frame).map((fault) => `${index}, ${name}: ${fault}`),
      ),
    );
    expect(found.slice(0, 10)).toEqual([]);
  });
});

test("no label lies on the ring of a selected agent, in low lanes either", () => {
  const agents = Array.from({ length: 40 }, (_, index) => `${5 * index + 2}:${7 + ((index * 5) % 7)}`);
  const instance = fromLink(`t=200&agents=${agents}`);
  const setting = { instance, laneBasis: instance, viewport: fit(instance, 820), width: 820, theme: LIGHT, measure };
  for (const { id, name } of instance.agents) {
    const frame = new Frame({ ...setting, height: 520, selected: id, selection: new Set([id]) });
    drawBands(frame);
    const ring = frame.shapes.find(({ kind, stroke }) => kind === "box" && stroke === LIGHT.ink);
    const labels = frame.shapes.filter(({ kind, role }) => kind === "box" && role === "range label");
    const touching = labels.filter((label) => overlap(label, ring));
    expect(labels.length).toBeGreaterThan(10);
    expect(touching, name).toEqual([]);
  }
});

describe("the picture reads in greyscale", () => {
  test("every agent carries its number, on the stage and in each set", () => {
    const all = [...frames(solved(INSTANCES.examples[0]), 1010, 608)];
    const texts = (frame) => frame.shapes.filter(({ kind }) => kind === "text").map(({ text }) => text);
    for (const [, frame] of all.filter(([name]) => !name.endsWith("followed")))
      expect(texts(frame).slice(0, 7).sort().join("")).toBe("1234567");
    expect(texts(new Map(all).get("scan 88")).join("")).toContain("T[10,]45T[11,]5");
  });
});

describe.each([LIGHT, DARK, STRONG.light, STRONG.dark])("contrast meets WCAG AA in $name (bold: $isBold)", (theme) => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, channel) => {
      const value = Number.parseInt(hex.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  const contrast = (a, b) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));

  test("between the colours of text or outlines and the grounds of the page", () => {
    for (const ground of [theme.paper, theme.panel, theme.cursor]) {
      for (const colour of [theme.ink, theme.muted, theme.focus, theme.good, theme.bad, ...theme.agents])
        expect(contrast(colour, ground), `${colour} on ${ground}`).toBeGreaterThanOrEqual(4.5);
      for (const colour of [theme.rule, theme.messageEdge])
        expect(contrast(colour, ground), `${colour} on ${ground}`).toBeGreaterThanOrEqual(3);
    }
  });

  test("between every text on the canvas and the shape under it", () => {
    const all = [
      ...sweep(INSTANCES.examples, 1).flatMap((instance) => [...frames(solved(instance), 1010, 608, theme)]),
      ...partFrames(1010, 608, theme),
      ...proofFrames(PARTITIONS[0], 1010, 330, theme),
    ];
    const faint = new Set();
    for (const [, { shapes }] of all) {
      for (const [index, text] of shapes.entries()) {
        if (text.kind !== "text") continue;
        const x = text.x + { left: 3, center: 0, right: -3 }[text.align ?? "center"];
        const covers = (shape) =>
          shape.kind === "circle"
            ? Math.hypot(shape.x - x, shape.y - text.y) < shape.radius
            : shape.kind === "box" && overlap(shape, { x, y: text.y, width: 0, height: 0 });
        const ground = shapes.slice(0, index).findLast((shape) => shape.fill && covers(shape))?.fill ?? theme.paper;
        if (contrast(text.fill, ground) < 4.5) faint.add(`“${text.text}”: ${text.fill} on ${ground}`);
      }
    }
    expect([...faint]).toEqual([]);
  });
});

test.each([
  [`t=${4n * big}`, "2.5e29"],
  [`s=${big + 900n}&t=${big + 920n}`, "…910"],
  ["t=0.00000000004", "1.5e-11", "0.000000000001:0"],
])("on the axis of %s, a long number is written as %s", (link, text, agents = "") => {
  const [[, frame]] = frames(solved(fromLink(`${link}&agents=${agents}`)), 1010, 608);
  expect(frame.shapes.map((shape) => shape.text)).toContain(text);
});

test("no label covers the arrow of a leg", () => {
  for (const known of [...smallInstances(60)].map(solved)) {
    for (const width of [390, 600]) {
      const [, { shapes }] = frames(known, width, 424).next().value;
      const arrows = shapes.filter(({ role }) => role === "carry").map(({ points }) => points);
      for (const label of shapes.filter(({ text }) => / to /.test(text ?? ""))) {
        const length = measure(label.text, label);
        const left = label.x - (label.align === "right" ? length : 0);
        const isUnder = ([[from, y], [to]]) =>
          Math.abs(y - label.y) < 4 && Math.min(from, to) < left + length && left < Math.max(from, to);
        expect(arrows.filter(isUnder), label.text).toEqual([]);
      }
    }
  }
});
