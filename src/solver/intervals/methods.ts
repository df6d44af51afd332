// The three methods on a hypergraph of intervals.

import type { Hypergraph } from "../../intervals/hypergraph.ts";
import type { Method } from "../../problem/options.ts";
import type { Bounds } from "../bounds.ts";
import { Budget } from "../budget.ts";
import { closeGap } from "../gap.ts";
import type { Random } from "../random.ts";
import { Attempt } from "./auto/attempt.ts";
import { Workshop } from "./auto/workshop.ts";
import type { HighsSource } from "./lp/highs-source.ts";
import { Pipeline } from "./lp/pipeline.ts";
import { nestingBound } from "./nesting.ts";

/** The nesting bound has an allowance of its own, so that even a solve with no effort has a useful bound. */
const NESTING_STEPS = 1e9;

/** What a method works with. */
export interface Means {
  readonly method: Method;
  readonly budget: Budget;
  readonly random: Random;
  readonly highs: HighsSource;
}

/** Tightens bounds that start from a valid colouring. Returns the LP's value if the method is `lp`. */
export async function tighten(graph: Hypergraph, bounds: Bounds, means: Means): Promise<number | undefined> {
  const { method, budget, random, highs } = means;
  const pipeline = method === "lp" ? new Pipeline(highs, graph, bounds, budget) : undefined;
  await pipeline?.relax();
  bounds.raise(nestingBound(graph, bounds.upper, new Budget(NESTING_STEPS)));
  await pipeline?.round();
  if (method === "auto") {
    const shop = new Workshop(graph, budget, random, highs);
    await closeGap(bounds, budget, (count) => new Attempt(shop, bounds, count));
  }
  return pipeline?.value;
}
