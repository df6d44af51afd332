// The definition, applied to the caller's own intervals or sets: each must hold min(k, its size) colours that
// occur in it exactly once. Nothing here knows of the reduction or of any engine.

import { runsToColour } from "../problem/colour-all.ts";
import { type ColouredPoint, type Instance, linesOf } from "../problem/instance.ts";
import { planByLine } from "../problem/plan.ts";
import { checkIntervals, type IntervalViolation } from "./check-intervals.ts";
import { checkColoured, checkFixed, type FixedViolation, type UncolouredViolation } from "./check-points.ts";
import { checkSets, type SetViolation } from "./check-sets.ts";

/** A way in which a colouring fails its instance. */
export type Failure = IntervalViolation | SetViolation | UncolouredViolation | FixedViolation;

/**
 * Every interval or set of a valid instance that a colouring fails, and the points at which it does not keep
 * to `colourAll` or `fixed`.
 *
 * @example
 * checkColouring({ intervals: [[1, 2]] }, [{ point: 1, colour: 1 }]); // []
 */
export function checkColouring(instance: Instance, colouring: readonly ColouredPoint[]): Failure[] {
  const { sets, k = 1, colourAll } = instance;
  const lines = linesOf(instance);
  const fixed = instance.fixed && planByLine(lines, instance.fixed, "fixed");
  return planByLine(lines, colouring).flatMap((plan, index): Failure[] => {
    const line = lines[index];
    const share = plan.point.length / Math.max(1, colouring.length);
    const failures: Failure[] = sets ? checkSets(sets, k, plan) : checkIntervals(line, k, plan, share);
    return failures.concat(
      colourAll ? checkColoured(line, runsToColour(line, sets), plan) : [],
      fixed ? checkFixed(line, fixed[index], plan) : [],
    );
  });
}
