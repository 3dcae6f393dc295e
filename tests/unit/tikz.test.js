import { expect, test } from "vitest";
import { say, setOf } from "../../www/model/sentence";
import { overlaid } from "../../www/stage/painters/tikz/overlays";
import { sentence, wording } from "../../www/stage/painters/tikz/text";

test.each([
  ["p′ = 9", "$p' = 9$"],
  ["a set A for which T[p, A] is true", "a set $A$ for which $T[p, A]$ is true"],
  ["It's a12's turn, 3 to 4.", "It's $a_{12}$'s turn, 3 to 4."],
  ["X_p has n^{2} sets", "$X_{p}$ has $n^{2}$ sets"],
  ["r = 2 ln n / n", "$r = 2 \\ln  n / n$"],
  ["×2 + 5", "$\\times 2 + 5$"],
  ["-3 to 5e29", "$-3$ to 5e29"],
])("%s has its formulas in maths mode", (text, tex) => expect(wording(text)).toBe(tex));

test("a user's name is text, even inside a formula", () => {
  const [own, paper] = [{ name: "x_1 $" }, { name: "a4" }];
  expect(sentence(say`${own} is in ${setOf([own, paper])} at p = ${"9"}.`)).toBe(
    String.raw`x\_1 \$ is in $\{\mbox{x\_1 \$}, a_4\}$ at $p = 9$.`,
  );
});

test("overlays show on each slide exactly its own lines, in their order", () => {
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  for (let round = 0; round < 200; round++) {
    const slides = Array.from({ length: 1 + random(6) }, () => Array.from({ length: random(8) }, () => `${random(5)}`));
    const shown = slides.map(() => []);
    let ranges;
    for (const line of overlaid(slides)) {
      if (line.startsWith("\\only")) ranges = line.match(/[\d-]+/g).map((range) => range.split("-").map(Number));
      else if (line === "}") ranges = undefined;
      else {
        const isOn = (slide) => ranges?.some(([from, to = from]) => from <= slide && slide <= to) ?? true;
        for (const [index, lines] of shown.entries()) if (isOn(index + 1)) lines.push(line.trim());
      }
    }
    expect(shown).toEqual(slides);
  }
});
