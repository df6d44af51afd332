// Among the plans with a given number of colours, finds one close to the plan in use. It keeps the numbers that
// are fixed or used most.

import { type Colours, colourCount, palette } from "../problem/numbered/colours.ts";
import { keepingFixed } from "../problem/numbered/set-system.ts";
import { colourAt, colourUses, type LinePlans } from "../problem/plan.ts";
import { fixedIn, type Problem } from "../problem/problem.ts";
import { coloursFrom, coloursOn, plansFrom } from "./listing.ts";
import { CLOSENESS_STEPS, closest } from "./local/closest.ts";
import { LocalSearch } from "./local/local-search.ts";
import { fitsTallies } from "./local/tallies.ts";
import type { Run } from "./run.ts";
import { renamedTowards } from "./sets/colouring/renaming.ts";
import { compileSets } from "./sets/system/compile.ts";
import { SetIncidence } from "./sets/system/incidence.ts";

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
  const preferred = coloursOn(compiled, current, numbers);
  let colours = renamedTowards(coloursFrom(compiled, found, given), preferred, count, given.length);
  // Intervals that are too long to write out as sets get the numbers in use, and no more.
  const { system } = compiled;
  if (system && colourCount(colours) > 0 && fitsTallies(system, count)) {
    const kept = keepingFixed(system, preferred).map((colour) => Math.max(0, colour));
    const searchFrom = (start: Colours): LocalSearch =>
      new LocalSearch(new SetIncidence(system), count, start, run.random, system.fixed, preferred);
    colours = await closest(
      system,
      [kept, colours],
      preferred,
      searchFrom,
      run.budget.apart(CLOSENESS_STEPS),
    );
  }
  return plansFrom(compiled, colours, numbers);
}
