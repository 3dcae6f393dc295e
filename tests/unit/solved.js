// Instances with their answers from the real wasm.

import { readFileSync } from "node:fs";
import { fromRust } from "../../www/model/instance";
import { relayOf } from "../../www/model/relay";
import { BarScript } from "../../www/views/scan/watch/bars/script";
import { ColumnScript } from "../../www/views/scan/watch/columns/script";
import { initSync, readLink, Solver } from "../../www/wasm/relayline";

initSync({ module: readFileSync("www/wasm/relayline_bg.wasm") });

export const fromLink = (link) => fromRust(readLink(link).instance);

export function solved(instance) {
  const solver = new Solver(() => {});
  solver.patch({ source: instance.source, target: instance.target, start: 0, removed: 0, added: instance.agents });
  const relay = relayOf(instance, solver.verdict(60), solver.attempt(60));
  return {
    instance,
    relay,
    ...barsAndColumns(instance, solver),
    scans: [solver.table(60), solver.trace()]
      .filter(({ listing }) => listing)
      .map((source) => new ColumnScript(instance, source)),
  };
}

function barsAndColumns(instance, solver) {
  const [{ bars, route }, table] = [solver.bars(60), solver.table(60)];
  return {
    bars: bars && new BarScript(instance, bars, route),
    columns: table.listing && new ColumnScript(instance, table, true),
  };
}

/** Small instances of every kind: mirrored, with agents outside, on one spot or without range. */
export function* smallInstances(count) {
  let state = 1;
  const draw = (most) => {
    state = (state * 48271) % 2147483647;
    return state % most;
  };
  for (let index = 0; index < count; index++) {
    const [source, length, sign] = [draw(7) - 3, draw(14), draw(2) ? 1 : -1];
    const agents = Array.from({ length: draw(7) }, () => `${source + sign * (draw(length + 5) - 2)}:${draw(10)}`);
    yield fromLink(`s=${source}&t=${source + sign * length}&agents=${agents}`);
  }
}
