// From a problem with rules about channels to its system: the whole for the solver, or a part for a proof.

import type { Numbering } from "../../intervals/reduction.ts";
import type { Kept } from "../../intervals/written-out.ts";
import { MAX_WRITTEN_OUT, writtenOut } from "../../intervals/written-out.ts";
import { inOrderOnce } from "../../problem/channel-list.ts";
import { lengthOfRuns, MAX_SINGLE_RUNS, pointsOfRuns } from "../../problem/demands.ts";
import { SizeError } from "../../problem/input-error.ts";
import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { coloursUpTo, isAmong } from "../../problem/numbered/channel-system.ts";
import { palette } from "../../problem/numbered/colours.ts";
import { countBelow } from "../../problem/numbered/ranking.ts";
import { SetCollector } from "../../problem/numbered/set-system.ts";
import type { LinePlans } from "../../problem/plan.ts";
import { colourUses } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import { fixedIn } from "../../problem/problem.ts";
import type { Rule } from "../../problem/rules/rule.ts";
import { notice } from "../../words/notice.ts";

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
  readonly plans?: readonly LinePlans[];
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

type NumberOf = (line: number, point: number) => number;

/** Each point starts with every colour and none, and each rule takes some away. Equal lists are kept once. */
function listsOf(
  rules: Problem["rules"],
  channels: readonly number[],
  points: number,
  numberOf: NumberOf,
): Pick<ChannelSystem, "lists" | "listOf"> {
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
      for (const point of pointsOfRuns(runs)) narrow(numberOf(line, point), "on", Boolean);
    for (const [line, { point, colour }] of fixed.entries())
      for (const [entry, given] of colour.entries())
        narrow(numberOf(line, point[entry]), `=${given}`, (channel) => channel === given);
    for (const [line, entries] of allowed.entries())
      for (const { point, channels: own } of entries)
        narrow(numberOf(line, point), own.join(), (channel) => channel === 0 || isAmong(own, channel));
  }
  return { lists, listOf };
}

/** No demand is empty. For a part of a problem, `allFixed` has the fixed points of the whole. */
export function channelSystemOf(
  problem: Problem,
  { channels, count, plans = [], limit = MAX_WRITTEN_OUT }: Extent,
  allFixed = fixedIn(problem),
): Numbered {
  const { k, demands, rules } = problem;
  const kept = [...rules.flatMap(keptBy), ...plans];
  const { numbering, members, collect } = writtenOut(demands, kept, Math.max(k, count));
  if (demands.noun === "interval" && members > limit) return { numbering };
  const { coordinate, lineStart } = numbering;
  const numberOf: NumberOf = (line, point) =>
    countBelow(coordinate, point, lineStart[line], lineStart[line + 1]);
  const groups = rules.flatMap(({ apart = [] }) =>
    apart.flatMap((entries, line) => entries.map((group) => ({ group, line }))),
  );
  const size = groups.reduce((sum, { group }) => sum + group.points.length, members);
  const collector = new SetCollector(demands.count + groups.length, size);
  collect(collector);
  for (const { group, line } of groups) collector.addSet(group.points, (point) => numberOf(line, point));
  const fixed = colourUses(allFixed);
  const system = {
    points: coordinate.length,
    k,
    ...collector.asCollected,
    demands: demands.count,
    gaps: groups.map(({ group }) => group.by),
    channels,
    ...listsOf(rules, channels, coordinate.length, numberOf),
    fixedColours: coloursUpTo(channels.length).filter((colour) => fixed.has(channels[colour - 1])),
  };
  return { numbering, system };
}
