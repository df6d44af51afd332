import type { Hypergraph, Window } from "../../intervals/hypergraph.ts";
import type { Colours } from "../../problem/numbered/colours.ts";

/** The question put to local search: can the points in `free` be recoloured so that no interval fails? */
export interface Task {
  readonly graph: Hypergraph;
  /** How many colours may be used. */
  readonly count: number;
  /** Where to start from. Outside `free` these colours stay. */
  readonly start: Colours;
  readonly free: Window;
}

/** Colouring a whole hypergraph, from nothing unless there is a `start`. */
export function wholeTask(
  graph: Hypergraph,
  count: number,
  start: Colours = new Int32Array(graph.points),
): Task {
  return { graph, count, start, free: { from: 0, to: graph.points - 1 } };
}

/** Whether no point is fixed. */
export function isAllFree({ graph, free }: Task): boolean {
  return free.from === 0 && free.to === graph.points - 1;
}
