// Among the plans with a given number of colours, finds one close to the plan in use. It keeps the numbers that
// are fixed or used most, and has two starts: the plan in use, mended by a local search that prefers to leave
// points as they are, and the plan that was found, renamed. Then each changed point in turn is put back and the
// damage mended nearby, which stands if it leaves no more changes than before.

import { type Colours, colourCount } from "../problem/numbered/colours.ts";
import { FREE, keepingFixed } from "../problem/numbered/set-system.ts";
import { colourAt, colourUses, type LinePlans } from "../problem/plan.ts";
import { fixedIn, type Problem } from "../problem/problem.ts";
import type { Budget } from "./budget.ts";
import { coloursFrom, palette, plansFrom } from "./listing.ts";
import { LocalSearch } from "./local/local-search.ts";
import { fitsTallies } from "./local/tallies.ts";
import type { Random } from "./random.ts";
import type { Run } from "./run.ts";
import { pursue } from "./search.ts";
import { renamedTowards } from "./sets/colouring/renaming.ts";
import { compileSets } from "./sets/system/compile.ts";
import { SetIncidence } from "./sets/system/incidence.ts";
import type { Linked } from "./sets/system/linked.ts";

/** The work has an allowance of its own, since a search for fewer colours may have used up the budget. */
const STEPS = 1.5e9;
/** Steps for mending what putting one point back has broken, for each set through that point. */
const MENDING_STEPS = 3000;
/** It stops when this many passes in a row have saved no change. */
const IDLE_PASSES = 3;

/** How many points have another colour in a plan than in the one in use. */
export function changesBetween(current: LinePlans, plans: LinePlans): number {
  let changes = 0;
  for (const [line, { point, colour }] of current.entries()) {
    changes += plans[line].point.length;
    for (let entry = 0; entry < point.length; entry++) {
      const now = colourAt(plans[line], point[entry]);
      if (now === 0) changes += +(colour[entry] > 0);
      else if (now === colour[entry]) changes--;
    }
  }
  return changes;
}

function distance(colours: Colours, preferred: Int32Array): number {
  return colours.reduce((sum, colour, point) => sum + +(colour !== preferred[point]), 0);
}

/** Puts changed points back, one at a time. The colouring is valid before and after. */
async function revertChanges(
  system: Linked,
  local: LocalSearch,
  preferred: Int32Array,
  budget: Budget,
  until: number,
): Promise<void> {
  const { colours } = local;
  for (let idle = 0, pass = 0; idle < IDLE_PASSES; idle++, pass++) {
    for (let point = 0; point < system.points && budget.spent < until && budget.left > 0; point++) {
      if (
        colours[point] === preferred[point] ||
        preferred[point] < 0 ||
        (system.fixed?.[point] ?? FREE) !== FREE
      )
        continue;
      const journal: number[] = [];
      local.journal = journal;
      local.resetWeights();
      local.recolour(point, preferred[point], 12);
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

async function closest(
  system: Linked,
  found: Colours,
  preferred: Int32Array,
  count: number,
  random: Random,
  budget: Budget,
): Promise<Colours> {
  const inUse = keepingFixed(system, preferred).map((colour) => Math.max(0, colour));
  let best = found;
  for (const start of [inUse, found]) {
    // Reverting the other plan's changes is slow, and no match for a mended one that is far closer already.
    if (start === found && 4 * distance(best, preferred) < distance(found, preferred)) break;
    const local = new LocalSearch(new SetIncidence(system), count, start, random, system.fixed, preferred);
    const until = budget.spent + budget.left * (start === found ? 1 : 0.6);
    const mending = Math.min(STEPS / 3, 1e7 + 3e6 * local.tallies.failingCount);
    if (local.tallies.failingCount > 0 && (await pursue(local, budget, mending)) !== "coloured") continue;
    await revertChanges(system, local, preferred, budget, until);
    if (distance(local.colours, preferred) < distance(best, preferred)) best = local.colours;
  }
  return best;
}

/** A valid plan with no more colours than `found`, close to the one in use. */
export async function closeToCurrent(
  problem: Problem,
  current: LinePlans,
  found: LinePlans,
  run: Run,
): Promise<LinePlans> {
  const count = colourUses(found).size;
  const compiled = compileSets(problem, [current, found], problem.k, run.maxMembers);
  const given = [...colourUses(fixedIn(problem)).keys()];
  const inUse = [...colourUses(current)].sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([number]) => number);
  const numbers = palette([...new Set([...given, ...inUse])].slice(0, count), count);
  const preferred = coloursFrom(compiled, current, numbers).map((colour) => (colour > count ? -1 : colour));
  let colours = renamedTowards(coloursFrom(compiled, found, given), preferred, count, given.length);
  // Intervals that are too long to write out as sets get the numbers in use, and no more.
  if (compiled.system && colourCount(colours) > 0 && fitsTallies(compiled.system, count))
    colours = await closest(compiled.system, colours, preferred, count, run.random, run.budget.apart(STEPS));
  return plansFrom(compiled, colours, numbers);
}
