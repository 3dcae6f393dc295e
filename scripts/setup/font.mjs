import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "./shell.mjs";

const WHOLE = join(root, "node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2");

/** Cuts Inter down to the letters, weights and features that the page uses, which halves it. */
export async function buildFont() {
  const subset = createRequire(import.meta.url)("subset-font");
  const latin1 = String.fromCodePoint(...Array(256).keys());
  const font = await subset(readFileSync(WHOLE), `${latin1}–‘’“”…′−`, {
    targetFormat: "woff2",
    keepFeatures: ["kern", "tnum"],
    variationAxes: { wght: { min: 450, max: 750, default: 450 } },
  });
  writeFileSync(join(root, "www/ui/styles/inter.woff2"), font);
}
