import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "./shell.mjs";

const WHOLE = join(root, "node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2");

/** @type {(first: number, last: number) => string} */
const letters = (first, last) => String.fromCodePoint(...Array(last + 1).keys()).slice(first);

/** The page's own words need only the first. `base.css` has the second's range, so that it loads when a name needs it. */
const SUBSETS = { inter: `${letters(0, 0x7f)}\u00a0²³·¹×–‘’“”…′−`, accents: letters(0xa1, 0xff) };

/** Cuts Inter down to the letters, weights and features that the page uses. */
export async function buildFont() {
  const subset = createRequire(import.meta.url)("subset-font");
  for (const [name, text] of Object.entries(SUBSETS)) {
    const font = await subset(readFileSync(WHOLE), text, {
      targetFormat: "woff2",
      keepFeatures: ["kern", "tnum"],
      variationAxes: { wght: { min: 450, max: 750, default: 450 } },
    });
    writeFileSync(join(root, `www/ui/styles/${name}.woff2`), font);
  }
}
