import { expect, test } from "vitest";
import { Delivery, TICKS } from "../../www/deliver/delivery";
import { narrateDelivery } from "../../www/deliver/narration";
import { narrateScan } from "../../www/scan/narration";
import { ScanScript } from "../../www/scan/script";
import { smallInstances, solved } from "./solved.js";

const CASES = [...smallInstances(300)].map(solved);
const steps = (script) => Array.from({ length: script.length }, (_, step) => step);
const plain = (sentence) => sentence.map((part) => part.name ?? (part.formula ? plain(part.formula) : part)).join("");

test("the scan shows each entry once, after the one that it points to, and ends with the verdict", () => {
  for (const { instance, table, relay } of CASES) {
    const scan = new ScanScript(instance, table);
    const shown = steps(scan).flatMap((step) => scan.at(step).entry ?? []);
    expect(shown).toEqual([...table.entries.keys()].slice(1));
    for (const entry of shown) expect(scan.entry(entry).pointer.entry).toBeLessThan(entry);
    expect(scan.at(scan.length - 1).kind).toBe(relay.delivered ? "done" : "stuck");
  }
});

test("a bookmark finds its own step again, and some step in any other instance", () => {
  const scripts = CASES.map(({ instance, table }) => new ScanScript(instance, table));
  for (const [index, scan] of scripts.entries()) {
    const other = scripts.at(index - 1);
    expect(steps(scan).map((step) => scan.locate(scan.bookmark(step)))).toEqual(steps(scan));
    expect(steps(other)).toEqual(expect.arrayContaining(steps(scan).map((step) => other.locate(scan.bookmark(step)))));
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

test("every step has one whole sentence", () => {
  for (const { instance, table, relay } of CASES) {
    const [scan, delivery] = [new ScanScript(instance, table), new Delivery(instance, relay, false)];
    const said = [
      ...steps(scan).map((step) => narrateScan(scan, step, relay)),
      ...steps(delivery).map((step) => narrateDelivery(delivery, step)),
    ];
    expect(
      said
        .map(({ sentence }) => plain(sentence))
        .filter((text) => !/^[^.]+\.$/.test(text) || /undefined|NaN|object| {2}| ,/.test(text)),
    ).toEqual([]);
  }
});
