import { expect, test } from "vitest";
import { formatNumber } from "../../www/model/numbers";
import { spread } from "../../www/stage/spread";
import { fit, panBy, toValue, toX, withDecimals, zoomAt } from "../../www/stage/viewport";

test("zoom resolves one unit on a line 2^110 long", () => {
  const target = 2n ** 110n;
  let viewport = fit({ source: 0n, target, agents: [] }, 1000);
  for (let turn = 0; turn < 130; turn++) viewport = zoomAt(viewport, 2, toX(viewport, target));
  viewport = panBy(viewport, 500 - toX(viewport, target));
  expect(toX(viewport, target) - toX(viewport, target - 1n)).toBeCloseTo(400);
  expect(toValue(viewport, 100)).toBe(target - 1n);
});

test("a change of unit leaves the picture in place", () => {
  const viewport = { origin: -1234n, offset: 17, scale: 3 };
  expect(toX(withDecimals(viewport, 2), -100_000n)).toBeCloseTo(toX(viewport, -1000n));
  expect(toX(withDecimals(viewport, -2), -10n)).toBeCloseTo(toX(viewport, -1000n));
});

test("items move apart evenly, and stay within the row", () => {
  const row = (...places) =>
    spread(
      places.map((x) => ({ x, width: 20 })),
      0,
      200,
    );
  expect(row(30, 100)).toEqual([30, 100]);
  expect(row(102, 98)).toEqual([110, 90]);
  expect(row(0, 0, 200)).toEqual([10, 30, 190]);
});

test.each([
  [0n, 3, "0"],
  [-5n, 2, "-0.05"],
  [1200n, 2, "12"],
  [2n ** 53n + 1n, 1, "900719925474099.3"],
])("%s with %i decimals is written %s", (units, decimals, text) => {
  expect(formatNumber(units, decimals)).toBe(text);
});
