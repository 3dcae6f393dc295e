// What the canvas shows, as tables that a screen reader can walk through.

import type { JSX } from "preact";
import { format, walked } from "../model/instance";
import { at, formatCount } from "../model/numbers";
import { relay, shown } from "../state/answers";
import { screen } from "../state/screen";
import { dialog, isChart } from "../state/view";
import { Dialog } from "../ui/Dialog";
import { Table } from "../ui/Table";
import { verbatim } from "../ui/Words";
import { LEGS } from "../ui/wording";
import { AS_TEXT } from "./wording/page";

export function AsText(): JSX.Element {
  const instance = shown.value;
  const number = (units: bigint): string => format(instance, units);
  const Own = screen.value.asText?.Tables;
  const { caption, legs } = screen.value.asText?.legs?.() ?? {
    caption: relay.value?.delivered ? LEGS.schedule : LEGS.attempt,
    legs: relay.value?.legs ?? [],
  };
  return (
    <Dialog title={AS_TEXT.title} class="as-text" onClose={() => (dialog.value = undefined)}>
      {!isChart.value && <p>{AS_TEXT.ends(number(instance.source), number(instance.target))}</p>}
      {Own && <Own />}
      <Table
        caption={caption}
        headings={AS_TEXT.legs}
        items={legs}
        row={(leg, turn) => [
          formatCount(turn + 1),
          verbatim(at(instance.agents, leg.agent).name),
          ...[leg.pickup, leg.dropoff, walked(instance, leg)].map(number),
        ]}
      />
      <Table
        {...AS_TEXT.agents}
        items={instance.agents}
        row={({ name, position, range }) => [
          verbatim(name),
          ...[position, range, position - range, position + range].map(number),
        ]}
      />
    </Dialog>
  );
}
