// The definition on sets: count each colour among a set's distinct points.

import type { PointSet } from "../problem/instance/instance.ts";
import { distinctPoints } from "../problem/numbered/ranking.ts";
import type { LinePlan } from "../problem/plan.ts";
import { Hearing } from "./hearing.ts";

/** A set that a plan fails. */
export interface SetViolation {
  readonly kind: "set";
  /** Its distinct points, in order. */
  readonly set: PointSet;
  /** How many unique colours it needs, and how many it has. */
  readonly needed: number;
  readonly unique: number;
  /** The colours that occur in it more than once. */
  readonly clashes: readonly number[];
}

export function checkSets(sets: readonly PointSet[], k: number, plan: LinePlan): SetViolation[] {
  const hearing = new Hearing(plan);
  const failing: SetViolation[] = [];
  for (let index = 0; index < sets.length; index++) {
    const set = distinctPoints(sets[index]);
    const needed = Math.min(k, set.length);
    const unique = hearing.uniqueIn(set);
    if (unique >= needed) continue;
    const clashes = [...hearing.of(set).repeated.keys()].sort((a, b) => a - b);
    failing.push({ kind: "set", set, needed, unique, clashes });
  }
  return failing;
}
