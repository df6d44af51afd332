// `colourAll`: every mast, and every point in some interval or set, gets a colour.

import { demandsOf } from "../demands.ts";
import type { Field } from "../instance/field.ts";
import { type Interval, type Line, linesOf, onLine } from "../instance/instance.ts";
import { BOOLEAN, optional } from "../instance/shape.ts";
import { countBelow } from "../numbered/ranking.ts";
import { OPTIONS } from "../options.ts";
import type { LinePlan } from "../plan.ts";

/** A run of points that have no colour, although `colourAll` is set. */
export interface UncolouredViolation {
  readonly kind: "uncoloured";
  readonly from: number;
  readonly to: number;
  readonly line?: string;
}

function uncoloured(line: Line, wanted: readonly Interval[], plan: LinePlan): UncolouredViolation[] {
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

export const COLOUR_ALL: Field<boolean, UncolouredViolation> = {
  shape: optional(BOOLEAN, OPTIONS.colourAll.help),
  canonical: (isSet) => isSet || undefined,
  rule(isSet, instance) {
    if (!isSet) return undefined;
    const [lines, demands] = [linesOf(instance), demandsOf(instance)];
    const coloured = lines.map(({ masts }, line): Interval[] =>
      masts ? (masts.length > 0 ? [[1, masts.length]] : []) : demands.pointsOn(line),
    );
    return { coloured, check: (plan, line) => uncoloured(lines[line], coloured[line], plan) };
  },
};
