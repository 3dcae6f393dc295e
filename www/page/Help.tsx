import type { JSX } from "preact";
import { SHORTCUTS, usesLetters } from "../input/keys";
import { dialog } from "../state/view";
import { GESTURES, HELP, NOTATION, type Term } from "../wording/help";
import { Dialog } from "./Dialog";
import { Checkbox } from "./Inputs";
import { words } from "./Words";

export function Help(): JSX.Element {
  return (
    <Dialog title={HELP.title} class="help" onClose={() => (dialog.value = undefined)}>
      <section>
        <h2>{HELP.notation}</h2>
        <Terms rows={NOTATION} />
      </section>
      <section>
        <h2>{HELP.gestures}</h2>
        <Terms rows={GESTURES} />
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
