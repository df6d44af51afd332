// From an instance of either kind to the system of sets that the engines read.

import { type Reduction, reduce, reducedSize } from "../../intervals/reduction.ts";
import { linesToServe } from "../../problem/colour-all.ts";
import { SizeError } from "../../problem/input-error.ts";
import {
  type ColouredPoint,
  type Instance,
  type Interval,
  type Line,
  linesOf,
  type PointSet,
} from "../../problem/instance.ts";
import { planByLine } from "../../problem/plan.ts";
import { countBelow, pointsIn, ranking } from "../../problem/ranking.ts";
import { FREE, fixedInOrder, SetCollector } from "../../problem/set-system.ts";
import { notice } from "../../words/notice.ts";
import { numbersOf } from "../listing.ts";
import { type Linked, linked } from "./incidence.ts";

/** The most members that intervals are written out to. They take about 20 bytes each. */
export const MAX_WRITTEN_OUT = 2 ** 25;

export interface Compiled extends Omit<Reduction, "graph"> {
  readonly system: Linked;
  /** The caller's numbers for the fixed colours 1 and up. */
  readonly numbers: readonly number[];
}

/** Lists of points that must be among the system's. */
type Lists = readonly (readonly ColouredPoint[] | undefined)[];

function finish(instance: Instance, numbering: Omit<Reduction, "graph">, collector: SetCollector): Compiled {
  const given = instance.fixed?.length
    ? numbersOf(linesOf(instance), numbering, instance.fixed, FREE)
    : undefined;
  const { fixed, numbers = [] } = given ? fixedInOrder(given) : {};
  const { coordinate, lastCoordinate, lineStart } = numbering;
  const system = linked(collector.system(coordinate.length, instance.k ?? 1, fixed), collector.members);
  return { system, numbers, coordinate, lastCoordinate, lineStart };
}

const memberCount = (sets: readonly PointSet[]): number => sets.reduce((sum, set) => sum + set.length, 0);

export function compileSets(instance: Instance, lists: Lists): Compiled {
  const { sets = [], masts, colourAll } = instance;
  const toColour = colourAll ? (masts?.map((_, mast) => mast + 1) ?? Array.from(pointsIn(sets))) : [];
  const inSets = pointsIn(sets);
  const others = [toColour, ...lists.map((list = []) => list.map(({ point }) => point))];
  const coordinate = others.some(({ length }) => length > 0)
    ? pointsIn([Array.from(inSets), ...others])
    : inSets;
  const rank = ranking(coordinate);
  const collector = new SetCollector(sets.length + toColour.length, memberCount(sets) + toColour.length);
  for (const set of sets) {
    for (let index = 0; index < set.length; index++) collector.add(rank(set[index]));
    collector.close();
  }
  for (const point of toColour) {
    collector.add(rank(point));
    collector.close();
  }
  return finish(
    instance,
    { coordinate, lastCoordinate: coordinate, lineStart: Int32Array.of(0, coordinate.length) },
    collector,
  );
}

/** The lines, with an interval that keeps each listed point from being dropped by a reduction. */
function linesKeeping(lines: readonly Line[], lists: Lists): Line[] {
  const plans = lists.map((list = []) => planByLine(lines, list, "current"));
  return lines.map(({ intervals }, line) => ({
    intervals: intervals.concat(
      plans.flatMap((plan) => Array.from(plan[line].point, (point): Interval => [point, point])),
    ),
  }));
}

/** The points of a valid instance of intervals: the listed ones, and `keep` between neighbouring ends. */
export class WrittenOut {
  readonly numbering: Omit<Reduction, "graph">;
  /** The sum of the intervals' sizes on these points. */
  readonly members: number = 0;
  private readonly instance: Instance;
  private readonly runs: Int32Array;

  constructor(instance: Instance, lists: Lists, keep: number) {
    const lines = linesToServe(instance);
    const kept = { lines: linesKeeping(lines, lists), k: keep };
    if (reducedSize(kept) > MAX_WRITTEN_OUT / 4) throw tooLarge();
    const { coordinate, lastCoordinate, lineStart } = reduce(kept);
    this.instance = instance;
    this.numbering = { coordinate, lastCoordinate, lineStart };
    this.runs = new Int32Array(2 * lines.reduce((sum, { intervals }) => sum + intervals.length, 0));
    let at = 0;
    for (const [line, { intervals }] of lines.entries()) {
      const own = coordinate.subarray(lineStart[line], lineStart[line + 1]);
      for (const [from, to] of intervals) {
        this.runs[at++] = lineStart[line] + countBelow(own, from);
        this.runs[at++] = lineStart[line] + countBelow(own, to + 1);
        this.members += this.runs[at - 1] - this.runs[at - 2];
      }
    }
  }

  /** Each interval as the set of its points. Throws a `SizeError` past `limit` members. */
  compile(limit: number): Compiled {
    const { runs } = this;
    if (this.members > limit) throw tooLarge(limit);
    const collector = new SetCollector(runs.length / 2, this.members);
    for (let at = 0; at < runs.length; at += 2) {
      for (let point = runs[at]; point < runs[at + 1]; point++) collector.add(point);
      collector.close();
    }
    return finish(this.instance, this.numbering, collector);
  }
}

function tooLarge(limit = MAX_WRITTEN_OUT): SizeError {
  return new SizeError(notice("tooManyWrittenOut", { limit }), { field: "members" });
}
