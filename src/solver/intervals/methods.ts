// The three methods on a hypergraph of intervals.

import type { Hypergraph } from "../../intervals/hypergraph.ts";
import type { Bounds } from "../bounds.ts";
import { Gap } from "../gap.ts";
import type { Run } from "../run.ts";
import { VARIABLE_LIMIT } from "../sat/colour-search.ts";
import { pursue } from "../search.ts";
import { IntervalAttempt } from "./auto/attempt.ts";
import { IntervalContext } from "./auto/context.ts";
import { IntervalClauseSearch, planFormula } from "./clause-search.ts";
import { offerOtherGreedy } from "./greedy.ts";
import { Pipeline } from "./lp/pipeline.ts";
import { NestingBudget, nestingBound } from "./nesting-bound.ts";

/** The share of its effort that `auto` may give to a nesting bound that its own steps do not finish. */
const NESTING_SHARE = 0.6;
/** Steps for the certificate of a bound that was found without one. A longer proof would not fit. */
const CERTIFYING_STEPS = 1e9;

/** Proves again by clause learning a bound that a sweep or branching has found, so that `verify` can check it. */
async function certify(graph: Hypergraph, bounds: Bounds, run: Run): Promise<void> {
  const { reason } = bounds;
  if (reason?.proof.by !== "search" || reason.proof.certificate) return;
  const budget = run.budget.apart(CERTIFYING_STEPS);
  const plan = planFormula(graph, reason.window, reason.colours - 1, VARIABLE_LIMIT, budget);
  if (!plan) return;
  const search = new IntervalClauseSearch(plan, run.random);
  search.needsCertificate = true;
  const certificate = (await pursue(search, budget, budget.left)) === "impossible" && search.certificate();
  if (certificate) bounds.reason = { ...reason, proof: { by: "search", certificate } };
}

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
  await certify(graph, bounds, run);
  return pipeline?.value;
}
