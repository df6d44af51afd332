import { expect, test } from "vitest";
import { solve, verify } from "../../src/index.ts";
import { reduce } from "../../src/intervals/reduction.ts";
import { linesOf } from "../../src/problem/instance/instance.ts";
import { problemOf } from "../../src/problem/problem.ts";
import { judgeBound } from "../../src/proof/bound.ts";
import { bottleneckOf } from "../../src/solver/bottleneck.ts";
import { IntervalContext } from "../../src/solver/intervals/auto/context.ts";
import { WindowNesting } from "../../src/solver/intervals/auto/window-nesting.ts";
import { nestingBound } from "../../src/solver/intervals/nesting-bound.ts";
import { Random } from "../../src/solver/random.ts";
import { optimum } from "../support/brute-force.ts";
import { ample } from "../support/engines.ts";
import { uniform } from "../support/families.ts";

/** `WindowNesting` alone, on windows of as few as 2 colours, so that brute force can follow. */
async function windowNestingBound(graph, count) {
  const context = new IntervalContext(graph, ample(), new Random(1));
  const nesting = new WindowNesting(context, { from: 0, to: graph.points - 1 }, count, 2);
  await nesting.advance(1e10);
  return nesting.bound;
}

/** Needs 2 colours although no interval holds two disjoint ones: either point of the middle one is one too many. */
const knot = (at) =>
  [
    [0, 0],
    [0, 2],
    [2, 3],
    [3, 5],
    [5, 5],
  ].map(([from, to]) => [at + from, at + to]);

test("window nesting alone never passes the optimum, and what it proves beyond nesting checks", async () => {
  let beyondNesting = 0;
  for (let seed = 0; seed < 48; seed++) {
    const noise = uniform(14, seed % 6, 1, seed).intervals;
    const instance = { intervals: [...knot(1), ...knot(8), [1, 14], [14, 14], ...noise], k: 1 };
    const reduction = reduce(instance);
    const best = optimum(instance);
    expect(await windowNestingBound(reduction.graph, best)).toBeUndefined();
    if ((await nestingBound(reduction.graph, 99, ample())).colours === best) continue;
    const bound = await windowNestingBound(reduction.graph, best - 1);
    if (!bound) continue;
    beyondNesting++;
    const bottleneck = bottleneckOf(linesOf(instance), reduction, bound);
    expect(judgeBound(problemOf(instance), { lowerBound: best, bottleneck })).toBe("proven");
  }
  expect(beyondNesting).toBeGreaterThan(3);
});

test("auto nests refuted windows where no search can take on the whole", async () => {
  const instance = uniform(10_000, 10_000, 1, 9);
  expect((await solve(instance, { effort: 0 })).lowerBound).toBe(6);
  const result = await solve(instance);
  expect([result.colours, verify(instance, result).provenOptimal]).toEqual([7, true]);
  expect(result.bottleneck.certificate.steps.some((step) => step.refutation)).toBe(true);
});
