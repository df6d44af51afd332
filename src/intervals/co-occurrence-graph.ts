// The co-occurrence graph joins a representative to every other one inside an interval that it
// represents. A point's reach is the union of those intervals, so two points are joined exactly when
// one lies in the other's reach. A proper colouring of this graph is conflict-free.

import { type ColouredPoint, onLine } from "../problem/instance/instance.ts";
import type { Colours } from "../problem/numbered/colours.ts";
import { countBelow } from "../problem/numbered/ranking.ts";
import { GRAPH_LIMIT, type Graph, holdToLimit } from "./graph.ts";
import type { Represented } from "./representatives.ts";

/** The reach of each of the points 0..size − 1, grown one represented interval at a time. */
export class Reaches {
  readonly from: Int32Array;
  /** −1 for a point that represents nothing. */
  readonly to: Int32Array;

  constructor(size: number) {
    this.from = new Int32Array(size).fill(size);
    this.to = new Int32Array(size).fill(-1);
  }

  represent(point: number, from: number, to: number): void {
    if (from < this.from[point]) this.from[point] = from;
    if (to > this.to[point]) this.to[point] = to;
  }

  /**
   * Colours the graph with as many colours as its largest clique has nodes. "Earlier and not joined" is
   * transitive, so each point may follow the latest point of any colour that it is not joined to; taking
   * the greatest such point leaves the most for later.
   */
  colour(): Colours {
    const colours = new Int32Array(this.to.length);
    const latest: number[] = [];
    for (let point = 0; point < colours.length; point++) {
      if (this.to[point] < 0) continue;
      let slot = latest.length - 1;
      while (slot >= 0 && (latest[slot] >= this.from[point] || this.to[latest[slot]] >= point)) slot--;
      if (slot < 0) {
        colours[point] = latest.push(point);
        continue;
      }
      colours[point] = colours[latest[slot]];
      for (; slot + 1 < latest.length; slot++) latest[slot] = latest[slot + 1];
      latest[slot] = point;
    }
    return colours;
  }
}

export interface PointNode {
  readonly point: number;
  readonly line?: string;
}

/** All representatives, line by line and in order, with their reaches as indices into that list. */
function reachesOf(
  represented: Iterable<Represented>,
  limit = Number.POSITIVE_INFINITY,
): { nodes: PointNode[]; reaches: Reaches } {
  const lines = new Map<string | undefined, Map<number, [number, number]>>();
  let size = 0;
  for (const { interval, line, points } of represented) {
    const unions = lines.get(line) ?? new Map<number, [number, number]>();
    lines.set(line, unions);
    for (const point of points) {
      if (!unions.has(point)) holdToLimit("co-occurrence graph", ++size, limit);
      const [from, to] = unions.get(point) ?? interval;
      unions.set(point, [Math.min(from, interval[0]), Math.max(to, interval[1])]);
    }
  }
  const nodes: PointNode[] = [];
  const reaches = new Reaches(size);
  for (const [name, unions] of lines) {
    const start = nodes.length;
    const points = Float64Array.from(unions.keys()).sort();
    for (const point of points) nodes.push({ point, ...onLine({ name }) });
    const index = (point: number): number => start + countBelow(points, point);
    for (const [point, [from, to]] of unions) reaches.represent(index(point), index(from), index(to + 1) - 1);
  }
  return { nodes, reaches };
}

/**
 * The co-occurrence graph of a choice of representatives. Throws a `SizeError` past `limit` nodes and edges.
 *
 * @example
 * coOccurrenceGraph([{ interval: [1, 4], points: [2, 3] }]).edges; // [[0, 1]]
 */
export function coOccurrenceGraph(represented: Iterable<Represented>, limit = GRAPH_LIMIT): Graph<PointNode> {
  const { nodes, reaches } = reachesOf(represented, limit);
  const edges: [number, number][] = [];
  for (let node = 0; node < nodes.length; node++) {
    for (let other = reaches.from[node]; other <= reaches.to[node]; other++) {
      if (other > node) edges.push([node, other]);
      else if (reaches.to[other] < node) edges.push([other, node]);
    }
    holdToLimit("co-occurrence graph", nodes.length + edges.length, limit);
  }
  return { nodes, edges };
}

/**
 * An optimal colouring of the co-occurrence graph, found without building its edges.
 *
 * @example
 * colourCoOccurrenceGraph([{ interval: [1, 4], points: [2, 3] }]);
 * // [{ point: 2, colour: 1 }, { point: 3, colour: 2 }]
 */
export function colourCoOccurrenceGraph(represented: Iterable<Represented>): ColouredPoint[] {
  const { nodes, reaches } = reachesOf(represented);
  const colours = reaches.colour();
  return nodes.map((node, index) => ({ ...node, colour: colours[index] }));
}
