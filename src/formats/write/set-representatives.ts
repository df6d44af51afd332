// Representatives and their co-occurrence graph for any sets, to which the paper's Theorem 3.1 extends.

import type { PointNode } from "../../intervals/co-occurrence-graph.ts";
import { GRAPH_LIMIT, type Graph, holdToLimit } from "../../intervals/graph.ts";
import type { Sets } from "../../problem/demands.ts";
import type { PointSet } from "../../problem/instance/instance.ts";
import { distinctSets } from "../../problem/numbered/ranking.ts";
import type { LinePlan } from "../../problem/plan.ts";
import { Hearing } from "../../proof/hearing.ts";

/** A set and the min(k, size) points whose colours serve it. */
interface RepresentedSet {
  readonly set: PointSet;
  readonly points: readonly number[];
}

/** For each distinct set, the greatest min(k, size) points whose colours are unique in it. */
export function* eachRepresentedSet({ sets }: Sets, k: number, plan: LinePlan): Generator<RepresentedSet> {
  const hearing = new Hearing(plan);
  for (const set of distinctSets(sets)) yield { set, points: hearing.of(set).unique.slice(-k) };
}

/** Joins each representative to the others inside the sets that it represents. */
export function setCoOccurrenceGraph(demands: Sets, k: number, plan: LinePlan): Graph<PointNode> {
  const chosen = new Set<number>();
  const hold = (edges: number): void => holdToLimit("co-occurrence graph", chosen.size + edges, GRAPH_LIMIT);
  for (const { points } of eachRepresentedSet(demands, k, plan))
    for (const point of points) chosen.add(point);
  hold(0);
  const nodeOf = new Map([...chosen].sort((a, b) => a - b).map((point, node) => [point, node]));
  const pairs = new Set<number>();
  for (const { set, points } of eachRepresentedSet(demands, k, plan)) {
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
