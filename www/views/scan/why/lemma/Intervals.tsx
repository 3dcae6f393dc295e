import type { JSX } from "preact";
import { format } from "../../../../model/instance";
import { at } from "../../../../model/numbers";
import { Table } from "../../../../ui/Table";
import { verbatim } from "../../../../ui/Words";
import { lemmaAt } from "./state";
import { LEMMA } from "./wording";

/** The picture of Lemma 1, as text. */
export function Intervals(): JSX.Element | null {
  if (!lemmaAt.value) return null;
  const { instance, p, intervals } = lemmaAt.value;
  return (
    <Table
      caption={LEMMA.asText.caption(format(instance, p))}
      headings={LEMMA.asText.headings}
      items={intervals}
      row={({ leg, couldReach, atLeast }) => [
        verbatim(at(instance.agents, leg.agent).name),
        ...[leg.pickup, couldReach, atLeast?.[1]].map((point) => (point === undefined ? "" : format(instance, point))),
      ]}
    />
  );
}
