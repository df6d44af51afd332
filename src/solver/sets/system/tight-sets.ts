// In a set with at most one point to spare, no two points share a colour. Such tight sets alone are a graph to
// be coloured, which is far quicker to search, and over an area it often needs as many colours as all the sets.
// Its cliques can also hide from local search among points that lie in many large sets.

import { membersOf, SetCollector, setCount } from "../../../problem/numbered/set-system.ts";
import { type Linked, linked, sizeOf } from "./linked.ts";

/** Tight sets are worth a search of their own when they are this share of the sets, but no more of the members. */
const LEAST_SHARE = 0.1;
const MOST_SHARE = 0.7;

/** The tight sets on the same points, if they are neither too few nor nearly all. */
export function tightSets(system: Linked): Linked | undefined {
  const { points, k, members, fixed } = system;
  const tight: number[] = [];
  let size = 0;
  for (let set = 0; set < setCount(system); set++) {
    if (sizeOf(system, set) > k + 1) continue;
    tight.push(set);
    size += sizeOf(system, set);
  }
  const edges = tight.reduce((count, set) => count + +(sizeOf(system, set) > 1), 0);
  if (edges < LEAST_SHARE * setCount(system) || size > MOST_SHARE * members.length) return undefined;
  const collector = new SetCollector(tight.length, size);
  for (const set of tight) collector.addSet(membersOf(system, set), Number);
  return linked(collector.system(points, k, fixed));
}
