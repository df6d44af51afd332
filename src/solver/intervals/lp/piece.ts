import { type Hypergraph, restrict, type Window } from "../../../intervals/hypergraph.ts";
import { type Reduction, reduce } from "../../../intervals/reduction.ts";
import type { Interval } from "../../../problem/instance/instance.ts";
import { CertificateError, cliqueBound } from "../../../proof/certificate.ts";
import type { LowerBound } from "../../bounds.ts";
import type { Relaxation } from "./relaxation.ts";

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

/** The bound that the LP's latest dual solution proves when checked as `verify` would check it. */
export function certifiedBound({ intervals, graph }: Piece, lp: Relaxation): LowerBound | undefined {
  const { oracle } = lp;
  const cliques = lp.cliques().map(({ weight, nodes }) => ({
    weight,
    nodes: nodes.map((node) => [oracle.intervalOf[node], oracle.pointOf(node)] as const),
  }));
  const certificate = { intervals, cliques };
  const from = intervals.reduce((least, interval) => Math.min(least, interval[0]), intervals[0][0]);
  const window = { from, to: intervals[intervals.length - 1][1] };
  try {
    return {
      colours: cliqueBound(certificate, graph.k, () => true),
      window,
      proof: { by: "lp", certificate },
    };
  } catch (error) {
    if (error instanceof CertificateError) return undefined;
    throw error;
  }
}
