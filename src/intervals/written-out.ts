// Demands of either kind as sets, on points that are numbered once across all lines.

import type { Demands, Runs } from "../problem/demands.ts";
import { SizeError } from "../problem/input-error.ts";
import type { Interval, PointSet } from "../problem/instance/instance.ts";
import { countBelow, pointsIn, ranking } from "../problem/numbered/ranking.ts";
import type { SetCollector } from "../problem/numbered/set-system.ts";
import type { LinePlans } from "../problem/plan.ts";
import { notice } from "../words/notice.ts";
import type { Numbering } from "./reduction.ts";
import { reduce, reducedSize } from "./reduction.ts";

/** The most members that intervals are written out to. They take about 20 bytes each. */
export const MAX_WRITTEN_OUT = 2 ** 25;

/** Points that get a number whether or not a demand needs them, line by line. */
export type Kept = readonly { readonly point: ArrayLike<number> }[];

/** Takes sets, as `SetCollector` does. */
export interface SetSink extends Pick<SetCollector, "add" | "close"> {
  addSet(set: PointSet, numberOf: (point: number) => number): void;
}

/** The points of some demands, the sum of their sizes on those points, and a way to list them as sets. */
interface Listed {
  readonly numbering: Numbering;
  readonly members: number;
  collect(collector: SetSink): void;
}

/** The numbering of some distinct points in order, on one line. */
export function numberingOf(coordinate: Float64Array): Numbering {
  return { coordinate, lastCoordinate: coordinate, lineStart: Int32Array.of(0, coordinate.length) };
}

function listedSets(sets: readonly PointSet[], kept: readonly Kept[]): Listed {
  const coordinate = pointsIn(
    kept.length > 0 ? sets.concat(kept.map(([{ point }]) => Array.from(point))) : sets,
  );
  return {
    numbering: numberingOf(coordinate),
    members: sets.reduce((sum, set) => sum + set.length, 0),
    collect(collector) {
      const rank = ranking(coordinate);
      for (const set of sets) collector.addSet(set, rank);
    },
  };
}

function listedRuns({ lines, count }: Runs, kept: readonly Kept[], keep: number): Listed {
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
  const collect = (collector: SetSink): void => {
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

/** Intervals have `keep` points between neighbouring ends. */
export function writtenOut(demands: Demands, kept: readonly Kept[], keep: number): Listed {
  return demands.noun === "interval" ? listedRuns(demands, kept, keep) : listedSets(demands.sets, kept);
}

/** The number that a plan gives each point, and `unlisted` where it gives none. Other points are passed over. */
export function numbersOf(
  { coordinate, lineStart }: Numbering,
  plans: LinePlans,
  unlisted = 0,
): Float64Array {
  const numbers = new Float64Array(coordinate.length).fill(unlisted);
  for (const [index, { point, colour }] of plans.entries()) {
    const own = coordinate.subarray(lineStart[index], lineStart[index + 1]);
    for (let entry = 0; entry < point.length; entry++) {
      const place = countBelow(own, point[entry]);
      if (own[place] === point[entry]) numbers[lineStart[index] + place] = colour[entry];
    }
  }
  return numbers;
}

/** The number of a point, or if it has none, that of the next on its line that does. */
export function numberIn({ coordinate, lineStart }: Numbering, line: number, point: number): number {
  return countBelow(coordinate, point, lineStart[line], lineStart[line + 1]);
}
