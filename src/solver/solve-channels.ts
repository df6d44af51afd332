// Solves a problem with rules about channels, or with levels. With only a list that is long enough, the answer without
// it is renamed. Otherwise the engines in `channels/` mend a draft.

import { tooLarge } from "../intervals/written-out.ts";
import { MAX_CHANNELS } from "../problem/channel-list.ts";
import type { Demands } from "../problem/demands.ts";
import { Sets } from "../problem/demands.ts";
import { InputError } from "../problem/input-error.ts";
import { coloursUpTo } from "../problem/numbered/channel-system.ts";
import type { Colours } from "../problem/numbered/colours.ts";
import { membersOf } from "../problem/numbered/set-system.ts";
import type { LinePlans } from "../problem/plan.ts";
import { colourUses } from "../problem/plan.ts";
import type { Problem } from "../problem/problem.ts";
import { channelsIn, fixedIn, hasMargin } from "../problem/problem.ts";
import { Spots } from "../problem/spots.ts";
import type { Numbered } from "../proof/channels/system.ts";
import { channelSystemOf, namedChannels, onChannels } from "../proof/channels/system.ts";
import { notice } from "../words/notice.ts";
import { fixedBottleneck } from "./bottleneck.ts";
import { Best } from "./channels/best.ts";
import { certified } from "./channels/certify.ts";
import { ChannelContext, linkedChannels } from "./channels/context.ts";
import type { Solver } from "./channels/draft.ts";
import { isListOnly, relaxedSolution, renamedInto } from "./channels/draft.ts";
import { greedySpotColouring } from "./channels/greedy.ts";
import { improve } from "./channels/improve.ts";
import { keepingRules, pointsCalled, withGroupsKept } from "./channels/keep-rules.ts";
import { fitted, paletteOf } from "./channels/palette.ts";
import { prunedUnderRules } from "./channels/pruning.ts";
import { talliesOf } from "./channels/spot-tallies.ts";
import { coloursOn, plansFrom } from "./listing.ts";
import type { Run, Solution } from "./run.ts";

/** Even with no effort, the draft is mended for this many steps, and this many for each member of the sets. */
const LEAST_STEPS = 3e7;
const LEAST_STEPS_PER_MEMBER = 600;
/** With no list, the colours beyond those that are named, those of the draft, and k. */
const SPARE_COLOURS = 8;

/** Throws an `InputError` if the problem lacks what one of its rules or its aim needs. */
function requireComplete(problem: Problem): void {
  const channels = channelsIn(problem);
  if (problem.minimise === "changes" && !problem.current)
    throw new InputError(notice("changesNeedPlan"), { field: "current" });
  if (channels?.length === 0) throw new InputError(notice("changesNeedChannels"), { field: "channels" });
  if (!channels && problem.rules.some(({ apart }) => apart))
    throw new InputError(notice("apartNeedsChannels"), { field: "channels" });
  if (!channels && problem.demands.noun === "spot" && problem.demands.reception.adjacentMargin !== undefined)
    throw new InputError(notice("adjacentNeeds", { option: "channels" }), { field: "channels" });
  if ((channels ?? namedChannels(problem, 0, colourUses(problem.current).keys())).length > MAX_CHANNELS)
    throw new InputError(notice("tooManyNamedChannels", { limit: MAX_CHANNELS }), { field: "channels" });
}

/** Without the demands that no point can serve, which need nothing. */
function servable(demands: Demands): Demands {
  if (demands.noun === "interval") return demands;
  if (demands.noun === "set") return new Sets(demands.sets.filter(({ length }) => length > 0));
  return new Spots(
    demands.spots.filter((spot) => demands.serverCount(spot) > 0),
    demands.reception,
  );
}

/** The list, or else enough numbers beside those that are named for a plan like this draft. */
function channelsFor(problem: Problem, draft: LinePlans): readonly number[] {
  const fresh = colourUses(draft).size + problem.k + SPARE_COLOURS;
  return channelsIn(problem) ?? namedChannels(problem, fresh, colourUses(problem.current).keys());
}

/** A system with a draft on its channels. */
interface Drafted extends Numbered {
  readonly draft: LinePlans;
}

/** `found` is a plan without the rules. Spots come without one, and get theirs from the system. */
function drafted(problem: Problem, found: LinePlans | undefined, run: Run): Drafted {
  const plans = [found, problem.current, run.known].filter((plan) => plan !== undefined);
  const first = channelsFor(problem, found ?? []);
  const { numbering, system } = channelSystemOf(problem, {
    channels: first,
    count: first.length,
    plans,
    limit: run.maxMembers,
  });
  if (found || !system?.rivals)
    return { numbering, system, draft: renamedInto(problem, found ?? run.known ?? [], first) };
  const greedy = plansFrom(numbering, greedySpotColouring(linkedChannels(system)));
  const channels = channelsFor(problem, greedy);
  const lists = onChannels(problem.rules, numbering, channels, fixedIn(problem));
  return { numbering, system: { ...system, ...lists }, draft: renamedInto(problem, greedy, channels) };
}

/** `solve` is for a problem with no such rules, and no margin. */
export async function solveChannels(given: Problem, run: Run, solve: Solver): Promise<Solution> {
  requireComplete(given);
  if (run.method === "lp" && hasMargin(given))
    throw new InputError(notice("lpNeedsNoMargin"), { field: "method" });
  const { current, minimise } = given;
  const owned = channelsIn(given);
  const needsCare = !isListOnly(given) || fixedIn(given);
  const base = needsCare ? await keepingRules(given, run.known ?? current, run) : undefined;
  const isKnownShort = run.known && run.proven > (owned?.length ?? Infinity);
  const relaxed = isKnownShort || hasMargin(given) ? undefined : await relaxedSolution(given, run, solve);
  const first = { lowerBound: run.proven, ...relaxed };
  const fits = relaxed && owned && colourUses(relaxed.plans).size <= owned.length;
  if (fits && !current && isListOnly(given))
    return { ...first, plans: renamedInto(given, relaxed.plans, owned) };

  const problem = { ...given, demands: servable(given.demands) };
  const { numbering, system, draft } = drafted(problem, relaxed?.plans, run);
  // Intervals that are too long to write out as sets are only renamed.
  if (!system && isListOnly(problem) && !fixedIn(problem))
    return { ...first, plans: fits ? draft : (run.known ?? draft) };
  if (!system) throw tooLarge(run.maxMembers);
  const { channels, fixedColours } = system;
  const coloursOf = (plans?: LinePlans): Colours | undefined =>
    plans && coloursOn(numbering, plans, channels);
  const least = LEAST_STEPS + LEAST_STEPS_PER_MEMBER * system.members.length;
  const budget = run.method === "greedy" || run.budget.left < least ? run.budget.apart(least) : run.budget;
  const context = new ChannelContext(system, budget, run.random, coloursOf(current));
  const best = new Best(context, minimise, Math.max(first.lowerBound, fixedColours.length), run.report);
  const [everything, kept] = [paletteOf(system, coloursUpTo(channels.length)), coloursOf(base)];
  const starts = [run.known, current, draft].map(coloursOf).filter((colours) => colours !== undefined);
  const lawful = starts.map((colours) =>
    withGroupsKept(context.whole, fitted(system, colours, everything, run.random), kept),
  );
  const measure = owned && (() => problem.measure(problem.demands));
  const isProven = await improve(context, best, { draft: starts[starts.length - 1], lawful }, measure);
  const { colours, reason, lower: lowerBound } = best;
  if (!colours) {
    const [failing] = talliesOf(context.system, lawful[0]).failing;
    const points = pointsCalled(numbering, reason?.points ?? membersOf(context.system, failing), run);
    throw new InputError(notice("cannotServeAllowed", { points, isProven: reason?.isFinal }), {
      field: "allowed",
    });
  }
  const byFixed = fixedColours.length > first.lowerBound ? fixedBottleneck(problem) : first.bottleneck;
  return {
    ...first,
    plans: plansFrom(numbering, current ? colours : prunedUnderRules(context.whole, colours), channels),
    lowerBound,
    bottleneck: reason ? await certified(problem, numbering, reason, run.budget, context.room) : byFixed,
    ...(minimise === "changes" && isProven && { fewestChanges: true }),
  };
}
