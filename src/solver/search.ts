import type { Colours } from "../problem/numbered/colours.ts";
import type { Budget } from "./budget.ts";
import type { EngineName } from "./engines.ts";

export type Outcome = "coloured" | "impossible" | "unknown";

/** An engine at work on one task. */
export interface Search {
  readonly engine: EngineName;
  /** A valid colouring once the outcome is `coloured`. */
  readonly colours: Colours;
  /** Set when it wants to be looked at before it goes on. */
  readonly isStalled?: boolean;
  /** Goes on from where the last run stopped, for about `steps`. */
  run(budget: Budget, steps: number): Outcome;
}

/** Runs a search in slices until it has an outcome or stalls, or `steps` or the budget are spent. */
export async function pursue(search: Search, budget: Budget, steps: number): Promise<Outcome> {
  const until = budget.spent + steps;
  let outcome: Outcome = "unknown";
  await budget.use(search.engine, async () => {
    while (outcome === "unknown" && !search.isStalled && budget.spent < until && budget.left > 0) {
      outcome = search.run(budget, budget.slice(until - budget.spent));
      await budget.yieldIfDue();
    }
    return outcome !== "unknown";
  });
  return outcome;
}
