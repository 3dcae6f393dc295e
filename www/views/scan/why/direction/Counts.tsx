import type { JSX } from "preact";
import { format } from "../../../../model/instance";
import { formatCount } from "../../../../model/numbers";
import { Table } from "../../../../ui/Table";
import { directionAt } from "./state";
import { DIRECTION } from "./wording";

/** The two charts, as text. */
export function Counts(): JSX.Element | null {
  if (!directionAt.value) return null;
  const { instance, stretches } = directionAt.value;
  return (
    <Table
      {...DIRECTION.asText}
      items={stretches}
      row={({ first, last, forward, backward }) => [
        ...[first, last].map((p) => format(instance, p)),
        ...[forward, backward].map(formatCount),
      ]}
    />
  );
}
