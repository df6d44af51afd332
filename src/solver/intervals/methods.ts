// The three methods on a hypergraph of intervals.

import type { Hypergraph } from "../../intervals/hypergraph.ts";
import type { Bounds } from "../bounds.ts";
import { Gap } from "../gap.ts";
import type { Run } from "../run.ts";
import { IntervalAttempt } from "./auto/attempt.ts";
import { IntervalContext } from "./auto/context.ts";
import { offerOtherGreedy } from "./greedy.ts";
import { Pipeline } from "./lp/pipeline.ts";
import { NestingBudget, nestingBound } from "./nesting-bound.ts";
import { certify } from "./window-search.ts";

/** The share of its effort that `auto` may give to a nesting bound that its own steps do not finish. */
const NESTING_SHARE = 0.6;

/** Tightens bounds that start from a valid colouring. Returns the LP's value if the method is `lp`. */
export async function tightenIntervals(
  graph: Hypergraph,
  bounds: Bounds,
  run: Run,
): Promise<number | undefined> {
  const { method, budget, random, highs } = run;
  const pipeline = method === "lp" ? new Pipeline(highs, graph, bounds, budget) : undefined;
  await pipeline?.relax();
  const allowance = new NestingBudget(budget, method === "auto" ? NESTING_SHARE : 0);
  bounds.raise(await nestingBound(graph, bounds.upper, allowance));
  if (method === "auto") {
    const context = new IntervalContext(graph, budget, random);
    await new Gap(bounds, budget, (count) => new IntervalAttempt(context, bounds, count)).close();
  }
  // After the search, which nearly always makes them needless.
  offerOtherGreedy(graph, bounds);
  await pipeline?.round();
  await certify(graph, bounds, budget, random);
  return pipeline?.value;
}
