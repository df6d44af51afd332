// Solves intervals with no point fixed.

import { reduce } from "../intervals/reduction.ts";
import type { RunLine } from "../problem/demands.ts";
import { SizeError } from "../problem/input-error.ts";
import { colourCount } from "../problem/numbered/colours.ts";
import { colourUses } from "../problem/plan.ts";
import { notice } from "../words/notice.ts";
import { bottleneckOf } from "./bottleneck.ts";
import { Bounds } from "./bounds.ts";
import { tightenIntervals } from "./intervals/methods.ts";
import { pruned } from "./intervals/pruning.ts";
import { halving } from "./intervals/rounds/halving.ts";
import { spareColours } from "./intervals/spare.ts";
import { coloursFrom, plansFrom } from "./listing.ts";
import type { Run, Solution } from "./run.ts";

/** The most that k times the points and intervals may be. The work that no budget limits grows with it. */
const MAX_VOLUME = 1e10;

export async function solveLines(lines: readonly RunLine[], k: number, run: Run): Promise<Solution> {
  const { known } = run;
  const reduction = reduce({ lines, k });
  const { graph } = reduction;
  if (graph.points === 0)
    return {
      plans: plansFrom(reduction, new Int32Array(0)),
      lowerBound: 0,
      lpValue: run.method === "lp" ? 0 : undefined,
    };
  if (graph.k * (graph.points + graph.left.length) > MAX_VOLUME) {
    throw new SizeError(notice("kTooLarge", { k, points: graph.points, intervals: graph.left.length }), {
      field: "k",
    });
  }

  let start = halving(graph);
  const knownCount = known ? colourUses(known).size : Number.POSITIVE_INFINITY;
  if (known && knownCount < colourCount(start)) {
    // A plan of the caller's own may need points that the reduction has dropped. It is then a bound alone.
    const kept = coloursFrom(reduction, known);
    if (spareColours(graph, kept).every((spare) => spare >= 0)) start = kept;
  }
  const bounds = new Bounds(start, ({ upper, lower }) => run.report(upper, lower));
  bounds.upper = Math.min(bounds.upper, knownCount);
  bounds.lower = run.proven;
  const lpValue = await tightenIntervals(graph, bounds, run);
  const best = pruned(graph, bounds.best);
  return {
    plans: known && knownCount < colourCount(best) ? known : plansFrom(reduction, best),
    lowerBound: bounds.lower,
    bottleneck: bounds.reason && bottleneckOf(lines, reduction, bounds.reason),
    lpValue,
  };
}
