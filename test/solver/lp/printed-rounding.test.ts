// Algorithm 4 of Dhannya and Narayanaswamy, as printed. It lives here to show why the product dives instead.

import loadHighs from "highs";
import { expect, test } from "vitest";
import { Relaxation } from "../../../src/solver/intervals/lp/relaxation.ts";
import { COUNTEREXAMPLE, conflicts, heaviestClique, optimum, pointsOf } from "../../support/brute-force.ts";
import { ample, graphOf, intervalsOf } from "../../support/engines.ts";
import { uniform } from "../../support/families.ts";

const near = (value, wanted) => Math.abs(value - wanted) < 1e-6;
const isBinary = (x) => x.flatMap(Object.values).every((value) => near(value, 0) || near(value, 1));

/** `start[i][point]` is the weight of a point for interval i. */
function printedRounding(intervals, start) {
  const x = structuredClone(start);
  const remaining = intervals.map(([from, to], index) => ({ from, to, weights: x[index] }));
  while (!isBinary(x)) {
    const [longest] = remaining.toSorted((a, b) => b.to - b.from - (a.to - a.from) || a.from - b.from);
    if (longest.from === longest.to) break;
    const end = longest.to;
    const moved = longest.weights[end] >= 1 ? longest.weights[end] - 1 : longest.weights[end];
    for (const { from, to, weights } of remaining) {
      if (from >= end || to < end) continue;
      weights[end - 1] += moved;
      weights[end] -= moved;
    }
    longest.to--;
  }
  return x;
}

/** Whether x meets the LP's constraints for q. */
function isFeasible(intervals, k, x, q) {
  const nodes = intervals.flatMap((interval, index) =>
    pointsOf(interval).map((point) => ({ interval, point, weight: x[index][point] })),
  );
  const total = (weights) => Object.values(weights).reduce((sum, weight) => sum + weight);
  return (
    intervals.every(([from, to], index) => near(total(x[index]), Math.min(k, to - from + 1))) &&
    heaviestClique(
      nodes.filter(({ weight }) => weight > 1e-6),
      conflicts,
      ({ weight }) => weight,
    ) <=
      q + 1e-6
  );
}

const weightsOf = (intervals, weight) =>
  intervals.map((interval) =>
    Object.fromEntries(pointsOf(interval).map((point) => [point, weight(interval)])),
  );

test("on the counterexample the LP is feasible at 2, and no rounding can be", () => {
  const { intervals } = COUNTEREXAMPLE;
  const even = weightsOf(intervals, ([from, to]) => 1 / (to - from + 1));
  expect([isFeasible(intervals, 1, even, 2), optimum(COUNTEREXAMPLE)]).toEqual([true, 3]);
  const rounded = printedRounding(intervals, even);
  expect(isBinary(rounded) && isFeasible(intervals, 1, rounded, 2)).toBe(false);
});

test("it usually fails on fractional LP solutions even where the LP is tight", async () => {
  const highs = await loadHighs();
  let [tried, failed] = [0, 0];
  for (let seed = 0; seed < 200; seed++) {
    const instance = uniform(10, 8, 1 + (seed % 2), seed);
    const graph = graphOf(instance);
    const intervals = intervalsOf(graph);
    await Relaxation.use(highs, graph, async (lp) => {
      await lp.settle(ample(), 1e12);
      const q = Math.ceil(lp.value - 1e-6);
      let node = 0;
      const x = weightsOf(intervals, () => lp.weights[node++]);
      if (isBinary(x) || optimum(instance) > q) return;
      const rounded = printedRounding(intervals, x);
      tried++;
      if (!isBinary(rounded) || !isFeasible(intervals, graph.k, rounded, q)) failed++;
    });
  }
  expect(tried).toBeGreaterThan(50);
  expect(failed / tried).toBeGreaterThan(0.5);
});
