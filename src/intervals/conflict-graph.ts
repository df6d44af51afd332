import { runsOf } from "../problem/demands.ts";
import { type Instance, type Interval, onLine } from "../problem/instance/instance.ts";
import { GRAPH_LIMIT, type Graph, holdToLimit } from "./graph.ts";
import { distinctIntervals } from "./representatives.ts";

/** The choice of `point` to represent `interval`. */
export interface ConflictNode {
  readonly interval: Interval;
  readonly point: number;
  readonly line?: string;
}

/**
 * The conflict graph of a valid instance: a node for each point of each distinct interval, and an edge
 * where two nodes have different points and either one's interval holds both. The solver never builds it.
 * Throws a `SizeError` past `limit` nodes and edges.
 *
 * @example
 * conflictGraph({ intervals: [[1, 2]] }).edges; // [[0, 1]]
 */
export function conflictGraph(instance: Instance, limit = GRAPH_LIMIT): Graph<ConflictNode> {
  const nodes: ConflictNode[] = [];
  const edges: [number, number][] = [];
  for (const line of runsOf(instance, "The conflict graph")) {
    const start = nodes.length;
    const atPoint = new Map<number, number[]>();
    for (const interval of distinctIntervals(line.intervals)) {
      holdToLimit("conflict graph", nodes.length + edges.length + interval[1] - interval[0] + 1, limit);
      for (let point = interval[0]; point <= interval[1]; point++) {
        const here = atPoint.get(point) ?? [];
        atPoint.set(point, here);
        here.push(nodes.push({ interval, point, ...onLine(line) }) - 1);
      }
    }
    for (let node = start; node < nodes.length; node++) {
      const { interval, point } = nodes[node];
      for (let inside = interval[0]; inside <= interval[1]; inside++) {
        if (inside === point) continue;
        for (const other of atPoint.get(inside) ?? []) {
          const [from, to] = nodes[other].interval;
          if (other > node) edges.push([node, other]);
          else if (point < from || point > to) edges.push([other, node]);
        }
        holdToLimit("conflict graph", nodes.length + edges.length, limit);
      }
    }
  }
  return { nodes, edges };
}
