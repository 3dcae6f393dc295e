import type { JSX } from "preact";
import type { Term } from "../state/interfaces";
import { dialog } from "../state/view";
import { Dialog } from "../ui/Dialog";
import { Checkbox } from "../ui/Inputs";
import { words } from "../ui/Words";
import { SHORTCUTS, usesLetters } from "./input/keys";
import { GESTURES, HELP } from "./wording/help";

export function Help(): JSX.Element {
  return (
    <Dialog title={HELP.title} class="help" onClose={() => (dialog.value = undefined)}>
      <section>
        <h2>{HELP.gestures}</h2>
        <Terms rows={GESTURES} />
        <button type="button" onClick={() => (dialog.value = "notation")}>
          {HELP.notation}
        </button>
      </section>
      <section>
        <h2>{HELP.keys}</h2>
        <Terms rows={SHORTCUTS.map(({ term }) => term)} />
        <Checkbox label={HELP.useLetters} value={usesLetters} />
      </section>
      <p>{HELP.credit}</p>
    </Dialog>
  );
}

function Terms({ rows }: { rows: readonly Term[] }): JSX.Element {
  return (
    <dl>
      {rows.map(([term, meaning]) => (
        <div key={term}>
          <dt>{words(term)}</dt>
          <dd>{words(meaning)}</dd>
        </div>
      ))}
    </dl>
  );
}
