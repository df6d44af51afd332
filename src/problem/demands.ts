// What a plan has to serve. Each demand is some points, and needs min(k, their number) colours that occur in it
// exactly once. The points of a run are neighbours, and there may be too many to list.

import { notice } from "../words/notice.ts";
import { InputError, SizeError } from "./input-error.ts";
import {
  type Instance,
  type Interval,
  type Line,
  linesOf,
  onLine,
  type PointSet,
} from "./instance/instance.ts";
import { distinctPoints, pointsIn } from "./numbered/ranking.ts";
import { lengthOfRuns, mergedRuns, pointsOfRuns, runsOfPoints } from "./numbered/runs.ts";
import { Spots } from "./spots.ts";

export type Demand = { readonly interval: Interval; readonly line?: string } | { readonly set: PointSet };

export type RunLine = Pick<Line, "name" | "intervals">;

/** The most points that can each be made a run of their own. */
export const MAX_SINGLE_RUNS = 2 ** 22;

export class Runs {
  readonly noun = "interval";
  readonly lines: readonly RunLine[];

  constructor(lines: readonly RunLine[]) {
    this.lines = lines;
  }

  get count(): number {
    return this.lines.reduce((sum, { intervals }) => sum + intervals.length, 0);
  }

  get leastSize(): number {
    let least = Infinity;
    for (const { intervals } of this.lines)
      for (const run of intervals) least = Math.min(least, run[1] - run[0] + 1);
    return least;
  }

  *[Symbol.iterator](): Generator<Demand> {
    for (const line of this.lines) for (const interval of line.intervals) yield { interval, ...onLine(line) };
  }

  /** `keeps` is asked about each in order. */
  filter(keeps: () => boolean): Runs {
    return new Runs(this.lines.map(({ name, intervals }) => ({ name, intervals: intervals.filter(keeps) })));
  }

  /** The points of a line that are in some demand, as disjoint runs in order. */
  pointsOn(line: number): Interval[] {
    return mergedRuns(this.lines[line].intervals);
  }

  /** With one more demand for each of these points by itself. */
  withSingles(runs: readonly (readonly Interval[])[]): Runs {
    if (lengthOfRuns(runs) > MAX_SINGLE_RUNS)
      throw new SizeError(notice("tooManyToColour", { limit: MAX_SINGLE_RUNS }), { field: "colourAll" });
    const singles = (line: number): Interval[] => pointsOfRuns(runs[line]).map((point) => [point, point]);
    return new Runs(
      this.lines.map(({ name, intervals }, line) => ({ name, intervals: intervals.concat(singles(line)) })),
    );
  }
}

/** The points of all sets are numbered together, as those of one line are. It has the methods of `Runs`. */
export class Sets {
  readonly noun = "set";
  readonly sets: readonly PointSet[];

  constructor(sets: readonly PointSet[]) {
    this.sets = sets;
  }

  get count(): number {
    return this.sets.length;
  }

  get leastSize(): number {
    return this.sets.reduce((least, { length }) => Math.min(least, length), Infinity);
  }

  *[Symbol.iterator](): Generator<Demand> {
    for (const set of this.sets) yield { set: distinctPoints(set) };
  }

  filter(keeps: () => boolean): Sets {
    return new Sets(this.sets.filter(keeps));
  }

  pointsOn(): Interval[] {
    return runsOfPoints(pointsIn(this.sets));
  }

  withSingles([runs]: readonly (readonly Interval[])[]): Sets {
    return new Sets(this.sets.concat(pointsOfRuns(runs).map((point) => [point])));
  }
}

export type Demands = Runs | Sets | Spots;

export function demandsOf(instance: Instance): Demands {
  if (instance.spots) return new Spots(instance.spots, instance);
  return instance.sets ? new Sets(instance.sets) : new Runs(linesOf(instance));
}

/** The lines of an instance of intervals. Refuses one of sets: `what` completes "… exists for intervals only". */
export function runsOf(instance: Instance, what: string): readonly RunLine[] {
  const field = instance.spots ? "spots" : instance.sets && "sets";
  if (field) throw new InputError(notice("needsIntervals", { what, field }), { field });
  return linesOf(instance);
}

export function pointCount(demand: Demand): number {
  return "set" in demand ? demand.set.length : demand.interval[1] - demand.interval[0] + 1;
}
