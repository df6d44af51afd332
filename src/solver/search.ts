import type { Colours, Hypergraph, Window } from "../hypergraph/hypergraph.ts";
import type { Budget } from "./budget.ts";

/** The question put to an engine: can the points in `free` be recoloured so that no interval fails? */
export interface Task {
  readonly graph: Hypergraph;
  /** How many colours may be used. */
  readonly count: number;
  /** Where to start from. Outside `free` these colours stay. */
  readonly start: Colours;
  readonly free: Window;
}

/** Whether no point is fixed, so that `impossible` is a proof about the task's intervals themselves. */
export function isAllFree({ graph, free }: Task): boolean {
  return free.from === 0 && free.to === graph.points - 1;
}

export type Outcome = "coloured" | "impossible" | "unknown";

/** An engine at work on one task. */
export interface Search {
  /** A valid colouring once the outcome is `coloured`. */
  readonly colours: Colours;
  /** Goes on from where the last run stopped, for about `steps`. */
  run(budget: Budget, steps: number): Outcome;
}

/** Runs a search in slices until it has an outcome, or `steps` or the budget are spent. */
export async function pursue(search: Search, budget: Budget, steps: number): Promise<Outcome> {
  const until = budget.spent + steps;
  let outcome: Outcome = "unknown";
  while (outcome === "unknown" && budget.spent < until && budget.left > 0) {
    outcome = search.run(budget, budget.slice(until - budget.spent));
    await budget.breathe();
  }
  return outcome;
}
