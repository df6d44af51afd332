// From a problem of either kind to the system of sets that the engines read.

import type { Numbering } from "../../../intervals/reduction.ts";
import { MAX_WRITTEN_OUT, numbersOf, writtenOut } from "../../../intervals/written-out.ts";
import { FREE, renumbered, SetCollector } from "../../../problem/numbered/set-system.ts";
import type { LinePlans } from "../../../problem/plan.ts";
import { demandsToServe, fixedIn, type Problem } from "../../../problem/problem.ts";
import { type Linked, linked } from "./linked.ts";

export interface Compiled extends Numbering {
  readonly system: Linked;
  /** The caller's numbers for the fixed colours 1 and up. */
  readonly numbers: readonly number[];
}

/**
 * A problem as sets, with the fixed points and those of the `plans` among their points. Intervals also have `keep`
 * points between neighbouring ends. If their sizes then add up to more than `limit`, there is only the numbering.
 */
export function compileSets(
  problem: Problem,
  plans: readonly (LinePlans | undefined)[],
  keep = problem.k,
  limit = MAX_WRITTEN_OUT,
): Compiled | (Numbering & { readonly system?: undefined }) {
  const [demands, given] = [demandsToServe(problem), fixedIn(problem)];
  const kept = [given, ...plans].filter((plan) => plan !== undefined);
  const { numbering, members, collect } = writtenOut(demands, kept, keep);
  if (demands.noun === "interval" && members > limit) return numbering;
  const collector = new SetCollector(demands.count, members);
  collect(collector);
  const { colours: fixed, numbers = [] } = given ? renumbered(numbersOf(numbering, given, FREE)) : {};
  const system = linked(collector.system(numbering.coordinate.length, problem.k, fixed), collector.members);
  return { ...numbering, system, numbers };
}
