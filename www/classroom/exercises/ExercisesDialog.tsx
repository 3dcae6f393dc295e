import { computed, signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { listKept } from "../../state/keeping";
import { LAST_SEED, openExercise } from "../../state/opening";
import { lasting } from "../../state/session";
import { dialog } from "../../state/view";
import { Dialog } from "../../ui/Dialog";
import { Form } from "../../ui/Form";
import { Select } from "../../ui/Inputs";
import { WholeNumber } from "../../ui/WholeNumber";
import { citing, verbatim } from "../../ui/Words";
import type { Level } from "../../wasm/relayline";
import type { Ask } from "./problems";
import { type Candidate, generated, kept, type LineSource, ofDeck, onStage } from "./sources";
import { showWorksheet } from "./state";
import { ASKS, EXERCISES, LEVELS, SOURCES } from "./wording";

const MOST_PRINTED = 60;

// These outlast the dialog, so that the answer key is for the worksheet just printed.
const level = lasting<Level>("exercises.level", "easy");
const seed = lasting("exercises.seed", 1);
const count = lasting("exercises.count", 6);
const source = lasting<LineSource>("exercises.source", "generated");
const ask = lasting<Ask>("exercises.ask", "order");
const points = lasting("exercises.points", "");
const unticked = signal<ReadonlySet<string>>(new Set());

const candidates = computed((): Candidate[] => {
  if (source.value === "generated")
    return generated(level.value, seed.value, Math.min(count.value, MOST_PRINTED, LAST_SEED - seed.value + 1));
  return source.value === "stage" ? [onStage()] : source.value === "kept" ? kept() : ofDeck();
});

export function ExercisesDialog(): JSX.Element {
  const faults = useSignal<readonly string[]>([]);
  const making = useRef<AbortController | undefined>(undefined);
  const fromSeed = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    listKept();
    return () => making.current?.abort();
  }, []);

  async function make(choice: string): Promise<void> {
    // The seed stands in the other form.
    if (source.value === "generated" && !fromSeed.current?.querySelector("input")?.reportValidity()) return;
    making.current?.abort();
    making.current = new AbortController();
    const ticked = candidates.value.filter(({ id }) => !unticked.value.has(id));
    const questions = { ask: ask.value, points: points.value };
    faults.value = [];
    faults.value = await showWorksheet(ticked, questions, choice === "key", making.current.signal);
  }

  return (
    <Dialog title={EXERCISES.title} onClose={() => (dialog.value = undefined)}>
      <p>{EXERCISES.about}</p>
      <Form class="exercises" onSubmit={() => openExercise(level.value, seed.value)}>
        <div class="from-seed" ref={fromSeed}>
          <Select label={EXERCISES.level} value={level} options={LEVELS} />
          <WholeNumber label={EXERCISES.seed} value={seed} max={LAST_SEED} />
        </div>
        <button type="submit" class="primary">
          {EXERCISES.start}
        </button>
      </Form>
      <Form class="exercises on-paper" onSubmit={make}>
        <h2>{EXERCISES.onPaper}</h2>
        <Select label={EXERCISES.source} value={source} options={SOURCES} />
        <Instances />
        <Select label={EXERCISES.ask} value={ask} options={ASKS} />
        {ask.value !== "order" && (
          <label>
            {EXERCISES.points}
            <input
              type="text"
              autocomplete="off"
              placeholder={EXERCISES.anyPoints}
              value={points}
              onInput={(event) => (points.value = event.currentTarget.value)}
            />
          </label>
        )}
        {faults.value.length > 0 && (
          <div role="alert" class="warning">
            {faults.value.map((fault, index) => (
              <p key={index}>{citing(fault)}</p>
            ))}
          </div>
        )}
        <div class="tools wide">
          <button type="submit" value="worksheet">
            {EXERCISES.worksheet}
          </button>
          <button type="submit" value="key">
            {EXERCISES.key}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}

function Instances(): JSX.Element | null {
  if (source.value === "generated")
    return <WholeNumber label={EXERCISES.count} value={count} min={1} max={MOST_PRINTED} />;
  if (source.value === "stage") return null;
  if (candidates.value.length === 0) return <small>{EXERCISES.nothing[source.value]}</small>;

  function tick(id: string): void {
    const next = new Set(unticked.value);
    if (!next.delete(id)) next.add(id);
    unticked.value = next;
  }

  return (
    <fieldset aria-label={SOURCES[source.value]}>
      {candidates.value.map(({ id, title }) => (
        <label key={id} class="checkbox">
          <input type="checkbox" checked={!unticked.value.has(id)} onChange={() => tick(id)} />
          {verbatim(title)}
        </label>
      ))}
    </fieldset>
  );
}
