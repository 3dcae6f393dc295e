import type { JSX } from "preact";
import { dialog } from "../state/view";
import { Dialog } from "../ui/Dialog";
import { Table } from "../ui/Table";
import { words } from "../ui/Words";
import { NOTATION, TERMS } from "./wording/notation";

export function Notation(): JSX.Element {
  return (
    <Dialog title={NOTATION.title} class="notation" onClose={() => (dialog.value = undefined)}>
      <p>{NOTATION.about}</p>
      {TERMS.map(({ caption, rows }) => (
        <Table
          key={caption}
          caption={caption}
          headings={NOTATION.headings}
          items={rows}
          row={(cells) => cells.map(words)}
        />
      ))}
    </Dialog>
  );
}
