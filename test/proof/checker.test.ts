import { expect, test } from "vitest";
import { checkColouring } from "../../src/index.ts";
import { Random } from "../../src/solver/random.ts";
import { byPoint, holds, pointsOf, smallInstances, uniqueColours } from "../support/brute-force.ts";

test("lists exactly the intervals that fail the definition, with their clashes", () => {
  const random = new Random(1);
  for (const { intervals, k } of smallInstances(3000, 9, 30)) {
    const colouring = pointsOf([0, 31])
      .map((point) => ({ point, colour: random.below(9) }))
      .filter(({ colour }) => colour > 0)
      .reverse();
    const colourAt = byPoint(colouring);
    const expected = intervals
      .filter((interval) => !holds(interval, k, colourAt))
      .map((interval) => {
        const unique = uniqueColours(interval, colourAt);
        const present = new Set(pointsOf(interval).map((point) => colourAt[point]));
        const clashes = [...present].filter((colour) => colour && !unique.includes(colour)).sort();
        return {
          kind: "interval",
          interval,
          needed: Math.min(k, pointsOf(interval).length),
          unique: unique.length,
          clashes,
        };
      });
    expect(checkColouring({ intervals, k }, colouring)).toEqual(expected);
  }
});

test("works at the far end of the coordinates", () => {
  const last = Number.MAX_SAFE_INTEGER;
  const colouring = [
    { point: 0, colour: 7 },
    { point: last, colour: 7 },
  ];
  const violations = checkColouring(
    {
      intervals: [
        [0, last],
        [0, last - 1],
        [last, last],
      ],
    },
    colouring,
  );
  expect(violations).toEqual([{ kind: "interval", interval: [0, last], needed: 1, unique: 0, clashes: [7] }]);
});

test("says when it has not listed every clash of a huge failing plan", () => {
  const colouring = pointsOf([0, 9999]).map((point) => ({ point, colour: 1 + (point >> 1) }));
  const violations = checkColouring({ intervals: pointsOf([0, 999]).map((at) => [2 * at, 9999]) }, colouring);
  expect(violations).toHaveLength(1000);
  expect(violations[0].clashesTruncated).toBe(true);
  expect(violations[0].clashes.slice(0, 3)).toEqual([1, 2, 3]);
});

test.each([
  [[{ point: 1, colour: 0 }], "colouring[0].colour"],
  [[{ point: 1.5, colour: 1 }], "colouring[0].point"],
  [
    [
      { point: 1, colour: 1 },
      { point: 1, colour: 2 },
    ],
    "colouring[1]",
  ],
  [[{ point: 1, colour: 1, line: "other" }], "colouring[0].line"],
  [[7], "colouring[0]"],
  ["red", "colouring"],
])("refuses %j by field", (colouring, field) => {
  expect(() => checkColouring({ intervals: [[1, 2]] }, colouring)).toThrow(field);
});
