import { expect, test } from "vitest";
import { Axis, curveOf } from "../../www/views/experiment/axes";
import { cellValue, exampleOf } from "../../www/views/experiment/plots";

test("a listed value lies in the middle of its cell, however uneven the list", () => {
  for (const values of [[500, 10, 11], [0, 0.1, 7], [3], [0]]) {
    const axis = new Axis(values);
    axis.values.forEach((value, index) => {
      expect(axis.placeOf(value)).toBeCloseTo(index + 0.5);
      expect(axis.valueAt(index + 0.5)).toBeCloseTo(value);
    });
  }
});

test("a curve is r = c ln n / n, and stays within the plot", () => {
  const [columns, rows] = [new Axis([10, 100, 1000]), new Axis([0.03, 0.06, 0.12])];
  const points = curveOf(columns, rows, 2).flat();
  expect([points[0][1], points.at(-1)[1]]).toEqual([3, 0]);
  for (const [column, row] of points) {
    const n = columns.valueAt(column);
    expect(rows.valueAt(row)).toBeCloseTo((2 * Math.log(n)) / n, 3);
  }
  expect(curveOf(columns, new Axis([50, 60]), 1)).toEqual([]);
});

test("an unknown trial is in no share, and a miss in the first trial is a miss", () => {
  const tally = { trials: 10, feasible: 4, unknown: 2, rules: [3], entries: 50, firstMisses: [0] };
  const results = (plot) => ({
    grid: { rules: ["backward"] },
    tallies: [tally, { ...tally, feasible: 0, unknown: 10 }],
    plot,
  });
  expect(["feasible", "backward", "effort"].map((plot) => cellValue(results(plot), 0))).toEqual([0.5, 0.25, 5]);
  expect(cellValue(results("feasible"), 1)).toBeUndefined();
  expect(exampleOf(results("backward"), 0)).toEqual({ trial: 0, isMiss: true });
});
