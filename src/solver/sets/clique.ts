// In a set with at most one point to spare, no two points share a colour. So such sets are the edges of a graph
// to be coloured, and its cliques are the least bottlenecks there are. They can hide from local search among
// points that lie in many large sets, so they are looked for by themselves, greedily.

import type { Budget } from "../budget.ts";
import { type Linked, sizeOf } from "./incidence.ts";

/** Choosing among more neighbours than this would take long in one step. */
const MOST_CANDIDATES = 500;

/** Many points of which each two must differ, found within about `steps`. */
export function differingPoints(system: Linked, budget: Budget, steps: number): number[] {
  const { k, start, members, first, through } = system;
  const until = budget.spent + steps;
  const neighbours = (point: number): Set<number> => {
    const found = new Set<number>();
    for (let link = first[point]; link < first[point + 1]; link++) {
      const set = through[link];
      if (sizeOf(system, set) <= k + 1)
        for (let at = start[set]; at < start[set + 1]; at++) found.add(members[at]);
    }
    found.delete(point);
    budget.spend(200 + 6 * (first[point + 1] - first[point]) + 60 * found.size);
    return found;
  };
  let best: number[] = [];
  for (let point = 0; point < system.points && budget.spent < until; point++) {
    const clique = [point];
    const own = [...neighbours(point)];
    let candidates =
      own.length < best.length
        ? []
        : own.slice(0, MOST_CANDIDATES).map((other) => ({ other, near: neighbours(other) }));
    while (candidates.length > 0) {
      const shared = candidates.map(({ near }) => candidates.filter(({ other }) => near.has(other)));
      const next = shared.reduce(
        (most, { length }, index) => (length > shared[most].length ? index : most),
        0,
      );
      budget.spend(25 * candidates.length ** 2);
      clique.push(candidates[next].other);
      candidates = budget.spent < until ? shared[next] : [];
    }
    if (clique.length > best.length) best = clique;
  }
  return best;
}
