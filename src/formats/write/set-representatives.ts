// Representatives and their co-occurrence graph for any sets, to which the paper's Theorem 3.1 extends.

import type { PointNode } from "../../intervals/co-occurrence-graph.ts";
import { GRAPH_LIMIT, type Graph, holdToLimit } from "../../intervals/graph.ts";
import { type ColouredPoint, type Instance, linesOf, type PointSet } from "../../problem/instance.ts";
import { planByLine } from "../../problem/plan.ts";
import { distinctSets } from "../../problem/ranking.ts";
import { SetTally } from "../../proof/check-sets.ts";

/** A set and the min(k, size) points whose colours serve it. */
interface RepresentedSet {
  readonly set: PointSet;
  readonly points: readonly number[];
}

/** For each distinct set, the greatest min(k, size) points whose colours are unique in it. */
export function* eachRepresentedSet(
  instance: Instance,
  colouring: readonly ColouredPoint[],
): Generator<RepresentedSet> {
  const tally = new SetTally(planByLine(linesOf(instance), colouring)[0]);
  for (const set of distinctSets(instance.sets ?? [])) {
    tally.count(set);
    yield { set, points: tally.uniquePoints().slice(-(instance.k ?? 1)) };
  }
}

/** Joins each representative to the others inside the sets that it represents. */
export function setCoOccurrenceGraph(
  instance: Instance,
  colouring: readonly ColouredPoint[],
): Graph<PointNode> {
  const chosen = new Set<number>();
  const hold = (edges: number): void => holdToLimit("co-occurrence graph", chosen.size + edges, GRAPH_LIMIT);
  for (const { points } of eachRepresentedSet(instance, colouring))
    for (const point of points) chosen.add(point);
  hold(0);
  const nodeOf = new Map([...chosen].sort((a, b) => a - b).map((point, node) => [point, node]));
  const pairs = new Set<number>();
  for (const { set, points } of eachRepresentedSet(instance, colouring)) {
    const inside = set.flatMap((point) => nodeOf.get(point) ?? []);
    for (const one of points.flatMap((point) => nodeOf.get(point) ?? [])) {
      for (const other of inside)
        if (other !== one) pairs.add(Math.min(one, other) * chosen.size + Math.max(one, other));
      hold(pairs.size);
    }
  }
  return {
    nodes: Array.from(nodeOf.keys(), (point) => ({ point })),
    edges: Array.from(Float64Array.from(pairs).sort(), (pair) => [
      Math.floor(pair / chosen.size),
      pair % chosen.size,
    ]),
  };
}
