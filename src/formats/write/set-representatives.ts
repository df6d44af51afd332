// Representatives and their co-occurrence graph for any sets, to which the paper's Theorem 3.1 extends.

import type { PointNode } from "../../intervals/co-occurrence-graph.ts";
import { GRAPH_LIMIT, type Graph, holdToLimit } from "../../intervals/graph.ts";
import type { Sets } from "../../problem/demands.ts";
import type { PointSet } from "../../problem/instance/instance.ts";
import { distinctSets } from "../../problem/numbered/ranking.ts";
import type { LinePlan } from "../../problem/plan.ts";
import { LEVEL_TOLERANCE, type Spots } from "../../problem/spots.ts";
import { Listener } from "../../proof/check-spots.ts";
import { Hearing } from "../../proof/hearing.ts";

/** A set, or a spot by its index, and the min(k, size) points whose colours serve it. */
type Represented = ({ readonly set: PointSet } | { readonly spot: number }) & {
  readonly points: readonly number[];
};

/** For each distinct set, the greatest min(k, size) points whose colours are unique in it. For each spot, the first that are clean. */
export function* eachRepresentedSet(
  demands: Sets | Spots,
  k: number,
  plan: LinePlan,
): Generator<Represented> {
  if (demands.noun === "spot") {
    const listener = new Listener(demands, plan);
    for (let spot = 0; spot < demands.count; spot++) yield { spot, points: listener.cleanAt(spot, k) };
    return;
  }
  const hearing = new Hearing(plan);
  for (const set of distinctSets(demands.sets)) yield { set, points: hearing.of(set).unique.slice(-k) };
}

/** The points that may not have the colour of a representative. */
function rivalsOf(demands: Sets | Spots, represented: Represented, point: number): PointSet {
  if ("set" in represented || demands.noun !== "spot") return "set" in represented ? represented.set : [];
  const spot = demands.spots[represented.spot];
  const { margin } = demands.reception;
  const least = spot.levels[spot.points.indexOf(point)] + LEVEL_TOLERANCE - (margin ?? 0);
  return margin === undefined
    ? demands.serversOf(spot)
    : spot.points.filter((_, at) => spot.levels[at] > least);
}

/** Joins each representative to the others among its rivals, which in a set are all its points. */
export function setCoOccurrenceGraph(demands: Sets | Spots, k: number, plan: LinePlan): Graph<PointNode> {
  const chosen = new Set<number>();
  const hold = (edges: number): void => holdToLimit("co-occurrence graph", chosen.size + edges, GRAPH_LIMIT);
  for (const { points } of eachRepresentedSet(demands, k, plan))
    for (const point of points) chosen.add(point);
  hold(0);
  const nodeOf = new Map([...chosen].sort((a, b) => a - b).map((point, node) => [point, node]));
  const pairs = new Set<number>();
  for (const represented of eachRepresentedSet(demands, k, plan)) {
    for (const point of represented.points) {
      const one = nodeOf.get(point) ?? 0;
      const inside = rivalsOf(demands, represented, point).flatMap((rival) => nodeOf.get(rival) ?? []);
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
