import { describe, expect, test } from "vitest";
import { Delivery } from "../../www/deliver/delivery";
import { drawDelivery } from "../../www/deliver/scene";
import { drawEdit } from "../../www/edit/scene";
import { fromRust } from "../../www/model/instance";
import { drawScan } from "../../www/scan/scene";
import { Frame } from "../../www/stage/frame";
import { overlap } from "../../www/stage/scene";
import { DARK, LIGHT } from "../../www/stage/theme";
import { fit } from "../../www/stage/viewport";
import { generate } from "../../www/wasm/relayline";
import { EXAMPLES } from "../../www/wording/examples";
import { fromLink, smallInstances, solved } from "./solved.js";

const measure = (text, { size }) =>
  [...text].reduce((sum, letter) => sum + (/[ ,.]/.test(letter) ? 0.28 : 0.6) * size, 0);

/** Every frame that the views show between steps. */
function* frames({ instance, relay, scans }, width, height) {
  const drawn = (name, draw) => {
    const frame = new Frame({
      instance,
      laneBasis: instance,
      viewport: fit(instance, width),
      width,
      height,
      theme: LIGHT,
      measure,
    });
    draw(frame);
    return [name, frame];
  };
  yield drawn("edit", (frame) => drawEdit(frame, relay));
  for (const scan of scans) {
    for (let step = scan.length - 1; step >= 0; step -= scan.length > 250 ? Math.ceil(scan.length / 50) : 1) {
      yield drawn(`${scan.trace ? "sparse" : "scan"} ${step}`, (frame) => drawScan(frame, scan, { step, progress: 1 }));
    }
  }
  for (const delivery of [false, true].map((allAtOnce) => new Delivery(instance, relay, allAtOnce))) {
    for (let step = 0; step < delivery.length; step += Math.ceil(delivery.length / 60)) {
      yield drawn(`deliver ${step}`, (frame) => drawDelivery(frame, delivery, delivery.moment(step, 1)));
    }
  }
}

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

describe.each([
  [1010, 608],
  [390, 424],
])("at %i by %i, no text is cut off or collides", (width, height) => {
  test.each(Object.keys(INSTANCES))("%s", (kind) => {
    const found = INSTANCES[kind].flatMap((instance, index) =>
      [...frames(solved(instance), width, height)].flatMap(([name, frame]) =>
        faults(frame).map((fault) => `${index}, ${name}: ${fault}`),
      ),
    );
    expect(found.slice(0, 10)).toEqual([]);
  });
});

describe("the picture reads in greyscale", () => {
  test("every agent carries its number, on the stage and in each set", () => {
    const all = [...frames(solved(INSTANCES.examples[0]), 1010, 608)];
    const texts = (frame) => frame.shapes.filter(({ kind }) => kind === "text").map(({ text }) => text);
    for (const [, frame] of all) expect(texts(frame).slice(0, 7).sort().join("")).toBe("1234567");
    expect(texts(new Map(all).get("scan 88")).join("")).toContain("{4, 5}{5}");
  });

  test.each([LIGHT, DARK])("every colour of text stands out from the paper in $name", (theme) => {
    const luminance = (hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, channel) => {
        const value = Number.parseInt(hex.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255;
        return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
      }, 0.05);
    for (const colour of [theme.ink, theme.muted, theme.focus, theme.good, theme.bad, ...theme.agents]) {
      for (const ground of [theme.paper, theme.panel, theme.cursor]) {
        const ratio = luminance(colour) / luminance(ground);
        expect(Math.max(ratio, 1 / ratio), `${colour} on ${ground}`).toBeGreaterThanOrEqual(4.5);
      }
    }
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
