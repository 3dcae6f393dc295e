import type { JSX } from "preact";
import { Icon } from "../../ui/Icon";
import { sumOver } from "./plots";
import { results, setStopped, status } from "./state";
import { STATUS } from "./wording";

const ICONS = { running: "wait", stopped: "pause", done: "check" } as const;

export function Status(): JSX.Element {
  const { grid, tallies } = results.value;
  const done = sumOver(tallies, (it) => it.trials);
  const unknown = sumOver(tallies, (it) => it.unknown);
  const total = grid.cells.length * grid.trials;
  const state = status.value;
  return (
    <section class="verdict tally">
      <Icon name={ICONS[state]} />
      <div>
        <b role="status">{STATUS[state]}</b>
        <p>{STATUS.count(done, total) + (unknown > 0 ? STATUS.unknown(unknown) : "")}</p>
      </div>
      {state !== "done" && (
        <>
          <button type="button" onClick={() => setStopped(state === "running")}>
            {state === "running" ? STATUS.stop : STATUS.resume}
          </button>
          <progress aria-label={STATUS.progress} value={done} max={total} />
        </>
      )}
    </section>
  );
}
