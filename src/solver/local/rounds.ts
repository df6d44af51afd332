// The work in one round of an attempt on sets. Its `scale` is 1 at first, and doubles.

import type { Budget } from "../budget.ts";
import type { Outcome } from "../search.ts";
import { pursue } from "../search.ts";
import { FIRST_FOCUS, type WeightedSearch } from "./weighted-search.ts";

/** How often one set's weight may rise in the first round, before its place is examined. */
const FIRST_RISES = 8;
/** The most steps of local search in the first round, for each member of the sets. */
const FIRST_STEPS = 100;
/** The search for a proof gets this many steps in the first round, and this many times those of local search. */
const FIRST_PROOF_STEPS = 300_000;
const PROOF_SHARE = 0.5;

/** Local search, until it has a colouring, stalls at one set, or has had its steps. */
export function mendFor(local: WeightedSearch, budget: Budget, scale: number): Promise<Outcome> {
  local.focus = Math.floor(FIRST_FOCUS * Math.sqrt(scale));
  local.riseLimit = FIRST_RISES * scale;
  return pursue(local, budget, (1e5 + FIRST_STEPS * local.incidence.members.length) * scale);
}

/** The steps for a proof, after local search has taken `spent`. */
export function proofSteps(scale: number, spent: number): number {
  return FIRST_PROOF_STEPS * Math.sqrt(scale) + PROOF_SHARE * spent;
}
