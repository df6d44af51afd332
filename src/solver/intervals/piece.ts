import { type Hypergraph, restrict, type Window } from "../../intervals/hypergraph.ts";
import { type Reduction, reduce } from "../../intervals/reduction.ts";
import type { Interval } from "../../problem/instance/instance.ts";

/** The intervals inside a window, and their own reduction: the points that a certificate speaks of. */
export interface Piece extends Reduction {
  readonly intervals: readonly Interval[];
}

export function pieceOf(graph: Hypergraph, window: Window): Piece {
  const { left, right } = restrict(graph, window);
  const intervals = Array.from(
    left,
    (from, index): Interval => [from + window.from, right[index] + window.from],
  );
  return { intervals, ...reduce({ intervals, k: graph.k }) };
}
