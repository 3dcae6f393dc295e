// What the tests of figures share.

import { readFileSync } from "node:fs";

export const NAMES = "tests/data/files/names-stay-text.csv";

/** A feasible line on which most agents carry. */
export const chain = (count) =>
  `t=${3 * count}&agents=${Array.from({ length: count }, (_, index) => `${3 * index + (index % 3)}:${4 + (index % 4)}`)}`;

export async function preview(app, format) {
  await app.press("File", "Preview and options…");
  const dialog = app.page.getByRole("dialog");
  if (format) await dialog.getByRole("button", { name: format }).click();
  return dialog;
}

export async function savePreviewed(app) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.press("Save")]);
  return readFileSync(await download.path(), "utf8");
}
