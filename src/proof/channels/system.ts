// From a problem with rules about channels to its system: the whole for the solver, or a part for a proof.

import type { Numbering } from "../../intervals/reduction.ts";
import type { Kept, SetSink } from "../../intervals/written-out.ts";
import { MAX_WRITTEN_OUT, numberIn, writtenOut } from "../../intervals/written-out.ts";
import { inOrderOnce } from "../../problem/channel-list.ts";
import { MAX_SINGLE_RUNS } from "../../problem/demands.ts";
import { SizeError } from "../../problem/input-error.ts";
import { ChannelSetCollector } from "../../problem/numbered/channel-sets.ts";
import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { coloursUpTo, isAmong } from "../../problem/numbered/channel-system.ts";
import { palette } from "../../problem/numbered/colours.ts";
import { distinctPoints, ranking } from "../../problem/numbered/ranking.ts";
import { lengthOfRuns, pointsOfRuns } from "../../problem/numbered/runs.ts";
import type { LinePlans } from "../../problem/plan.ts";
import { colourUses } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import { fixedIn } from "../../problem/problem.ts";
import type { Rule } from "../../problem/rules/rule.ts";
import { notice } from "../../words/notice.ts";
import { collectSpots } from "./ranking.ts";

export interface Numbered {
  readonly numbering: Numbering;
  /** Absent if the intervals' sizes add up to more than the limit. */
  readonly system?: ChannelSystem;
}

interface Extent {
  /** In order. */
  readonly channels: readonly number[];
  /** The most colours that a plan is to have. Between neighbouring ends, an interval needs as many points. */
  readonly count: number;
  /** Plans whose points are to have numbers too. */
  readonly plans?: readonly Kept[];
  readonly limit?: number;
}

/** The numbers that are fixed or allowed somewhere, then the `others`, then the least `fresh` ones beyond those. */
export function namedChannels(problem: Problem, fresh: number, others: Iterable<number> = []): number[] {
  const named = new Set([...colourUses(fixedIn(problem)).keys(), ...others]);
  const lists = problem.rules.flatMap(({ allowed = [] }) => allowed.flat().map(({ channels }) => channels));
  for (const list of new Set(lists)) for (const channel of list) named.add(channel);
  return inOrderOnce(palette([...named], named.size + fresh));
}

/** The points that a rule speaks of. */
function keptBy({ coloured, fixed, allowed, apart }: Rule<unknown>): Kept[] {
  if (coloured && lengthOfRuns(coloured) > MAX_SINGLE_RUNS)
    throw new SizeError(notice("tooManyToColour", { limit: MAX_SINGLE_RUNS }), { field: "colourAll" });
  return [
    fixed,
    coloured?.map((runs) => ({ point: pointsOfRuns(runs) })),
    allowed?.map((entries) => ({ point: entries.map(({ point }) => point) })),
    apart?.map((groups) => ({ point: groups.flatMap(({ points }) => points) })),
  ].filter((kept) => kept !== undefined);
}

/**
 * What the rules make of some channels. Each point starts with every colour and none, and each rule takes some away.
 * Equal lists are kept once.
 */
export function onChannels(
  rules: Problem["rules"],
  numbering: Numbering,
  channels: readonly number[],
  allFixed: LinePlans | undefined,
): Pick<ChannelSystem, "channels" | "lists" | "listOf" | "fixedColours"> {
  const [points, taken] = [numbering.coordinate.length, colourUses(allFixed)];
  const lists = [[0, ...coloursUpTo(channels.length)]];
  const [listOf, made] = [new Int32Array(points), new Map<string, number>()];
  const narrow = (point: number, name: string, keeps: (channel: number) => boolean): void => {
    const key = `${listOf[point]} ${name}`;
    listOf[point] =
      made.get(key) ??
      lists.push(lists[listOf[point]].filter((colour) => keeps(channels[colour - 1] ?? 0))) - 1;
    made.set(key, listOf[point]);
  };
  for (const { coloured = [], fixed = [], allowed = [] } of rules) {
    for (const [line, runs] of coloured.entries())
      for (const point of pointsOfRuns(runs)) narrow(numberIn(numbering, line, point), "on", Boolean);
    for (const [line, { point, colour }] of fixed.entries())
      for (const [entry, given] of colour.entries())
        narrow(numberIn(numbering, line, point[entry]), `=${given}`, (channel) => channel === given);
    for (const [line, entries] of allowed.entries())
      for (const { point, channels: own } of entries)
        narrow(
          numberIn(numbering, line, point),
          own.join(),
          (channel) => channel === 0 || isAmong(own, channel),
        );
  }
  const fixedColours = coloursUpTo(channels.length).filter((colour) => taken.has(channels[colour - 1]));
  return { channels, lists, listOf, fixedColours };
}

/** Passes sets on to a collector, each with the k colours that it needs. */
function plainSets(collector: ChannelSetCollector, k: number): SetSink {
  let from = 0;
  const close = (): void => {
    collector.closeDemand(Math.min(k, collector.end - from));
    from = collector.end;
  };
  const add = (point: number): void => {
    collector.members[collector.end++] = point;
  };
  const addSet: SetSink["addSet"] = (set, numberOf) => {
    for (const point of distinctPoints(set)) add(numberOf(point));
    close();
  };
  return { add, close, addSet };
}

/** No set is empty, and spots that no mast can serve are left out. For a part of a problem, `allFixed` has the fixed points of the whole. */
export function channelSystemOf(
  problem: Problem,
  { channels, count, plans = [], limit = MAX_WRITTEN_OUT }: Extent,
  allFixed = fixedIn(problem),
): Numbered {
  const { k, demands, rules } = problem;
  const kept = [...rules.flatMap(keptBy), ...plans];
  const { numbering, members, collect } = writtenOut(demands, kept, Math.max(k, count));
  if (demands.noun === "interval" && members > limit) return { numbering };
  const { coordinate } = numbering;
  const groups = rules.flatMap(({ apart = [] }) =>
    apart.flatMap((entries, line) => entries.map((group) => ({ group, line }))),
  );
  const size = groups.reduce((sum, { group }) => sum + group.points.length, members);
  const has = {
    rivals: demands.noun === "spot",
    adjacent: demands.noun === "spot" && demands.reception.adjacentMargin !== undefined,
  };
  const collector = new ChannelSetCollector(demands.count + groups.length, size, has);
  if (demands.noun === "spot") collectSpots(demands, k, ranking(coordinate), collector);
  else collect(plainSets(collector, k));
  for (const { group, line } of groups)
    collector.addGroup(
      group.points.map((point) => numberIn(numbering, line, point)),
      group.by,
    );
  const sets = { points: coordinate.length, k, ...collector.sets };
  return { numbering, system: { ...sets, ...onChannels(rules, numbering, channels, allFixed) } };
}
