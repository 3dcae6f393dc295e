// Words that many controls share.

import { counted } from "../model/numbers";

export const COMMON = {
  copied: "Copied.",
  notCopied: "The browser did not allow that. The text is selected, so copy it by hand.",
  print: "Print",
  close: "Close",
  dismiss: "Dismiss",
  cancel: "Cancel",
  more: "Show more",
  working: "…",
  unknown: "unknown",
  wholeNumber: (min: number, max: number) => `Enter a whole number from ${min} to ${max}.`,
  sandboxed: "This frame allows no saving or printing. For those, open the link from Share in a tab of its own.",
  unprinted: (rows: number) => `The list goes on for ${counted(rows, "more row")}. The File menu saves all of it.`,
};

/** What a table of legs is called. */
export const LEGS = {
  schedule: "Schedule",
  attempt: "Best attempt",
  shown: "The legs on the stage",
};
