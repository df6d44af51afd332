// How large the work on a valid instance will be, found without building anything.

import { reducedSize } from "../intervals/reduction.ts";
import { pointsToColour } from "../problem/colour-all.ts";
import { type Instance, linesOf } from "../problem/instance.ts";
import { pointsIn } from "../problem/ranking.ts";
import { holdTo, type Limits, quickLimits } from "./limits.ts";

/** A point of a set takes as much memory in a solve as this many points on a line. */
const SET_POINT = 4;

/** The points that a solve keeps. Around `fixed` points it keeps more of each stretch. */
function pointsThatMatter(instance: Instance): number {
  const { sets, fixed, k = 1 } = instance;
  return sets
    ? SET_POINT * pointsIn(sets).length
    : reducedSize({ ...instance, k: fixed?.length ? 2 * k + 8 : k });
}

/** `colourAll` keeps every point, and adds an interval or a set for each. */
function sizeWithColourAll(instance: Instance): number {
  if (!instance.colourAll) return 0;
  const own =
    instance.sets?.length ?? linesOf(instance).reduce((sum, line) => sum + line.intervals.length, 0);
  return own + 2 * pointsToColour(instance);
}

/** At least the size of the sets that intervals are written out as, for `fixed` and `current`. */
function membersWrittenOut(instance: Instance): number {
  let members = 0;
  if (instance.fixed || instance.current)
    for (const { intervals } of linesOf(instance))
      for (const [from, to] of intervals) members += to - from + 1;
  return members;
}

/** Refuses to build the intervals that `colourAll` stands for, if they are too many. */
export function admitColourAll(limits: Limits, instance: Instance): void {
  holdTo(
    limits,
    "MAX_POINTS",
    sizeWithColourAll(instance),
    "for the intervals or sets and twice their points, with colourAll",
  );
}

/** Refuses a solve that is past a limit. */
export function admitSolve(limits: Limits, instance: Instance, effort: number): void {
  holdTo(limits, "MAX_K", instance.k ?? 1, "for k", "k");
  holdTo(limits, "MAX_EFFORT", effort, "for effort in one request, after which a job can go on", "effort");
  const points = `points that matter: up to k between neighbouring interval ends, or 2k + 8 with fixed, and ${SET_POINT} for each point in a set`;
  holdTo(limits, "MAX_POINTS", pointsThatMatter(instance), points);
  admitColourAll(limits, instance);
}

/** Whether the work on an instance that was read in the quick turn fits there too. */
export function isQuick(limits: Limits, instance: Instance): boolean {
  const { MAX_POINTS, MAX_MEMBERS } = quickLimits(limits);
  const points = Math.max(pointsThatMatter(instance), sizeWithColourAll(instance));
  return points <= MAX_POINTS && membersWrittenOut(instance) <= MAX_MEMBERS;
}
