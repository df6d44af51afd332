// A lower bound on a system of sets.

import type { NestingStep, Proof } from "../../problem/result.ts";
import { membersOf, type SetSystem, setCount } from "../../problem/set-system.ts";
import { sizeOf } from "./incidence.ts";

/** A lower bound, with the points whose sets prove it. The proof speaks of the system's own points. */
export interface SetBound {
  readonly colours: number;
  readonly points: readonly number[];
  readonly proof: Proof;
  /** For a search: the points that it turned out to need, and the steps that it took. */
  readonly core?: readonly number[];
  readonly cost?: number;
}

/** The bound that nesting steps prove. Their point p is `names[p]`. */
export function nestingBound(
  steps: readonly NestingStep[],
  name: (point: number) => number = Number,
): SetBound {
  const renamed = renamedSteps(steps, name);
  const points = [...new Set(renamed.flatMap(({ set = [] }) => set))];
  return {
    colours: steps[steps.length - 1].colours,
    points,
    proof: { by: "nesting", certificate: { steps: renamed } },
  };
}

/** The bound of one set alone: the least that wants k colours. A system with any set has one. */
export function demandBound(system: SetSystem): SetBound {
  let [best, least] = [0, Number.POSITIVE_INFINITY];
  for (let set = 0; set < setCount(system) && least > system.k; set++) {
    const size = sizeOf(system, set);
    if (size >= system.k && size < least) [best, least] = [set, size];
  }
  const set = Array.from(membersOf(system, best));
  return nestingBound([{ interval: [set[0], set[least - 1]], set, colours: system.k, uses: [] }]);
}

export function renamedSteps(steps: readonly NestingStep[], name: (point: number) => number): NestingStep[] {
  return steps.map(({ set = [], colours, uses }) => {
    const points = set.map((point) => name(point)).sort((a, b) => a - b);
    return { interval: [points[0], points[points.length - 1]], set: points, colours, uses };
  });
}
