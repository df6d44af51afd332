// Draws a valid colouring towards the plan in use. It has two starts: the plan in use, mended by a local search that
// prefers to leave points as they are, and the colouring that was found. Then each changed point in turn is put back
// and the damage mended nearby, which stands if it leaves no more changes than before.

import type { Colours } from "../../problem/numbered/colours.ts";
import type { Budget } from "../budget.ts";
import { pursue } from "../search.ts";
import type { Linked } from "../sets/system/linked.ts";
import type { WeightedSearch } from "./weighted-search.ts";

/** The work has an allowance of its own, since a search for fewer colours may have used up the budget. */
export const CLOSENESS_STEPS = 1.5e9;
/** Steps for mending what putting one point back has broken, for each set through that point. */
const MENDING_STEPS = 3000;
/** It stops when this many passes in a row have saved no change. */
const IDLE_PASSES = 3;

/** How many points lack their preferred colours. */
export function changesFrom(colours: Colours, preferred: Int32Array): number {
  return colours.reduce((sum, colour, point) => sum + +(colour !== preferred[point]), 0);
}

/** Puts changed points back, one at a time. The colouring is valid before and after. */
async function revertChanges(
  system: Linked,
  local: WeightedSearch,
  preferred: Int32Array,
  budget: Budget,
  until: number,
): Promise<void> {
  const { colours } = local;
  for (let idle = 0, pass = 0; idle < IDLE_PASSES; idle++, pass++) {
    for (let point = 0; point < system.points && budget.spent < until && budget.left > 0; point++) {
      const wanted = preferred[point];
      if (colours[point] === wanted || wanted < 0 || !local.mayTake(point, wanted)) continue;
      const journal: number[] = [];
      local.journal = journal;
      local.resetWeights();
      local.recolour(point, wanted, 12);
      // The first pass takes only what costs nothing, so that it gets through even the longest line.
      const steps =
        Math.min(pass, 1 + idle) * MENDING_STEPS * (system.first[point + 1] - system.first[point]);
      const isValid = (await pursue(local, budget, steps + 1)) === "coloured";
      const before = new Map<number, number>();
      for (let at = journal.length - 2; at >= 0; at -= 2) before.set(journal[at], journal[at + 1]);
      let saved = 0;
      for (const [moved, old] of before)
        saved += +(old !== preferred[moved]) - +(colours[moved] !== preferred[moved]);
      if (!isValid || saved < 0) for (const [moved, old] of before) local.recolour(moved, old, 0);
      else if (saved > 0) idle = -1;
    }
  }
}

/** `found` is valid, and `inUse` is as much of the `preferred` colouring as the search can start from. */
export async function closest(
  system: Linked,
  [inUse, found]: readonly [inUse: Colours, found: Colours],
  preferred: Int32Array,
  searchFrom: (start: Colours) => WeightedSearch,
  budget: Budget,
): Promise<Colours> {
  let best = found;
  for (const start of [inUse, found]) {
    // Reverting the other plan's changes is slow, and no match for a mended one that is far closer already.
    if (start === found && 4 * changesFrom(best, preferred) < changesFrom(found, preferred)) break;
    const local = searchFrom(start);
    const until = budget.spent + budget.left * (start === found ? 1 : 0.6);
    const mending = Math.min(CLOSENESS_STEPS / 3, 1e7 + 3e6 * local.tallies.failingCount);
    if (local.tallies.failingCount > 0 && (await pursue(local, budget, mending)) !== "coloured") continue;
    await revertChanges(system, local, preferred, budget, until);
    if (changesFrom(local.colours, preferred) < changesFrom(best, preferred)) best = local.colours;
  }
  return best;
}
