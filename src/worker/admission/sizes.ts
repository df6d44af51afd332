// How large the work on a problem will be, found without building anything.

import { reducedSize } from "../../intervals/reduction.ts";
import { pointsIn } from "../../problem/numbered/ranking.ts";
import { lengthOfRuns } from "../../problem/numbered/runs.ts";
import { channelsIn, fixedIn, hasChannelRules, type Problem } from "../../problem/problem.ts";
import { namedChannels } from "../../proof/channels/system.ts";
import { holdToSetting, type Limits, quickLimits } from "../limits.ts";

/** A point of a set takes as much memory in a solve as this many points on a line. */
const SET_POINT = 4;

/** The points that a solve keeps. Around `fixed` points, and for each channel, it keeps more of each stretch. */
function pointsKept(problem: Problem): number {
  const { demands, k } = problem;
  if (demands.noun !== "interval") return SET_POINT * pointsIn(demands.sets).length;
  const channels = hasChannelRules(problem)
    ? (channelsIn(problem) ?? namedChannels(problem, 2 * k + 8)).length
    : 0;
  return reducedSize({ lines: demands.lines, k: Math.max(channels, fixedIn(problem) ? 2 * k + 8 : k) });
}

/** `colourAll` keeps every point, and adds an interval or a set for each. */
function sizeWithColourAll({ demands, rules }: Problem): number {
  const coloured = rules.flatMap((rule) => rule.coloured ?? []);
  return coloured.length > 0 ? demands.count + 2 * lengthOfRuns(coloured) : 0;
}

/** At least the size of the sets that intervals are written out as, for the rules and `current`. */
function membersWrittenOut(problem: Problem): number {
  const { demands, current } = problem;
  if (demands.noun !== "interval" || !(current ?? fixedIn(problem) ?? hasChannelRules(problem))) return 0;
  return lengthOfRuns(demands.lines.map(({ intervals }) => intervals));
}

/** Refuses to build the intervals that `colourAll` stands for, if they are too many. */
export function admitColourAll(limits: Limits, problem: Problem): void {
  holdToSetting(
    limits,
    "MAX_POINTS",
    sizeWithColourAll(problem),
    "for the intervals or sets and twice their points, with colourAll",
  );
}

/** Refuses a solve that is past a limit. */
export function admitSolve(limits: Limits, problem: Problem, effort: number): void {
  holdToSetting(limits, "MAX_K", problem.k, "for k", "k");
  holdToSetting(
    limits,
    "MAX_EFFORT",
    effort,
    "for effort in one request, after which a job can go on",
    "effort",
  );
  const points = `points that matter: up to k between neighbouring interval ends, or 2k + 8 with fixed, or one for each channel, and ${SET_POINT} for each point in a set`;
  holdToSetting(limits, "MAX_POINTS", pointsKept(problem), points);
  admitColourAll(limits, problem);
}

/** Whether the work on a problem that was read in the quick turn fits there too. */
export function isQuick(limits: Limits, problem: Problem): boolean {
  const { MAX_POINTS, MAX_MEMBERS } = quickLimits(limits);
  const points = Math.max(pointsKept(problem), sizeWithColourAll(problem));
  return points <= MAX_POINTS && membersWrittenOut(problem) <= MAX_MEMBERS;
}
