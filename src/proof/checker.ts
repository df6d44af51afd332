// The definition, applied to the caller's own intervals or sets: each must hold min(k, its size) colours that
// occur in it exactly once. Nothing here knows of the reduction or of any engine.

import { Geography } from "../problem/geography/geography.ts";
import type { RuleViolation } from "../problem/instance/fields.ts";
import type { ColouredPoint, Instance } from "../problem/instance/instance.ts";
import type { LinePlans } from "../problem/plan.ts";
import { type Problem, problemOf } from "../problem/problem.ts";
import { checkIntervals, type IntervalViolation } from "./check-intervals.ts";
import { checkSets, type SetViolation } from "./check-sets.ts";
import type { SpotViolation } from "./check-spots.ts";
import { checkSpots } from "./check-spots.ts";

/** A way in which a colouring fails its instance. */
export type Failure = IntervalViolation | SetViolation | SpotViolation | RuleViolation;

/** Every demand that a plan fails, and every place where it breaks a rule. */
export function failuresOf({ k, demands, rules }: Problem, plans: LinePlans): Failure[] {
  const coloured = plans.reduce((sum, { point }) => sum + point.length, 0);
  return plans.flatMap((plan, line): Failure[] => {
    const failures: Failure[] =
      demands.noun === "interval"
        ? checkIntervals(demands.lines[line], k, plan, plan.point.length / Math.max(1, coloured))
        : demands.noun === "set"
          ? checkSets(demands.sets, k, plan)
          : checkSpots(demands, k, plan);
    return failures.concat(...rules.map((rule) => rule.check(plan, line)));
  });
}

/**
 * Every interval or set of a valid instance that a colouring fails, and the points at which it breaks
 * a rule.
 *
 * @example
 * checkColouring({ intervals: [[1, 2]] }, [{ point: 1, colour: 1 }]); // []
 */
export function checkColouring(instance: Instance, colouring: readonly ColouredPoint[]): Failure[] {
  return failuresOf(problemOf(instance), new Geography(instance).plansOf(colouring));
}
