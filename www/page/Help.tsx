import type { JSX } from "preact";
import { SHORTCUTS } from "../input/keys";
import { dialog } from "../state/view";
import { Dialog } from "./Dialog";

const NOTATION = [
  ["s, t", "The source, where the message starts, and the target."],
  ["range", "How far an agent can walk in all, with or without the message."],
  ["leg", "One agent's turn: it fetches the message and carries it on."],
  [
    "crosses p",
    "Said of an agent that starts at p or on the side of t, and can walk back past p. The table lets only these pick up at p: any other agent could be handed the message where it stands.",
  ],
  [
    "T[p, A]",
    "An entry of the table. It is true if a message at p can get to t in that way, and A is the set of crossing agents that this spends.",
  ],
  ["pointer", "Leads from an entry to the one that it came from, and names the agent that carries the message there."],
  ["sparse scan", "The same search without the entries that cannot matter. It gives the verdict."],
  ["∅", "The empty set."],
  ["s′", "The source, once the agents on and behind it have moved the message as far as they can."],
] as const;

const GESTURES = [
  ["Drag", "Move an agent, an end of its band, s or t. Drag the background to pan."],
  ["Double-click", "Add an agent there."],
  ["Drop, paste", "Open a file, or cells copied from a spreadsheet."],
  ["Wheel, pinch", "Zoom."],
  ["Tab, then ← →", "Nudge a handle. With Shift, ten steps."],
] as const;

export function Help(): JSX.Element {
  return (
    <Dialog title="Help" class="help" onClose={() => (dialog.value = undefined)}>
      <section>
        <h2>Words and symbols</h2>
        <Terms rows={NOTATION} />
      </section>
      <section>
        <h2>Editing</h2>
        <Terms rows={GESTURES} />
        <h2>Keys</h2>
        <Terms rows={SHORTCUTS.map(({ shown, does }) => [shown, does])} />
      </section>
      <p>
        After <cite>Data Delivery by Energy-Constrained Mobile Agents on a Line</cite> by Chalopin, Jacob, Mihalák and
        Widmayer. The numbers of Figure 1 are ten times those of an example attributed to Chalopin in Caleb Andrade's
        thesis repository, DDLP-PhD-Thesis.
      </p>
    </Dialog>
  );
}

function Terms({ rows }: { rows: readonly (readonly [string, string])[] }): JSX.Element {
  return (
    <dl>
      {rows.map(([term, meaning]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
