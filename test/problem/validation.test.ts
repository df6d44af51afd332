import { expect, test } from "vitest";
import { reduce, validateInstance } from "../../src/index.ts";
import { reducedSize } from "../../src/intervals/reduction.ts";
import { optimum, smallInstances } from "../support/brute-force.ts";
import { intervalsOf } from "../support/engines.ts";

test.each([
  [null, "instance"],
  [{}, "intervals"],
  [
    {
      intervals: [
        [1, 2],
        [4, 1],
      ],
    },
    "intervals[1]",
  ],
  [{ intervals: [[1, 2.5]] }, "intervals[0][1]"],
  [{ intervals: [[-1, 2]] }, "intervals[0][0]"],
  [{ intervals: [["1", 2]] }, "intervals[0][0]"],
  [{ intervals: [[1, 2 ** 53]] }, "intervals[0][1]"],
  [{ intervals: [[1, 2, 3]] }, "intervals[0]"],
  [{ intervals: [[1, 5]], points: 4 }, "intervals[0]"],
  [{ intervals: [], k: 0 }, "k"],
  [{ intervals: [], K: 2 }, "K"],
  [{ intervals: [], lines: [] }, "lines"],
  [{ intervals: [[1, 2]], masts: [{ position: 0 }] }, "intervals[0]"],
  [{ intervals: [], masts: [{ position: 2 }, { position: 1 }] }, "masts[1].position"],
  [
    {
      lines: [
        { name: "a", intervals: [] },
        { name: "a", intervals: [] },
      ],
    },
    "lines[1].name",
  ],
])("%j is refused at %s", (instance, field) => {
  const refusal = { name: "InputError", place: { field }, message: expect.stringContaining(field) };
  expect(() => validateInstance(instance)).toThrow(expect.objectContaining(refusal));
});

test("reduction keeps the optimum", () => {
  let shrunk = 0;
  for (const instance of smallInstances(1000, 10, 10, 4)) {
    const { graph } = reduce(instance);
    expect(optimum({ intervals: intervalsOf(graph), k: graph.k })).toBe(optimum(instance));
    expect(reducedSize(instance)).toBe(graph.points);
    if (instance.intervals.some(([from, to]) => to - from + 1 > graph.points)) shrunk++;
  }
  expect(shrunk).toBeGreaterThan(100);
});

test("reduction keeps k points between neighbouring ends, and none outside the intervals", () => {
  const last = Number.MAX_SAFE_INTEGER;
  const { coordinate } = reduce({
    intervals: [
      [0, 1e12],
      [5, 5],
      [last - 9, last],
    ],
    k: 2,
  });
  expect([...coordinate]).toEqual([0, 1, 5, 6, 7, last - 9, last - 8]);
});
