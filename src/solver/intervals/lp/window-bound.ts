import type { Hypergraph, Window } from "../../../intervals/hypergraph.ts";
import type { LowerBound } from "../../bounds.ts";
import type { Budget } from "../../budget.ts";
import type { HighsSource } from "./highs-source.ts";
import { certifiedBound, pieceOf } from "./piece.ts";
import { fitsRelaxation, Relaxation } from "./relaxation.ts";
import { oracleSize } from "./separation.ts";

/** A low guess at the steps that `windowBound` takes, starting HiGHS included. */
export function likelySteps(graph: Hypergraph): number {
  return 3e7 + 150 * oracleSize(graph).nodes ** 2;
}

/**
 * Asks the LP whether a window needs more than `count` colours. `too weak`: it cannot show that, with any
 * number of steps. `unknown`: the steps ran out, or HiGHS failed.
 */
export async function windowBound(
  source: HighsSource,
  graph: Hypergraph,
  window: Window,
  count: number,
  budget: Budget,
  steps: number,
): Promise<LowerBound | "too weak" | "unknown"> {
  const piece = pieceOf(graph, window);
  if (piece.intervals.length === 0 || !fitsRelaxation(piece.graph)) return "too weak";
  const found = await source.attempt((highs) =>
    Relaxation.use(highs, piece.graph, async (lp) => {
      const settled = await lp.settle(budget, budget.spent + steps, count);
      if (settled === "unknown") return settled;
      const bound = settled === "above" ? certifiedBound(piece, lp) : undefined;
      return bound && bound.colours > count ? bound : "too weak";
    }),
  );
  return found ?? "unknown";
}
