// What `colourAll` and `fixed` ask of single points.

import { type Interval, type Line, onLine } from "../problem/instance.ts";
import type { LinePlan } from "../problem/plan.ts";
import { countBelow } from "../problem/ranking.ts";

/** A run of points that have no colour, although `colourAll` is set. */
export interface UncolouredViolation {
  readonly kind: "uncoloured";
  readonly from: number;
  readonly to: number;
  readonly line?: string;
}

/** A point whose `colour` is not the one that is `fixed`. 0 stands for none. */
export interface FixedViolation {
  readonly kind: "fixed";
  readonly point: number;
  readonly line?: string;
  readonly fixed: number;
  readonly colour: number;
}

/** `wanted` are the disjoint runs of a line, in order, whose points must be coloured. */
export function checkColoured(
  line: Line,
  wanted: readonly Interval[],
  plan: LinePlan,
): UncolouredViolation[] {
  const found: UncolouredViolation[] = [];
  for (const [first, last] of wanted) {
    for (let from = first, entry = countBelow(plan.point, first); from <= last; entry++) {
      const next = Math.min(last + 1, entry < plan.point.length ? plan.point[entry] : last + 1);
      if (next > from) found.push({ kind: "uncoloured", from, to: next - 1, ...onLine(line) });
      from = next + 1;
    }
  }
  return found;
}

export function checkFixed(line: Line, fixed: LinePlan, plan: LinePlan): FixedViolation[] {
  const found: FixedViolation[] = [];
  for (const [index, point] of fixed.point.entries()) {
    const entry = countBelow(plan.point, point);
    const colour = plan.point[entry] === point ? plan.colour[entry] : 0;
    if (colour !== fixed.colour[index])
      found.push({ kind: "fixed", point, ...onLine(line), fixed: fixed.colour[index], colour });
  }
  return found;
}
