// The question whether a given number of colours suffices for sets. Local search mends the best colouring cut down
// to that number. Where it stalls, the place is examined for a proof. Each round doubles the work.

import { type Colours, colourCount, cutDown } from "../../problem/numbered/colours.ts";
import type { Bounds } from "../bounds.ts";
import { LocalSearch } from "../local/local-search.ts";
import { mendFor, proofSteps } from "../local/rounds.ts";
import { fitsTallies } from "../local/tallies.ts";
import type { SetContext } from "./context.ts";
import type { SetBound } from "./proving/bound.ts";
import { SetRefuter } from "./proving/refuter.ts";
import { SetIncidence } from "./system/incidence.ts";

/** Apart from the attempt, which would keep the first draft in memory for as long as it runs. */
function searchFrom({ system, random }: SetContext, colours: Colours, count: number): LocalSearch {
  const start = cutDown(colours, count, system.fixed ? colourCount(system.fixed) : 0);
  return new LocalSearch(new SetIncidence(system), count, start, random, system.fixed);
}

/** `hint` keeps to the fixed points, and is likely to fail few sets. */
export async function* setAttempt(
  context: SetContext,
  bounds: Bounds<SetBound>,
  count: number,
  hint?: Colours,
): AsyncGenerator<void> {
  const { system, budget } = context;
  if (!fitsTallies(system, count)) return;
  const local = searchFrom(context, hint ?? bounds.best, count);
  const refuter = new SetRefuter(context, count);
  for (let scale = 1; ; scale *= 2) {
    const before = budget.spent;
    if ((await mendFor(local, budget, scale)) === "coloured") return bounds.offer(local.colours);
    // A proof is sought for the least open number of colours only: it is the easiest to refute.
    if (count === bounds.lower) {
      const steps = proofSteps(scale, budget.spent - before);
      await refuter.examine(local.hardest, local.colours, steps, local.weights);
      if (refuter.bound) return bounds.raise(refuter.bound);
      const { points = [], colours = [] } = refuter.mended ?? {};
      for (const [index, point] of points.entries())
        if (colours[index] !== local.colours[point]) local.recolour(point, colours[index], 0);
    }
    yield;
  }
}
