// LaTeX, with which the tests compile the exported figures.

import { aptInstall, hasApt } from "./debian.mjs";
import { Failure, findOnPath, output } from "./shell.mjs";

/** Each file that the exports load, with the Debian package that holds it. */
const NEEDS = [
  { file: "beamer.cls", debian: "texlive-latex-recommended" },
  { file: "tikz.sty", debian: "texlive-pictures" },
  { file: "standalone.cls", debian: "texlive-latex-extra" },
];

const missing = () => NEEDS.filter(({ file }) => !findOnPath("pdflatex") || !output("kpsewhich", [file]));

export function ensureLatex() {
  if (missing().length > 0 && hasApt()) aptInstall(missing().map(({ debian }) => debian));
  const files = missing().map(({ file }) => file);
  if (files.length === 0) return;
  throw new Failure(
    `The tests compile the exported figures, so they need pdflatex with ${files.join(", ")}.\n` +
      "Install TeX Live or MiKTeX with these, then try again.",
  );
}
