// An input for either stage, typed or generated.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { at } from "../../model/numbers";
import { refusal } from "../../state/notice";
import { Choice } from "../../ui/Choice";
import { Form } from "../../ui/Form";
import { generatePartition, type Partition } from "../../wasm/relayline";
import { beginPuzzle, openRandomPuzzle } from "./actions";
import { FIRST_EXAMPLE, listsOf, partition, proof, splitList } from "./state";
import { HARDNESS, SET_NAMES } from "./wording";

const GROUP_COUNTS = [2, 3, 4, 5, 6, 7, 8];

export function OwnInput(): JSX.Element {
  const { reduction } = proof.value;
  const [groups, fault] = [useSignal(3), useSignal<string | undefined>(undefined)];
  /** What the user has chosen and typed, as long as the same input is on the stage. */
  const typed = useSignal<{ over: Partition; lists: string[]; sum: string } | undefined>(undefined);
  const written = ({ lists, sum }: Partition): { lists: string[]; sum: string } => ({
    lists: lists.map((list) => list.join(", ")),
    sum,
  });
  const isTyped = typed.value?.over === partition.value;
  const { lists, sum } = isTyped && typed.value ? typed.value : written(listsOf(reduction));
  const isWeighted = lists.length === 1;

  function change(draft: Partial<{ lists: string[]; sum: string }>): void {
    typed.value = { over: partition.value, lists, sum, ...draft };
    fault.value = undefined;
  }

  function chooseStage(wantsWeighted: boolean): void {
    if (wantsWeighted === isWeighted) return;
    const own = listsOf(wantsWeighted ? { ...reduction, fourSets: undefined } : reduction);
    change(written(wantsWeighted || reduction.fourSets ? own : generatePartition(false, 2, true, 0)));
  }

  function onSubmit(): void {
    fault.value = refusal(() => beginPuzzle({ partition: { lists: lists.map(splitList), sum } }));
  }

  const field = (label: string, text: string, onText: (text: string) => void): JSX.Element => (
    <label key={label}>
      {label}
      <input
        type="text"
        data-takes-list
        autocomplete="off"
        value={text}
        onInput={(event) => onText(event.currentTarget.value)}
      />
    </label>
  );
  return (
    <Form class="stack own-input" onSubmit={onSubmit}>
      <Choice {...HARDNESS.stage} chosen={Number(isWeighted)} onChoose={(index) => chooseStage(index === 1)} />
      <div class="tools wide">
        <label>
          {HARDNESS.groups}
          <select value={groups.value} onChange={(event) => (groups.value = Number(event.currentTarget.value))}>
            {GROUP_COUNTS.map((count) => (
              <option key={count} value={count}>
                {count}
              </option>
            ))}
          </select>
        </label>
        {[true, false].map((isSolvable) => (
          <button
            key={`${isSolvable}`}
            type="button"
            onClick={() => openRandomPuzzle(isWeighted, groups.value, isSolvable)}
          >
            {isSolvable ? HARDNESS.solvable : HARDNESS.unsolvable}
          </button>
        ))}
      </div>
      {lists.map((list, index) =>
        field(isWeighted ? HARDNESS.items : at(SET_NAMES, index), list, (text) =>
          change({ lists: lists.with(index, text) }),
        ),
      )}
      {field(isWeighted ? HARDNESS.sum : HARDNESS.setSum, sum, (sum) => change({ sum }))}
      {isTyped && fault.value && (
        <p role="alert" class="warning">
          {fault.value}
        </p>
      )}
      <button type="submit">{HARDNESS.build}</button>
      <button type="button" class="link" onClick={() => beginPuzzle(FIRST_EXAMPLE)}>
        {HARDNESS.first}
      </button>
    </Form>
  );
}
