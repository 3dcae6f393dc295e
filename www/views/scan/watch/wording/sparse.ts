// What is said at the sparse scan's own steps, and about why it is shown.

import { agentsAt, format, type Instance } from "../../../../model/instance";
import { at, formatCount } from "../../../../model/numbers";
import { listOf, type Sentence, say } from "../../../../model/sentence";
import type { ScanEvent, TableResult } from "../../../../wasm/relayline";
import type { ColumnScript } from "../columns/script";
import { legOf } from "../script";
import { entryName } from "./entries";

export function narrateSparse(scan: ColumnScript, event: ScanEvent): Sentence {
  const { instance } = scan;
  const name = entryName(scan, event.entry);
  const p = format(instance, scan.positionOf(event.entry));
  switch (event.kind) {
    case "take": {
      const [weakest, ...stronger] = agentsAt(instance, event.tried);
      if (!weakest) return say`${name} is a dead end: no unused agent can carry a message to ${p}.`;
      if (event.available.length === 1)
        return say`${name} is next, and ${weakest} is the only unused agent that can carry a message to ${p}.`;
      if (event.rival !== undefined) {
        return say`From ${name} we try the weakest agent, ${weakest}, and also ${listOf(stronger)}, in case that brings ${at(instance.agents, event.rival)} into play, which is weaker still but cannot reach ${p}.`;
      }
      const others = agentsAt(instance, event.available.slice(1));
      return event.hasMore
        ? say`From ${name} only the weakest agent, ${weakest}, is worth trying: the others can walk at least as far back, and will do as well later.`
        : say`From ${name} only the weakest agent, ${weakest}, is worth trying: ${listOf(others)} can walk at least as far back, and will do as well later.`;
    }
    case "make": {
      const { agent, dropoff } = legOf(scan.derivation(event.entry));
      const carrier = at(instance.agents, agent);
      return event.entry === scan.listing.start
        ? say`${carrier} can fetch the message from the source at ${p} and carry it to ${format(instance, dropoff)}, so the scan is over.`
        : say`To bring the message to ${format(instance, dropoff)}, ${carrier} can fetch it from as far back as ${p}, which makes ${name}.`;
    }
    case "drop": {
      const better = entryName(scan, event.by);
      return scan.positionOf(event.by) === scan.positionOf(event.entry)
        ? say`${name} is dropped, because ${better} is as near to s and has used no more agents, and no stronger ones.`
        : say`${name} is dropped, because ${better} is nearer to s and has used no more agents, and no stronger ones.`;
    }
  }
}

export function whyNoTable(
  instance: Instance,
  { limit, most }: TableResult & { kind: "overBudget" },
  isBars: boolean,
): string {
  if (isBars && limit === "entries")
    return `This is the sparse scan, because the paper's table would pass the ${formatCount(most.entries)} bars that the page draws.`;
  if (limit === "columns")
    return `This is the sparse scan, because the paper's table needs a column for every step of ${format(instance, 1n)}, and the page draws at most ${formatCount(most.columns)}. “New sets” needs no columns.`;
  if (limit === "entries")
    return `This is the sparse scan, because the paper's table would pass the ${formatCount(most.entries)} true entries that the page draws.`;
  return limit === "time"
    ? "This is the sparse scan, because the paper's table could not be filled in time."
    : "This is the sparse scan, because the paper's table would need too much memory.";
}
