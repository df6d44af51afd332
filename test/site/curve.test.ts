import { expect, test } from "vitest";
import { curveOf, withResult } from "../../site/curve/curve.ts";
import { solve } from "../../src/index.ts";

const all = { sets: [[1, 2, 3, 4], [1, 2], [1]], k: 4 };

async function curve(instance) {
  const [result, points, lists] = [await solve(instance), [], []];
  const watched = (asked) => lists.push(asked.channels) && solve(asked);
  for await (const point of curveOf(instance, result, watched)) points.push(point);
  return { points: withResult(points, result), lists };
}

test("the curve goes from one channel to the first number that serves everything", async () => {
  const { points, lists } = await curve({ ...all, channels: [1, 6] });
  expect(points.map(({ count, unserved, isTooFew }) => [count, unserved?.amount, isTooFew])).toEqual([
    [1, 2, true],
    [2, 1, true],
    [3, 1, true],
    [4, undefined, false],
  ]);
  expect(lists.at(-1).toSorted((a, b) => a - b)).toEqual([1, 6, 11, 16]);
});

test("too few channels for the rules have no plan, and added numbers are named where they matter", async () => {
  const { points } = await curve({
    ...all,
    colourAll: true,
    channels: [1, 3, 5],
    apart: [{ points: [1, 2], by: 2 }],
  });
  expect(points.map(({ hasPlan, added }) => [hasPlan, added])).toEqual([
    [false, undefined],
    [true, undefined],
    [true, undefined],
    [true, [7]],
  ]);
});

test("a plan for fewer channels counts for more, and nothing is called too few without a bound", () => {
  const points = [5, 9, 2].map((amount, index) => ({
    count: index + 1,
    hasPlan: true,
    unserved: { amount },
    isTooFew: false,
  }));
  const merged = withResult(points, { colours: 4, lowerBound: 2 });
  expect(merged.map(({ unserved, isTooFew }) => [unserved.amount, isTooFew])).toEqual([
    [5, true],
    [5, false],
    [2, false],
  ]);
});
