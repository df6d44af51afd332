// From a problem of either kind to the system of sets that the engines read.

import { reduce, reducedSize } from "../../../intervals/reduction.ts";
import type { Runs, Sets } from "../../../problem/demands.ts";
import { SizeError } from "../../../problem/input-error.ts";
import type { Interval } from "../../../problem/instance/instance.ts";
import { countBelow, pointsIn, ranking } from "../../../problem/numbered/ranking.ts";
import { FREE, renumbered, SetCollector } from "../../../problem/numbered/set-system.ts";
import type { LinePlans } from "../../../problem/plan.ts";
import { demandsToServe, fixedIn, type Problem } from "../../../problem/problem.ts";
import { notice } from "../../../words/notice.ts";
import { type Numbering, numbersOf } from "../../listing.ts";
import { type Linked, linked } from "./linked.ts";

/** The most members that intervals are written out to. They take about 20 bytes each. */
export const MAX_WRITTEN_OUT = 2 ** 25;

export interface Compiled extends Numbering {
  readonly system: Linked;
  /** The caller's numbers for the fixed colours 1 and up. */
  readonly numbers: readonly number[];
}

/** The points of some demands, the sum of their sizes on those points, and a way to list them as sets. */
interface Listed {
  readonly numbering: Numbering;
  readonly members: number;
  collect(collector: SetCollector): void;
}

function listedSets({ sets }: Sets, kept: readonly LinePlans[]): Listed {
  const coordinate = pointsIn(
    kept.length > 0 ? sets.concat(kept.map(([{ point }]) => Array.from(point))) : sets,
  );
  return {
    numbering: { coordinate, lastCoordinate: coordinate, lineStart: Int32Array.of(0, coordinate.length) },
    members: sets.reduce((sum, set) => sum + set.length, 0),
    collect(collector) {
      const rank = ranking(coordinate);
      for (const set of sets) collector.addSet(set, rank);
    },
  };
}

function listedRuns({ lines, count }: Runs, kept: readonly LinePlans[], keep: number): Listed {
  // An interval of its own keeps a point from being dropped by the reduction.
  const singles = (line: number): Interval[] =>
    kept.flatMap((plans) => Array.from(plans[line].point, (point): Interval => [point, point]));
  const keeping = {
    lines: lines.map(({ intervals }, line) => ({ intervals: intervals.concat(singles(line)) })),
    k: keep,
  };
  if (reducedSize(keeping) > MAX_WRITTEN_OUT / 4) throw tooLarge(MAX_WRITTEN_OUT);
  const { graph: _, ...numbering } = reduce(keeping);
  const { coordinate, lineStart } = numbering;
  const runs = new Int32Array(2 * count);
  let [at, members] = [0, 0];
  for (const [line, { intervals }] of lines.entries()) {
    const own = coordinate.subarray(lineStart[line], lineStart[line + 1]);
    for (const [from, to] of intervals) {
      runs[at++] = lineStart[line] + countBelow(own, from);
      runs[at++] = lineStart[line] + countBelow(own, to + 1);
      members += runs[at - 1] - runs[at - 2];
    }
  }
  const collect = (collector: SetCollector): void => {
    for (let run = 0; run < runs.length; run += 2) {
      for (let point = runs[run]; point < runs[run + 1]; point++) collector.add(point);
      collector.close();
    }
  };
  return { numbering, members, collect };
}

export function tooLarge(limit: number): SizeError {
  return new SizeError(notice("tooManyWrittenOut", { limit }), { field: "members" });
}

/**
 * A problem as sets, with the fixed points and those of the `plans` among their points. Intervals also have `keep`
 * points between neighbouring ends. If their sizes then add up to more than `limit`, there is only the numbering.
 */
export function compileSets(
  problem: Problem,
  plans: readonly (LinePlans | undefined)[],
  keep = problem.k,
  limit = MAX_WRITTEN_OUT,
): Compiled | (Numbering & { readonly system?: undefined }) {
  const [demands, given] = [demandsToServe(problem), fixedIn(problem)];
  const kept = [given, ...plans].filter((plan) => plan !== undefined);
  const { numbering, members, collect } =
    demands.noun === "set" ? listedSets(demands, kept) : listedRuns(demands, kept, keep);
  if (demands.noun === "interval" && members > limit) return numbering;
  const collector = new SetCollector(demands.count, members);
  collect(collector);
  const { colours: fixed, numbers = [] } = given ? renumbered(numbersOf(numbering, given, FREE)) : {};
  const system = linked(collector.system(numbering.coordinate.length, problem.k, fixed), collector.members);
  return { ...numbering, system, numbers };
}
