import type { Hypergraph, Window } from "../../intervals/hypergraph.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { FREE } from "../../problem/numbered/set-system.ts";

/** The question put to an engine: can the points in `free` be recoloured so that no interval fails? */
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

/** Whether no point is fixed, so that `impossible` is a proof about the task's intervals themselves. */
export function isAllFree({ graph, free }: Task): boolean {
  return free.from === 0 && free.to === graph.points - 1;
}

/** The colour of each fixed point and `FREE` for the others, unless all are free. */
export function fixedOf(task: Task): Int32Array | undefined {
  return isAllFree(task) ? undefined : task.start.slice().fill(FREE, task.free.from, task.free.to + 1);
}
