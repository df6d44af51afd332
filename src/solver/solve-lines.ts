// Solves intervals with no point fixed.

import { reduce } from "../intervals/reduction.ts";
import { linesToServe } from "../problem/colour-all.ts";
import { colourCount } from "../problem/colours.ts";
import { SizeError } from "../problem/input-error.ts";
import type { Instance } from "../problem/instance.ts";
import { notice } from "../words/notice.ts";
import { Bounds } from "./bounds.ts";
import { bottleneckOf } from "./intervals/coordinates.ts";
import { greedyColouring } from "./intervals/greedy.ts";
import { tighten } from "./intervals/methods.ts";
import { pruned } from "./intervals/pruning.ts";
import { spareColours } from "./intervals/spare.ts";
import { colouringOf, coloursFrom, distinctColours, numbersOf } from "./listing.ts";
import type { Found, Run } from "./run.ts";

/** The most that k times the points and intervals may be. The work that no budget limits grows with it. */
const MAX_VOLUME = 1e10;

export async function solveLines(instance: Instance, run: Run): Promise<Found> {
  const { k } = instance;
  const { known } = run;
  const lines = linesToServe(instance);
  const reduction = reduce({ lines, k });
  const { graph } = reduction;
  if (graph.points === 0)
    return { colouring: [], lowerBound: 0, lpValue: run.method === "lp" ? 0 : undefined };
  if (graph.k * (graph.points + graph.left.length) > MAX_VOLUME) {
    throw new SizeError(notice("kTooLarge", { k, points: graph.points, intervals: graph.left.length }), {
      field: "k",
    });
  }

  let start = greedyColouring(graph);
  const knownCount = known ? distinctColours(known) : Number.POSITIVE_INFINITY;
  if (known && knownCount < colourCount(start)) {
    // A plan of the caller's own may need points that the reduction has dropped. It is then a bound alone.
    const kept = coloursFrom(numbersOf(lines, reduction, known));
    if (spareColours(graph, kept).every((spare) => spare >= 0)) start = kept;
  }
  const bounds = new Bounds(start, ({ upper, lower }) => run.report(upper, lower));
  bounds.upper = Math.min(bounds.upper, knownCount);
  bounds.lower = run.proven;
  const lpValue = await tighten(graph, bounds, run);
  const best = pruned(graph, bounds.best);
  return {
    colouring: known && knownCount < colourCount(best) ? known : colouringOf(lines, reduction, best),
    lowerBound: bounds.lower,
    bottleneck: bounds.reason && bottleneckOf(lines, reduction, bounds.reason),
    lpValue,
  };
}
