// A lower bound on a system of sets.

import { membersOf, type SetSystem, setCount } from "../../../problem/numbered/set-system.ts";
import type { NestingStep, Proof } from "../../../problem/result.ts";
import { renamedProof } from "../../bottleneck.ts";
import { sizeOf } from "../system/linked.ts";

/** A lower bound, with the points whose sets prove it. The proof speaks of the system's own points. */
export interface SetBound {
  readonly colours: number;
  readonly points: readonly number[];
  readonly proof: Proof;
  /** For a search: the points that it turned out to need, and the steps that it took. */
  readonly core?: readonly number[];
  readonly cost?: number;
}

/** The bound that nesting steps prove. Their point p is `name(p)`. */
export function boundBySteps(
  steps: readonly NestingStep[],
  name: (point: number) => number = Number,
): SetBound {
  const points = [...new Set(steps.flatMap(({ set = [] }) => set.map(name).sort((a, b) => a - b)))];
  const proof = renamedProof({ by: "nesting", certificate: { steps } }, ([from, to]) => [
    name(from),
    name(to),
  ]);
  return { colours: steps[steps.length - 1].colours, points, proof };
}

/** The bound of one set alone: the least that wants k colours. A system with any set has one. */
export function demandBound(system: SetSystem): SetBound {
  let [best, least] = [0, Number.POSITIVE_INFINITY];
  for (let set = 0; set < setCount(system) && least > system.k; set++) {
    const size = sizeOf(system, set);
    if (size >= system.k && size < least) [best, least] = [set, size];
  }
  const set = Array.from(membersOf(system, best));
  return boundBySteps([{ interval: [set[0], set[least - 1]], set, colours: system.k, uses: [] }]);
}
