// How good a result is.

import type { Instance } from "./instance/instance.ts";
import { compareSets } from "./numbered/ranking.ts";
import type { Result } from "./result.ts";

export type Figures = Pick<
  Result,
  "colours" | "lowerBound" | "minimise" | "changes" | "fewestChanges" | "unserved"
>;

export function statusOf({
  colours,
  lowerBound,
  minimise,
  fewestChanges,
  unserved,
}: Figures): Result["status"] {
  if (unserved) return "short";
  return colours === lowerBound && (!minimise || fewestChanges) ? "optimal" : "feasible";
}

/** Whether one result has a better plan or a better bound than another for the same instance. */
export function improvesOn(one: Figures, other: Figures): boolean {
  const provesChanges = one.fewestChanges === true && !other.fewestChanges;
  return hasBetterPlan(one, other) || one.lowerBound > other.lowerBound || provesChanges;
}

/** What makes a plan good, the most important first. */
export function inOrderOfAims<Value>(
  minimise: Instance["minimise"],
  { unserved, colours, changes }: Record<"unserved" | "colours" | "changes", Value>,
): Value[] {
  return minimise === "changes" ? [unserved, changes, colours] : [unserved, colours, changes];
}

/** Whether one plan is better than another for the same instance. */
export function hasBetterPlan(one: Figures, other: Figures): boolean {
  const [own, theirs] = [one, other].map(({ minimise, unserved, colours, changes = 0 }) =>
    inOrderOfAims(minimise, { unserved: unserved?.amount ?? -1, colours, changes }),
  );
  return compareSets(own, theirs) < 0;
}
