// Among the plans with a given number of colours, finds one close to the plan in use. It keeps the numbers that
// are fixed or used most, and has two starts: the plan in use, mended by a local search that prefers to leave
// points as they are, and the plan that was found, renamed. Then each changed point in turn is put back and the
// damage mended nearby, which stands if it leaves no more changes than before.

import { type Colours, colourCount } from "../problem/colours.ts";
import { type ColouredPoint, type Instance, linesOf } from "../problem/instance.ts";
import { planByLine } from "../problem/plan.ts";
import { countBelow } from "../problem/ranking.ts";
import { FREE, keepingFixed } from "../problem/set-system.ts";
import type { Budget } from "./budget.ts";
import { colouringOf, coloursFrom, distinctColours, numbersOf, palette } from "./listing.ts";
import type { Random } from "./random.ts";
import type { Run } from "./run.ts";
import { pursue } from "./search.ts";
import { compileSets, WrittenOut } from "./sets/compile.ts";
import type { Linked } from "./sets/incidence.ts";
import { LocalSearch } from "./sets/local-search.ts";
import { renamedTowards } from "./sets/renaming.ts";
import { fitsTallies } from "./sets/tallies.ts";

/** The work has an allowance of its own, since a search for fewer colours may have used up the budget. */
const STEPS = 1.5e9;
/** Steps for mending what putting one point back has broken, for each set through that point. */
const MENDING_STEPS = 3000;
/** It stops when this many passes in a row have saved no change. */
const IDLE_PASSES = 3;

/** How many points have another colour in one list than in the other. */
export function changesBetween(
  instance: Instance,
  current: readonly ColouredPoint[],
  colouring: readonly ColouredPoint[],
): number {
  const lines = linesOf(instance);
  const plans = planByLine(lines, colouring);
  let changes = colouring.length;
  for (const [line, { point, colour }] of planByLine(lines, current, "current").entries()) {
    for (let entry = 0; entry < point.length; entry++) {
      const place = countBelow(plans[line].point, point[entry]);
      if (plans[line].point[place] !== point[entry]) changes += +(colour[entry] > 0);
      else if (plans[line].colour[place] === colour[entry]) changes--;
    }
  }
  return changes;
}

function distance(colours: Colours, home: Int32Array): number {
  return colours.reduce((sum, colour, point) => sum + +(colour !== home[point]), 0);
}

/** Puts changed points back, one at a time. The colouring is valid before and after. */
async function drawHome(
  system: Linked,
  local: LocalSearch,
  home: Int32Array,
  budget: Budget,
  until: number,
): Promise<void> {
  const { colours } = local;
  for (let idle = 0, pass = 0; idle < IDLE_PASSES; idle++, pass++) {
    for (let point = 0; point < system.points && budget.spent < until && budget.left > 0; point++) {
      if (colours[point] === home[point] || home[point] < 0 || (system.fixed?.[point] ?? FREE) !== FREE)
        continue;
      const journal: number[] = [];
      local.journal = journal;
      local.forget();
      local.recolour(point, home[point], 12);
      // The first pass takes only what costs nothing, so that it gets through even the longest line.
      const steps =
        Math.min(pass, 1 + idle) * MENDING_STEPS * (system.first[point + 1] - system.first[point]);
      const isValid = (await pursue(local, budget, steps + 1)) === "coloured";
      const before = new Map<number, number>();
      for (let at = journal.length - 2; at >= 0; at -= 2) before.set(journal[at], journal[at + 1]);
      let saved = 0;
      for (const [moved, old] of before) saved += +(old !== home[moved]) - +(colours[moved] !== home[moved]);
      if (!isValid || saved < 0) for (const [moved, old] of before) local.recolour(moved, old, 0);
      else if (saved > 0) idle = -1;
    }
  }
}

async function closest(
  system: Linked,
  found: Colours,
  home: Int32Array,
  count: number,
  random: Random,
  budget: Budget,
): Promise<Colours> {
  const inUse = keepingFixed(system, home).map((colour) => Math.max(0, colour));
  let best = found;
  for (const start of [inUse, found]) {
    // Drawing the other plan home is slow, and no match for a mended one that is far closer already.
    if (start === found && 4 * distance(best, home) < distance(found, home)) break;
    const local = new LocalSearch(system, count, start, random, home);
    const until = budget.spent + budget.left * (start === found ? 1 : 0.6);
    const mending = Math.min(STEPS / 3, 1e7 + 3e6 * local.tallies.failingCount);
    if (local.tallies.failingCount > 0 && (await pursue(local, budget, mending)) !== "coloured") continue;
    await drawHome(system, local, home, budget, until);
    if (distance(local.colours, home) < distance(best, home)) best = local.colours;
  }
  return best;
}

/** The fixed numbers, and then those in use, the most frequent first. */
function preferredNumbers({ fixed = [], current = [] }: Instance): { numbers: number[]; kept: number } {
  const uses = new Map<number, number>();
  for (const { colour } of current) uses.set(colour, (uses.get(colour) ?? 0) + 1);
  const inUse = [...uses].sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([number]) => number);
  const numbers = [...new Set([...fixed.map(({ colour }) => colour), ...inUse])].filter(
    (number) => number > 0,
  );
  return { numbers, kept: distinctColours(fixed) };
}

/** A valid colouring with no more colours than `found`, close to the instance's `current`. */
export async function closeToCurrent(
  instance: Instance,
  found: readonly ColouredPoint[],
  run: Run,
): Promise<ColouredPoint[]> {
  const { current = [], fixed, k = 1 } = instance;
  const lines = linesOf(instance);
  const lists = [fixed, current, found];
  const count = distinctColours(found);
  const written = instance.sets ? undefined : new WrittenOut(instance, lists, k);
  // Intervals that are too long to write out as sets get the numbers in use, and no more.
  const compiled = !written
    ? compileSets(instance, lists)
    : written.members <= run.maxMembers
      ? written.compile(run.maxMembers)
      : undefined;
  const numbering = compiled ?? written?.numbering;
  if (!numbering) return [...found];
  const preferred = preferredNumbers(instance);
  const given = compiled?.numbers ?? preferred.numbers.slice(0, preferred.kept);
  const numbers = palette([...new Set([...given, ...preferred.numbers])].slice(0, count), count);
  const home = coloursFrom(numbersOf(lines, numbering, current), numbers).map((colour) =>
    colour > count ? -1 : colour,
  );
  let colours = renamedTowards(
    coloursFrom(numbersOf(lines, numbering, found), given),
    home,
    count,
    given.length,
  );
  if (compiled && colourCount(colours) > 0 && fitsTallies(compiled.system, count)) {
    colours = await closest(compiled.system, colours, home, count, run.random, run.budget.apart(STEPS));
  }
  return colouringOf(lines, numbering, colours, numbers);
}
