// Points that must all differ, by the groups of a system. Their colours can be named at once, which spares clause
// learning from trying every way to name them.

import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { membersOf, setCount } from "../../problem/numbered/set-system.ts";
import type { Budget } from "../budget.ts";
import { sizeOf } from "../sets/system/linked.ts";

/** Larger groups have too many pairs to list. */
export const LARGEST_GROUP = 16;
const MOST_STEPS = 1e8;

function neighboursOf(system: ChannelSystem): Map<number, Set<number>> {
  const neighbours = new Map<number, Set<number>>();
  for (let group = system.demands; group < setCount(system); group++) {
    const points = sizeOf(system, group) <= LARGEST_GROUP ? membersOf(system, group) : [];
    for (const point of points) {
      const own = neighbours.get(point) ?? new Set();
      for (const other of points) if (other !== point) own.add(other);
      neighbours.set(point, own);
    }
  }
  return neighbours;
}

/** A large clique. From each point it adds, again and again, the candidate that keeps the most other candidates. */
export function largeClique(system: ChannelSystem, budget: Budget): number[] {
  const neighbours = neighboursOf(system);
  const until = budget.spent + MOST_STEPS;
  let best: number[] = [];
  for (const [seed, around] of [...neighbours].sort((a, b) => b[1].size - a[1].size)) {
    if (around.size < best.length || budget.spent > until) break;
    const clique = [seed];
    for (
      let candidates = [...around];
      candidates.length > 0 && clique.length + candidates.length > best.length;
    ) {
      const kept = candidates.map((point) => candidates.filter((other) => neighbours.get(point)?.has(other)));
      const chosen = kept.reduce((most, { length }, index) => (length > kept[most].length ? index : most), 0);
      budget.spend(20 * candidates.length ** 2);
      clique.push(candidates[chosen]);
      candidates = kept[chosen];
    }
    if (clique.length > best.length) best = clique;
  }
  return best;
}
