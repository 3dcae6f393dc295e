// An input for either stage, typed or generated.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { at } from "../../model/numbers";
import { Draft } from "../../state/draft";
import { refusal } from "../../state/notice";
import { Dropdown } from "../../ui/Choice";
import { Form } from "../../ui/Form";
import { generatePartition, type Partition } from "../../wasm/relayline";
import { beginPuzzle, openRandomPuzzle } from "./actions";
import { keptInputs, puzzleOfKept } from "./keeping";
import { FIRST_EXAMPLE, isSameInput, listsOf, type Puzzle, partition, proof, splitList } from "./state";
import { HARDNESS, SET_NAMES } from "./wording";

const GROUP_COUNTS = [2, 3, 4, 5, 6, 7, 8];

interface Written {
  lists: string[];
  sum: string;
}

const written = ({ lists, sum }: Partition): Written => ({ lists: lists.map((list) => list.join(", ")), sum });

const draft = new Draft<Written>("partition");

/** The kept inputs that are not on offer anyway, each only once. */
function earlierInputs(): Puzzle[] {
  const all = [{ partition: partition.value }, FIRST_EXAMPLE, ...keptInputs.value];
  return keptInputs.value
    .filter((kept) => kept === all.find((each) => isSameInput(each.partition, kept.partition)))
    .map(puzzleOfKept);
}

/** A button that opens an input in place of what was typed. */
function offer(label: string, puzzle: Puzzle): JSX.Element {
  function open(): void {
    draft.drop();
    beginPuzzle(puzzle);
  }
  return (
    <button key={JSON.stringify(puzzle.partition)} type="button" class="link" onClick={open}>
      {label}
    </button>
  );
}

export function OwnInput(): JSX.Element {
  const { reduction } = proof.value;
  const groups = useSignal(3);
  const fault = useSignal<string | undefined>(undefined);
  const onStage = written(listsOf(reduction));
  const typed = draft.over(onStage);
  const [startsOpen] = useState(typed !== undefined);
  const { lists, sum } = typed ?? onStage;
  const isWeighted = lists.length === 1;

  function change(fields: Partial<Written>): void {
    draft.type(onStage, { lists, sum, ...fields });
    fault.value = undefined;
  }

  function chooseStage(wantsWeighted: boolean): void {
    if (wantsWeighted === isWeighted) return;
    const own = listsOf(wantsWeighted ? { ...reduction, fourSets: undefined } : reduction);
    change(written(wantsWeighted || reduction.fourSets ? own : generatePartition(false, 2, true, 0)));
  }

  function onSubmit(): void {
    fault.value = refusal(() => beginPuzzle({ partition: { lists: lists.map(splitList), sum }, isOwn: true }));
    if (!fault.value) draft.drop();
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
    <details class="off-slide" open={startsOpen}>
      <summary>{HARDNESS.own}</summary>
      <Form class="stack own-input" onSubmit={onSubmit}>
        <Dropdown {...HARDNESS.stage} chosen={Number(isWeighted)} onChoose={(index) => chooseStage(index === 1)} />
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
        {typed && fault.value && (
          <p role="alert" class="warning">
            {fault.value}
          </p>
        )}
        <button type="submit">{HARDNESS.build}</button>
        {earlierInputs().map((puzzle) => offer(HARDNESS.earlier(puzzle.partition), puzzle))}
        {offer(HARDNESS.first, { ...FIRST_EXAMPLE, isOwn: true })}
      </Form>
    </details>
  );
}
