// Opening, saving and sharing.

import { counted, formatCount } from "../../model/numbers";
import type { Choices } from "../../wasm/relayline";
import type { ColumnRole } from "../TableChoice";

export const FILES = {
  menu: "File",
  open: "Open",
  pick: "Open a file…",
  aboutFiles:
    "JSON, CSV or TSV with each agent's position and range, or a deck. You can also drop one here, or paste cells or a link.",
  drop: "Drop a JSON, CSV or TSV file to open it",
  instance: "Save the instance",
  json: "Save JSON",
  csv: "Save CSV",
  offline: "Use it without a network",
  oneFile: "Download Relayline as one file",
};

/** What was understood of a file. Rust words the remarks on its single lines. */
export const OPENED = {
  from: (name: string) => `This line was read from ${name}.`,
  notKept: "The page no longer has the file. To choose its columns and rows, open it again.",
  more: (count: number) => counted(count, "more line"),
  undo: "Undo opening",
  close: "Close this note",
};

/** The choice of a table's columns and rows. */
export const TABLE = {
  title: "Which column is which?",
  badRow: "A row cannot be read",
  ask: "Choose for each column what it holds. To leave a row out, take its tick away.",
  some: "Here are some rows of the file.",
  change: "If that is wrong, choose what each column holds.",
  reopen: "Choose columns and rows",
  summary({ columns, leftOut = [] }: Choices): string {
    const chosen = [
      columns && "the columns are as you chose them",
      leftOut.length > 0 && `${counted(leftOut.length, "row")} left out`,
    ];
    return ["Columns and rows", chosen.filter(Boolean).join(", with ")].filter(Boolean).join(": ");
  },
  notInForce: (fault: string) => `${fault} So the line is still as it was.`,
  edited:
    "You have edited the line since. Another choice takes the agents from the file again. Undo then brings your edited line back.",
  moreSuspects: (rows: readonly number[]) =>
    `The same goes for ${rows.length > 1 ? "rows" : "row"} ${rows.join(", ")}.`,
  leaveOutSuspects: (count: number) => (count === 1 ? "Leave that row out" : `Leave those ${count} rows out`),
  rows: "Rows to use",
  row: (number: number) => `Row ${number}`,
  use: (row: string) => `Use ${row.toLowerCase()}`,
  otherRow: "Another row",
  leaveOut: "Leave it out",
  choice: (column: number) => `Column ${column}`,
  holds: {
    name: "Name",
    position: "Position",
    range: "Range",
    source: "Source",
    target: "Target",
    skip: "Skip",
  } satisfies Record<ColumnRole, string>,
  open: "Open",
};

export const DECIMAL_MARK = {
  title: "Which number is meant?",
  about: "Your answer holds for every such number in the file.",
  choose: (number: string) => `It is ${number}`,
  chosen(mark: "." | ","): string {
    const [decimals, thousands] = mark === "." ? ["point", "comma"] : ["comma", "point"];
    return `Some numbers have two readings. As you chose, a ${decimals} in them marks decimals, and a ${thousands} marks thousands.`;
  },
  swap: "Use the other reading",
};

export const DAMAGED_LINK = {
  title: "This link is damaged",
  some: (agents: number) =>
    `It was cut off or changed on its way. What is left has ${counted(agents, "agent")}, and its last number may be wrong.`,
  nothing: "It was cut off or changed on its way. Too little is left of it to open.",
  open: "Open it anyway",
  leave: "Leave it",
};

export const MISSING_TARGET = {
  title: "Where must the message go?",
  about: (name: string) =>
    `${name}: there are agents, but no target. Unless it names a source, the message starts at 0.`,
  target: "Target t",
  open: "Open",
};

export const SHARE = {
  title: "Share",
  link: "Link to this instance, view and step",
  chartLink: "Link to this experiment",
  copyLink: "Copy link",
  frame: "HTML that embeds it in a page",
  copyFrame: "Copy HTML",
  hide: "Hide the answers until they are revealed",
  present: "Open it in Present",
  asExercise: "Hand it out as an exercise, with the verdict hidden",
  long: (length: number, safe: number) =>
    `The link has ${formatCount(length)} characters, and some programs cut links past ${formatCount(safe)}. Sending a file from the File menu is safer.`,
  tooLong: (length: number) =>
    `The link has ${formatCount(length)} characters, and browsers will not open it. Sending a file from the File menu is safer.`,
  local:
    "This page runs on your own computer. For others, replace the part before # with an address that they can reach.",
};
