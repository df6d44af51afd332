// `fixed`: some points have their colours given.

import type { Field } from "../instance/field.ts";
import { type ColouredPoint, type Line, linesOf, onLine } from "../instance/instance.ts";
import { colouredPoints } from "../instance/plan-field.ts";
import { colourAt, type LinePlan, planByLine } from "../plan.ts";

/** A point whose `colour` is not the one that is `fixed`. 0 stands for none. */
export interface FixedViolation {
  readonly kind: "fixed";
  readonly point: number;
  readonly line?: string;
  readonly fixed: number;
  readonly colour: number;
}

function changed(line: Line, fixed: LinePlan, plan: LinePlan): FixedViolation[] {
  const found: FixedViolation[] = [];
  for (const [index, point] of fixed.point.entries()) {
    const colour = colourAt(plan, point);
    if (colour !== fixed.colour[index])
      found.push({ kind: "fixed", point, ...onLine(line), fixed: fixed.colour[index], colour });
  }
  return found;
}

const LIST = colouredPoints("fixed", "Points whose colour is given");

export const FIXED: Field<readonly ColouredPoint[], FixedViolation> = {
  ...LIST,
  canonical: (list, instance) => (list.length > 0 ? LIST.canonical?.(list, instance) : undefined),
  rule(list, instance) {
    if (list.length === 0) return undefined;
    const lines = linesOf(instance);
    const fixed = planByLine(lines, list, "fixed");
    return { fixed, check: (plan, line) => changed(lines[line], fixed[line], plan) };
  },
};
