// The order in which the engines work on a channel system: first a plan that serves everything, or else the one that
// serves the most, and then the other aims in turn.

import type { Measure } from "../../problem/geography/measure.ts";
import { coloursUpTo } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { Gap } from "../gap.ts";
import { CLOSENESS_STEPS, closest } from "../local/closest.ts";
import { pursue } from "../search.ts";
import { Annealing } from "./annealing.ts";
import { boundByClique, channelAttempt, tryAllChannels } from "./attempt.ts";
import type { Best } from "./best.ts";
import { Branching } from "./branching.ts";
import { ChannelContext } from "./context.ts";
import type { PaletteSearch } from "./local-search.ts";
import { searchOn } from "./pairs/threat-search.ts";
import { fitted, paletteOf } from "./palette.ts";
import { equalSizes, GROUP_SIZE, measured } from "./sizes.ts";
import { talliesOf } from "./spot-tallies.ts";

/** Until a plan serves everything, the search for one gets this share of the budget before annealing starts. */
const SERVING_SHARE = 0.4;
/** The first bound is often far too low, and then its question decides nothing. It gets this share of the other's work. */
const LOWER_SHARE = 0.1;
/** With the fewest changes as the aim, the bound on the colours gets only this many steps. */
const BOUND_STEPS = 5e7;
/** Branch and bound gets this many steps for each aim. */
const BRANCHING_STEPS = 1e8;
/** With this many points, or changes, annealing takes the whole budget. With fewer it has nothing more to find long before that. */
const POINTS_FOR_BUDGET = 40;
const CHANGES_FOR_BUDGET = 200;

export interface Starts {
  /** A colouring that is likely to fail few sets. */
  readonly draft: Colours;
  /** Some that keep the rules. With a plan in use, the first is the closest to that. */
  readonly lawful: readonly Colours[];
}

/** Whether branch and bound shows the best plan to be best in the first `aims` parts of its cost. */
async function isProven(
  context: ChannelContext,
  best: Best,
  sizes: Int32Array,
  aims: number,
): Promise<boolean> {
  const { colours } = best;
  if (!colours) return false;
  const budget = context.budget.apart(BRANCHING_STEPS);
  return (
    (await pursue(new Branching(context, best, colours, sizes, aims), budget, budget.left)) === "impossible"
  );
}

/** Anneals from a colouring, unless a short search shows that the best plan is best in the first `aims`. */
async function isProvenOrAnnealed(
  context: ChannelContext,
  best: Best,
  sizes: Int32Array,
  aims: number,
  start?: Colours,
): Promise<boolean> {
  const { system, budget } = context;
  if (await isProven(context, best, sizes, aims)) return true;
  const share = aims === 1 ? (system.points / POINTS_FOR_BUDGET) ** 3 : best.cost[1] / CHANGES_FOR_BUDGET;
  const steps = budget.left * Math.min(1, share);
  if (best.colours) await pursue(new Annealing(context, best, start ?? best.colours, sizes), budget, steps);
  return aims === 1 ? best.servesAll : isProven(context, best, sizes, aims);
}

async function drawTowards(
  context: ChannelContext,
  best: Best,
  preferred: Colours,
  found: Colours,
): Promise<void> {
  const { system, random, budget } = context;
  const palette = paletteOf(
    system,
    best.minimise === "changes" ? coloursUpTo(system.channels.length) : found,
  );
  const inUse = fitted(system, preferred, palette, random);
  const searchFrom = (start: Colours): PaletteSearch => searchOn(system, palette, start, random, preferred);
  best.offer(await closest(system, [inUse, found], preferred, searchFrom, budget.apart(CLOSENESS_STEPS)));
}

/**
 * Improves `best`, and says whether it is proven best in its first two aims. With `measure` it may leave some demands unserved, and
 * without it `best` may end with no plan.
 */
export async function improve(
  serving: ChannelContext,
  best: Best,
  { draft, lawful }: Starts,
  measure?: () => Measure,
): Promise<boolean> {
  const { whole, budget, random, preferred } = serving;
  const offerAll = ({ system }: ChannelContext, sizes: Int32Array, most: number): void => {
    for (const colours of lawful) {
      const { unserved } = talliesOf(system, colours, sizes);
      if (unserved <= most) best.offer(colours, unserved);
    }
  };
  let [context, sizes] = [serving, equalSizes(serving.system)];
  offerAll(context, sizes, 0);
  await boundByClique(serving, best);
  const isForChanges = best.minimise === "changes";
  const gap = new Gap(
    best,
    budget,
    (count) => channelAttempt(serving, best, count, (best.servesAll && best.colours) || draft),
    LOWER_SHARE,
  );
  const steps = measure ? SERVING_SHARE * budget.left : Infinity;
  await (isForChanges && preferred ? tryAllChannels(serving, best, preferred, steps) : gap.close(steps));
  if (!best.servesAll) {
    if (!measure) return false;
    const short = measured(whole, measure());
    [context, sizes] = [
      new ChannelContext(short.system, budget, random, preferred, short.system),
      short.sizes,
    ];
    offerAll(context, sizes, GROUP_SIZE - 1);
    if (!(await isProvenOrAnnealed(context, best, sizes, 1, preferred && lawful[0]))) return false;
  }
  // A plan that is proven to serve the most still wants a bound that can be checked.
  const { limit } = budget;
  if (isForChanges && best.servesAll) budget.limit = Math.min(limit, budget.spent + BOUND_STEPS);
  await gap.close();
  budget.limit = limit;
  if (best.colours && best.servesAll && preferred) await drawTowards(serving, best, preferred, best.colours);
  if (!(await (isForChanges && best.servesAll ? isProvenOrAnnealed : isProven)(context, best, sizes, 2)))
    return false;
  if (preferred) await isProven(context, best, sizes, 3);
  return true;
}
