// Solves a problem with rules about channels. It is first solved without them, which gives a lower bound and a draft.
// With only a list that is long enough, renaming that draft is the answer. Otherwise the engines in `channels/` mend it.

import { tooLarge } from "../intervals/written-out.ts";
import { MAX_CHANNELS } from "../problem/channel-list.ts";
import { Sets } from "../problem/demands.ts";
import { InputError } from "../problem/input-error.ts";
import { coloursUpTo, isAmong } from "../problem/numbered/channel-system.ts";
import type { Colours } from "../problem/numbered/colours.ts";
import { membersOf, setCount } from "../problem/numbered/set-system.ts";
import type { LinePlans } from "../problem/plan.ts";
import { colouredOnly, colourUses } from "../problem/plan.ts";
import type { Problem } from "../problem/problem.ts";
import { channelsIn, fixedIn, withoutChannelRules } from "../problem/problem.ts";
import { channelSystemOf, namedChannels } from "../proof/channels/system.ts";
import { failuresOf } from "../proof/checker.ts";
import { notice } from "../words/notice.ts";
import { fixedBottleneck } from "./bottleneck.ts";
import { Best } from "./channels/best.ts";
import { certified } from "./channels/certify.ts";
import type { LinkedChannels } from "./channels/context.ts";
import { ChannelContext } from "./channels/context.ts";
import { improve } from "./channels/improve.ts";
import { keepingRules, pointsCalled } from "./channels/keep-rules.ts";
import { fitted, paletteOf } from "./channels/palette.ts";
import { prunedUnderRules } from "./channels/pruning.ts";
import { ChannelTallies } from "./channels/tallies.ts";
import { coloursOn, plansFrom } from "./listing.ts";
import type { Run, Solution } from "./run.ts";

/** The budget's share for that first solve: while the list may do, once it is too short, and when the aim is changes. */
const RELAXED_SHARE = 0.4;
const SHORT_SHARE = 0.1;
const CHANGES_SHARE = 0.002;
const CHANGES_ALLOWANCE = 0.05;
/** Even with no effort, the draft is mended for this many steps, and this many for each member of the sets. */
const LEAST_STEPS = 3e7;
const LEAST_STEPS_PER_MEMBER = 600;
/** With no list, the colours beyond those that are named, those of the draft, and k. */
const SPARE_COLOURS = 8;

type Solver = (problem: Problem, run: Run) => Promise<Solution>;

/** Throws an `InputError` if the problem lacks what one of its rules or its aim needs. */
function requireComplete(problem: Problem): void {
  const channels = channelsIn(problem);
  if (problem.minimise === "changes" && !problem.current)
    throw new InputError(notice("changesNeedPlan"), { field: "current" });
  if (channels?.length === 0) throw new InputError(notice("changesNeedChannels"), { field: "channels" });
  if (!channels && problem.rules.some(({ apart }) => apart))
    throw new InputError(notice("apartNeedsChannels"), { field: "channels" });
  if ((channels ?? namedChannels(problem, 0, colourUses(problem.current).keys())).length > MAX_CHANNELS)
    throw new InputError(notice("tooManyNamedChannels", { limit: MAX_CHANNELS }), { field: "channels" });
}

function isListOnly({ rules, minimise }: Problem): boolean {
  return minimise === "colours" && rules.every(({ allowed, apart }) => !allowed && !apart);
}

/** Nothing if its fixed points leave some demand unserved, which with a list is no refusal. */
async function relaxedSolution(problem: Problem, run: Run, solve: Solver): Promise<Solution | undefined> {
  const owned = channelsIn(problem)?.length ?? Infinity;
  const [relaxed, budget] = [withoutChannelRules(problem), run.budget.part(1)];
  const steps = budget.left;
  const report = (colours: number, lower: number): void => {
    const isAnswer = colours <= owned && isListOnly(problem);
    const share =
      problem.minimise === "changes" ? CHANGES_SHARE : lower > owned ? SHORT_SHARE : RELAXED_SHARE;
    budget.limit = isAnswer ? steps : share * steps;
    if (isAnswer) run.report(colours, lower);
  };
  budget.limit = RELAXED_SHARE * steps;
  if (problem.minimise === "changes") budget.allowance = CHANGES_ALLOWANCE;
  const isValid = (plans?: LinePlans): boolean =>
    plans !== undefined && failuresOf(relaxed, plans).length === 0;
  const known = [run.known, problem.current?.map(colouredOnly)].find(isValid);
  try {
    return await solve(relaxed, { ...run, budget, report, known });
  } catch (error) {
    if (owned < Infinity && error instanceof InputError && error.notice.code === "fixedClash")
      return undefined;
    throw error;
  }
}

/** A plan on the channels. Fixed numbers stay, and the others go round the rest, those in use first. */
function renamedInto(problem: Problem, plans: LinePlans, channels: readonly number[]): LinePlans {
  const [fixed, inUse] = [colourUses(fixedIn(problem)), colourUses(problem.current)];
  const rest = channels
    .filter((channel) => !fixed.has(channel))
    .sort((a, b) => (inUse.get(b) ?? 0) - (inUse.get(a) ?? 0))
    .concat([...fixed.keys()]);
  const others = [...colourUses(plans).keys()].filter((number) => !fixed.has(number));
  if (others.every((number) => isAmong(channels, number))) return plans;
  const names = new Map(others.map((number, rank) => [number, rest[rank % rest.length]]));
  return plans.map(({ point, colour }) => ({ point, colour: colour.map((own) => names.get(own) ?? own) }));
}

/** `solve` is for a problem with no such rules. */
export async function solveChannels(problem: Problem, run: Run, solve: Solver): Promise<Solution> {
  requireComplete(problem);
  const { k, current, minimise } = problem;
  const owned = channelsIn(problem);
  const needsCare = !isListOnly(problem) || fixedIn(problem);
  const base = needsCare ? await keepingRules(problem, run.known ?? current, run) : undefined;
  const isKnownShort = run.known && run.proven > (owned?.length ?? Infinity);
  const relaxed = isKnownShort ? undefined : await relaxedSolution(problem, run, solve);
  const found = relaxed?.plans ?? run.known ?? base ?? [];
  const fresh = colourUses(found).size + k + SPARE_COLOURS;
  const channels = owned ?? namedChannels(problem, fresh, colourUses(current).keys());
  const draft = relaxed ? renamedInto(problem, found, channels) : found;
  const first: Solution = { lowerBound: run.proven, ...relaxed, plans: draft };
  const count = colourUses(found).size;
  if (relaxed && !current && isListOnly(problem) && count <= channels.length) return first;

  const demands =
    problem.demands.noun === "set"
      ? new Sets(problem.demands.sets.filter(({ length }) => length > 0))
      : problem.demands;
  const plans = [draft, current, run.known].filter((plan) => plan !== undefined);
  const extent = { channels, count: channels.length, plans, limit: run.maxMembers };
  const { numbering, system } = channelSystemOf({ ...problem, demands }, extent);
  // Intervals that are too long to write out as sets are only renamed.
  if (!system && isListOnly(problem))
    return { ...first, plans: count > channels.length ? (run.known ?? draft) : draft };
  if (!system) throw tooLarge(run.maxMembers);

  const least = LEAST_STEPS + LEAST_STEPS_PER_MEMBER * system.members.length;
  const budget = run.method === "greedy" || run.budget.left < least ? run.budget.apart(least) : run.budget;
  const [drafted, ...others] = plans.map((plan) => coloursOn(numbering, plan, channels));
  const context = new ChannelContext(system, budget, run.random, current && others[0]);
  const fixedCount = system.fixedColours.length;
  const best = new Best(context, minimise, Math.max(first.lowerBound, fixedCount), run.report);
  const everything = paletteOf(system, coloursUpTo(channels.length));
  const kept = base && coloursOn(numbering, base, channels);
  const lawful = [...others.toReversed(), drafted].map((colours) =>
    withGroupsKept(context.system, fitted(system, colours, everything, run.random), kept),
  );
  const isProven = await improve(
    context,
    best,
    { draft: drafted, lawful },
    owned && (() => problem.measure(demands)),
  );
  const { colours, reason, lower: lowerBound } = best;
  if (!colours) {
    const { failing } = new ChannelTallies(context.system, lawful[0]);
    const points = pointsCalled(numbering, reason?.points ?? membersOf(system, failing[0]), run);
    throw new InputError(notice("cannotServeAllowed", { points, isProven: reason?.isFinal }), {
      field: "allowed",
    });
  }
  const byFixed = fixedCount > first.lowerBound ? fixedBottleneck(problem) : first.bottleneck;
  return {
    ...first,
    plans: plansFrom(numbering, current ? colours : prunedUnderRules(context.system, colours), channels),
    lowerBound,
    bottleneck: reason ? await certified(problem, numbering, reason, run.budget) : byFixed,
    ...(minimise === "changes" && isProven && { fewestChanges: true }),
  };
}

/** The colouring itself if it keeps every group apart, and otherwise with the groups as `kept` has them. */
function withGroupsKept(system: LinkedChannels, colours: Colours, kept: Colours | undefined): Colours {
  const { demands, start, members } = system;
  if (!kept || demands === setCount(system)) return colours;
  if (new ChannelTallies(system, colours).spare.subarray(demands).every((spare) => spare === 0))
    return colours;
  for (const point of members.subarray(start[demands])) colours[point] = kept[point];
  return colours;
}
