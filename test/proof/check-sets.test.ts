import { expect, test } from "vitest";
import { checkColouring, validateInstance } from "../../src/index.ts";
import { Random } from "../../src/solver/random.ts";
import { byPoint } from "../support/brute-force.ts";
import { isServed, setsOf, smallSets, someColoured } from "../support/brute-force-sets.ts";

test("lists exactly the sets that fail the definition", () => {
  const random = new Random(1);
  for (const instance of smallSets(1000, 1)) {
    const colouring = someColoured(instance.points, 1 + random.below(2), [1, 5, 2 ** 40], random);
    const failing = setsOf(instance).filter((set) => !isServed(set, instance.k, byPoint(colouring)));
    expect(checkColouring(instance, colouring).map(({ set }) => set)).toEqual(
      failing.map((set) => set.sort((a, b) => a - b)),
    );
  }
});

test("says what clashes, what has no colour, and what has left its fixed colour", () => {
  const colouring = [1, 3].map((point) => ({ point, colour: 9 }));
  const fixed = [
    { point: 1, colour: 0 },
    { point: 2, colour: 4 },
    { point: 3, colour: 9 },
  ];
  expect(
    checkColouring(
      {
        sets: [
          [3, 1, 2, 3],
          [8, 7, 1],
        ],
        colourAll: true,
        fixed,
      },
      colouring,
    ),
  ).toEqual([
    { kind: "set", set: [1, 2, 3], needed: 1, unique: 0, clashes: [9] },
    { kind: "uncoloured", from: 2, to: 2 },
    { kind: "uncoloured", from: 7, to: 8 },
    { kind: "fixed", point: 1, fixed: 0, colour: 9 },
    { kind: "fixed", point: 2, fixed: 4, colour: 0 },
  ]);
  expect(checkColouring({ intervals: [[3, 1e12]], colourAll: true }, colouring)).toEqual([
    { kind: "uncoloured", from: 4, to: 1e12 },
  ]);
});

test.each([
  [{ sets: [[1], 2] }, "sets[1]"],
  [{ sets: [[1, -1]] }, "sets[0][1]"],
  [{ sets: [[1, 5]], points: 4 }, "sets[0][1]"],
  [{ sets: [[0]], masts: [{}] }, "sets[0][0]"],
  [{ sets: [], intervals: [] }, "sets"],
  [{ sets: [], colourAll: "yes" }, "colourAll"],
  [{ sets: [], masts: [{ latitude: 91, longitude: 0 }] }, "masts[0].latitude"],
  [{ sets: [], fixed: [{ point: 1, colour: -1 }] }, "fixed[0].colour"],
  [{ sets: [], points: 1, fixed: [{ point: 2, colour: 1 }] }, "fixed[0].point"],
  [
    {
      intervals: [],
      current: [
        { point: 1, colour: 1 },
        { point: 1, colour: 0 },
      ],
    },
    "current[1]",
  ],
])("%j is refused at its field", (instance, field) => {
  expect(() => validateInstance(instance)).toThrow(expect.objectContaining({ place: { field } }));
});
