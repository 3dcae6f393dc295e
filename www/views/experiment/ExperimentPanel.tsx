import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Draft } from "../../state/draft";
import { notice, refusal } from "../../state/notice";
import { Form } from "../../ui/Form";
import { Select } from "../../ui/Inputs";
import { citing, words } from "../../ui/Words";
import type { Grid, Plan } from "../../wasm/relayline";
import { type Plot, plotsOf } from "./plots";
import { ask, grid, gridOf, plan, plot, setStopped } from "./state";
import { EXPERIMENT, nameOfPlot } from "./wording";

const draft = new Draft<Plan>("plan");

export function ExperimentPanel(): JSX.Element {
  const [startsOpen] = useState(() => draft.over(plan.value) !== undefined || grid.value.warnings.length > 0);
  const options = Object.fromEntries(plotsOf(grid.value).map((each) => [each, nameOfPlot(each)]));
  return (
    <div class="stack experiment">
      <Select label={EXPERIMENT.plot} value={plot} options={options as Record<Plot, string>} />
      <p>{words(EXPERIMENT.curves)}</p>
      <details open={startsOpen}>
        <summary>{EXPERIMENT.change}</summary>
        <PlanForm plan={plan.value} />
      </details>
    </div>
  );
}

function PlanForm({ plan }: { plan: Plan }): JSX.Element {
  const typed = draft.over(plan) ?? plan;

  let read: Grid | undefined;
  refusal(() => (read = gridOf(typed)));

  function submit(): void {
    notice.value = refusal(() => ask(typed));
    if (notice.value) return;
    draft.drop();
    setStopped(false);
  }

  const input = (field: keyof Plan): JSX.Element => (
    <label>
      {EXPERIMENT.fields[field]}
      <input
        type="text"
        autocomplete="off"
        spellcheck={false}
        value={typed[field]}
        onInput={({ currentTarget }) => draft.type(plan, { ...typed, [field]: currentTarget.value })}
      />
    </label>
  );

  return (
    <Form onSubmit={submit}>
      {input("agents")}
      {input("ranges")}
      <div role="status">
        {read && <small>{EXPERIMENT.readAs(read)}</small>}
        {read?.warnings.map((warning) => (
          <p key={warning} class="warning">
            {citing(warning)}
          </p>
        ))}
      </div>
      {input("trials")}
      {input("seed")}
      <button type="submit" class="primary">
        {EXPERIMENT.run}
      </button>
      <small>{EXPERIMENT.aboutSeed}</small>
    </Form>
  );
}
