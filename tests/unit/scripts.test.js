import { expect, test } from "vitest";
import { badgeText } from "../../www/model/badge";
import { fromRust } from "../../www/model/instance";
import { plain } from "../../www/model/sentence";
import { Delivery, TICKS } from "../../www/views/deliver/delivery";
import { narrateDelivery } from "../../www/views/deliver/wording";
import { narrateScan } from "../../www/views/scan/watch/wording/steps";
import { generate } from "../../www/wasm/relayline";
import { smallInstances, solved } from "./solved.js";

const branching = ["depots", "multiscale", "hubs"].flatMap((family) =>
  [1, 2].map((seed) => fromRust(generate(family, 8 * seed, seed))),
);
const CASES = [...smallInstances(300), ...branching].map(solved);
const steps = (script) => Array.from({ length: script.length }, (_, step) => step);

test("either scan shows each entry once, after the one that it points to, and ends with the verdict", () => {
  for (const { scans, relay } of CASES) {
    for (const scan of scans) {
      const shown = steps(scan)
        .map((step) => scan.at(step))
        .filter(({ kind }) => kind === "entry" || kind === "make")
        .map(({ entry }) => entry);
      expect(shown.toSorted((a, b) => a - b)).toEqual([...scan.entries.keys()].slice(1));
      expect(shown.filter((entry, index) => shown.indexOf(scan.entry(entry).pointer.entry) >= index)).toEqual([]);
      expect(scan.at(scan.length - 1).kind).toBe(relay.delivered ? "done" : "stuck");
    }
  }
});

test("the sparse scan drops an entry only for one that is as far and has spent no more", () => {
  const drops = CASES.flatMap(({ scans }) => {
    const scan = scans.at(-1);
    return JSON.parse(scan.trace.events)
      .filter(({ kind }) => kind === "drop")
      .map(({ entry, by }) => [scan.entry(entry), scan.entry(by)]);
  });
  expect(drops.length).toBeGreaterThan(20);
  expect(drops.filter(([entry, by]) => by.column < entry.column || by.set.length > entry.set.length)).toEqual([]);
});

test("a very long sparse scan ends by saying that it is cut", () => {
  const scan = solved(fromRust(generate("uniform", 40_000, 1))).scans.at(-1);
  expect(plain(narrateScan(scan, scan.length - 1).sentence)).toContain("only the first 20,00");
});

test("a bookmark finds its own step again, and some step in any other scan", () => {
  const scripts = CASES.flatMap(({ scans, bars, columns }) => [...scans, bars, columns]).filter(Boolean);
  for (const [index, scan] of scripts.entries()) {
    const other = scripts.at(index - 1);
    expect(steps(scan).map((step) => scan.locate(scan.bookmark(step)))).toEqual(steps(scan));
    expect(steps(scan).filter((step) => !other.stepAt(other.locate(scan.bookmark(step))))).toEqual([]);
  }
});

test("in a delivery no battery runs below zero, and the message never jumps", () => {
  for (const { instance, relay } of CASES) {
    const [inTurns, atOnce] = [false, true].map((allAtOnce) => new Delivery(instance, relay, allAtOnce));
    expect(atOnce.duration).toBeLessThanOrEqual(inTurns.duration);
    for (const delivery of [inTurns, atOnce]) {
      for (const trip of delivery.trips) {
        expect(delivery.battery(trip, delivery.duration).left).toBeGreaterThanOrEqual(0n);
        expect(delivery.whereabouts(trip, trip.takes).place).toBe(trip.pickup * TICKS);
        expect(delivery.whereabouts(trip, delivery.duration).place).toBe(trip.dropoff * TICKS);
      }
      const place = (step, progress) => delivery.messagePlace(delivery.moment(step, progress));
      for (const step of steps(delivery).slice(1)) expect(place(step, 0)).toBe(place(step - 1, 1));
    }
  }
});

test("every step has whole sentences", () => {
  for (const { instance, scans, bars, relay } of CASES) {
    const delivery = new Delivery(instance, relay, false);
    const said = [
      ...[...scans, bars]
        .filter(Boolean)
        .flatMap((scan) => steps(scan).map((step) => narrateScan(scan, step, relay.legs))),
      ...steps(delivery).map((step) => narrateDelivery(delivery, step)),
    ];
    const isBroken = (text) => !/^[^.]+[.?]( [^.]+[.?])*$/.test(text) || /undefined|NaN|object| {2}| ,/.test(text);
    expect(said.map(({ sentence }) => plain(sentence)).filter(isBroken)).toEqual([]);
  }
});

test("agents with similar names get different badges", () => {
  const names = ["Bea", "Ben", "Robot A", "Robot 12", "a4", "Anna", "Anne", "<b>"];
  const instance = { agents: names.map((name, id) => ({ name, id })) };
  expect(instance.agents.map((agent) => badgeText(instance, agent))).toEqual([
    "Bea",
    "Ben",
    "RA",
    "R12",
    "4",
    "A·6",
    "A·7",
    "b",
  ]);
});
