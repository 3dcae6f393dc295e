import type { JSX } from "preact";
import { at } from "../../model/numbers";
import { Table } from "../../ui/Table";
import { hidesShortfall, proof } from "./state";
import { HARDNESS } from "./wording";

/** The gates, as text. */
export function GateTable(): JSX.Element {
  const { play, line } = proof.value;
  return (
    <Table
      {...HARDNESS.asText}
      items={hidesShortfall.value ? [] : play.groups}
      row={({ surplus, shortfall }, group) => [
        `${group + 1}`,
        `${at(line.agents, group + 1).position}`,
        HARDNESS.arrives(surplus),
        HARDNESS.leaves(surplus, shortfall),
      ]}
    />
  );
}
