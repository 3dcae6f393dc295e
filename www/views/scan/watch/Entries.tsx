import type { ComponentChildren, JSX } from "preact";
import { agentsAt, format } from "../../../model/instance";
import { setOf } from "../../../model/sentence";
import { Table } from "../../../ui/Table";
import { words } from "../../../ui/Words";
import { BarScript } from "./bars/script";
import type { ColumnScript } from "./columns/script";
import { columnScript, scanScript, shownStep } from "./state";
import { SCAN } from "./wording/panel";

/** The table so far, as text. */
export function Entries(): JSX.Element | null {
  if (scanScript.value instanceof BarScript) return <BarTable scan={scanScript.value} />;
  return columnScript.value ? <Columns scan={columnScript.value} /> : null;
}

function BarTable({ scan }: { scan: BarScript }): JSX.Element {
  const { instance } = scan;
  return (
    <Table
      {...SCAN.barsAsText}
      items={scan.barsAt(shownStep.value)}
      row={({ set, first, last }) => [
        words([setOf(agentsAt(instance, set))]),
        format(instance, first),
        format(instance, last),
      ]}
    />
  );
}

function Columns({ scan }: { scan: ColumnScript }): JSX.Element {
  const cursor = scan.cursorAt(shownStep.value) ?? -1;
  const columns = [...scan.listing.columns.keys()].filter(
    (column) => column <= cursor || scan.madeIn(column, shownStep.value) > 0,
  );
  function row(column: number): ComponentChildren[] {
    const { p, first } = scan.column(column);
    const sets = scan.entries.slice(first, first + scan.madeIn(column, shownStep.value));
    const listed = sets.flatMap(({ set }) => [" ", setOf(agentsAt(scan.instance, set))]).slice(1);
    return [format(scan.instance, p), sets.length > 0 ? words(listed) : SCAN.none];
  }
  return <Table {...SCAN.asText} items={columns} row={row} />;
}
