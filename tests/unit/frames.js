// Every frame that the views show between steps, drawn without a browser.

import { fromRust } from "../../www/model/instance";
import { local } from "../../www/solver/local";
import { Frame } from "../../www/stage/frame";
import { drawSchedule } from "../../www/stage/schedule";
import { LIGHT } from "../../www/stage/theme";
import { closeUpOf, fit } from "../../www/stage/viewport";
import { GREEDY_RULES } from "../../www/views/common/greedy-wording";
import { Delivery } from "../../www/views/deliver/delivery";
import { drawDelivery } from "../../www/views/deliver/scene";
import { drawComparison } from "../../www/views/edit/explain/scene";
import { BOUNDS, doublingLine, gateLine, weightsLine } from "../../www/views/hardness/gadgets/lines";
import { drawDoubling, drawPassage, drawWeights } from "../../www/views/hardness/gadgets/scenes";
import { drawProof } from "../../www/views/hardness/scene";
import { drawQuestion } from "../../www/views/scan/predict/scene";
import { drawScan } from "../../www/views/scan/watch/scene";
import { profileOf } from "../../www/views/scan/why/direction/profile";
import { drawDirection } from "../../www/views/scan/why/direction/scene";
import { CLAIMS } from "../../www/views/scan/why/lemma/argument";
import { drawLemma } from "../../www/views/scan/why/lemma/scene";
import { PointScript } from "../../www/views/scan/why/script";
import { lengthen, MOST_DIGITS } from "../../www/views/scan/why/theorem/lengthened";
import { drawTheorem } from "../../www/views/scan/why/theorem/scene";
import { drawTrial } from "../../www/views/try/scene";
import { playGroups, reduce } from "../../www/wasm/relayline";
import { measure } from "./measure.js";

const drawer = (instance, width, height, theme) => (name, draw, hovered, closeUp) => {
  const frame = new Frame({
    instance,
    laneBasis: instance,
    viewport: closeUp ? closeUpOf(fit(instance, width), width, closeUp) : fit(instance, width),
    hasTable: /^(bars|scan|sparse)/.test(name),
    width,
    height,
    theme,
    measure,
    hovered,
  });
  draw(frame);
  return [name, frame];
};

export function* frames({ instance, relay, scans, bars }, width, height, theme = LIGHT) {
  const drawn = drawer(instance, width, height, theme);
  yield drawn("edit", (frame) => drawSchedule(frame, relay));
  for (let step = 0; step < (bars?.length ?? 0); step += Math.ceil(bars.length / 50)) {
    const draw = (frame) => drawScan(frame, bars, { step, progress: 1 });
    yield drawn(`bars ${step}`, draw);
    if (bars.closeUp(step)) yield drawn(`bars ${step}, followed`, draw, undefined, bars.closeUp(step));
  }
  for (const scan of scans) {
    for (let step = scan.length - 1; step >= 0; step -= scan.length > 250 ? Math.ceil(scan.length / 50) : 1) {
      yield drawn(`${scan.trace ? "sparse" : "scan"} ${step}`, (frame) => drawScan(frame, scan, { step, progress: 1 }));
      const { kind, column } = scan.at(step);
      if (kind !== "arrive") continue;
      const posed = { scan, column, p: scan.column(column).p, picked: [0] };
      yield drawn(`predict ${step}`, (frame) => drawQuestion(frame, posed, step - 1));
    }
  }
  for (const delivery of [false, true].map((allAtOnce) => new Delivery(instance, relay, allAtOnce))) {
    for (let step = 0; step < delivery.length; step += Math.ceil(delivery.length / 60)) {
      yield drawn(`deliver ${step}`, (frame) => drawDelivery(frame, delivery, delivery.moment(step, 1)));
    }
  }
  yield* whyFrames(instance, relay, drawn);
  const results = GREEDY_RULES.map((rule) => ({ rule, ...local(instance).greedy(60, rule).value })).concat({
    rule: "twice",
    run: local(instance).twiceTheRange(),
  });
  for (const chosen of [undefined, ...results])
    yield drawn(`explain ${chosen?.rule}`, (frame) => drawComparison(frame, { exact: relay, results, chosen }));
  const [{ run, review }] = results;
  const trial = { run, order: run.legs.map((leg) => leg.agent), options: [] };
  yield drawn("try", (frame) => drawTrial(frame, trial, review, 1));
}

function* whyFrames(instance, { legs }, drawn) {
  const bounds = local(instance).bounds();
  const points = new PointScript(bounds.source, instance.target, legs);
  const profile = profileOf(local(instance).memoryStretches(legs));
  for (let step = 1; step < points.length; step += Math.ceil(points.length / 25)) {
    const p = points.focus(step);
    const now = { instance, bounds, legs, p };
    const [lemma, memory] = [local(instance).lemma(legs, p), local(instance).memory(legs, p)];
    yield drawn(`direction ${step}`, (frame) => drawDirection(frame, { ...now, ...profile, memory }));
    for (const part of CLAIMS) yield drawn(`${part} ${step}`, (frame) => drawLemma(frame, { ...now, ...lemma, part }));
  }
  for (const digits of [0, MOST_DIGITS])
    yield drawn(`theorem ${digits}`, (frame) => drawTheorem(frame, lengthen(instance, bounds, digits)));
}

export function* proofFrames(partition, width, height, theme = LIGHT) {
  const reduction = reduce(partition);
  const proof = {
    reduction,
    line: fromRust(reduction.instance),
    play: playGroups(partition, [...reduction.items.keys()]),
  };
  const drawn = drawer(proof.line, width, height, theme);
  for (let step = 0; step <= proof.play.legs.length; step++) {
    yield drawn(`proof ${step}`, (frame) => drawProof(frame, proof, step, 1));
    yield drawn(`proof, pointing at ${step}`, (frame) => drawProof(frame, proof, 0, 1), step);
  }
}

export const valuesOf = ({ min, max }) => Array.from({ length: max - min + 1 }, (_, index) => min + index);

/** The parts that build up to the proof, at every setting of their sliders, or for the weights at the extremes. */
export function* partFrames(width, height, theme = LIGHT) {
  const { min, max } = BOUNDS.item;
  const lines = [
    ...valuesOf(BOUNDS.x).flatMap((x) => valuesOf(BOUNDS.e).map((e) => [doublingLine({ x, e }), drawDoubling, 2])),
    ...[min, max].map((item) => [weightsLine({ items: Array(4).fill(item) }), drawWeights, 4]),
    ...valuesOf(BOUNDS.surplus).map((surplus) => [gateLine({ surplus }), (f, small) => drawPassage(f, small, 1), 0]),
  ];
  for (const [index, [small, draw, lastStep]] of lines.entries()) {
    for (let step = 0; step <= lastStep; step++)
      yield drawer(small.line, width, height, theme)(`part ${index}, ${step}`, (frame) => draw(frame, small, step, 1));
  }
}
