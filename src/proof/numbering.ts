// From what lies inside a bottleneck to the numbered points and the family that a formula is built on.

import { hypergraphOf } from "../intervals/hypergraph.ts";
import { reduce } from "../intervals/reduction.ts";
import type { Interval } from "../problem/instance/instance.ts";
import { countBelow } from "../problem/numbered/ranking.ts";
import { FREE, fixedAmong, SetCollector } from "../problem/numbered/set-system.ts";
import type { Inside } from "./bottleneck.ts";
import { type Family, familyOfIntervals, familyOfSets, type Naming } from "./formula.ts";

/**
 * Intervals whose reduction keeps enough points to decide whether `count` colours suffice. With no point fixed
 * that is k between neighbouring ends. Otherwise it is `count`, since a colour that occurs twice among points
 * that are alike serves nothing.
 */
export function reducible(
  inside: Inside & { intervals: readonly Interval[] },
  count: number,
): { intervals: readonly Interval[]; k: number } {
  const { intervals, k, fixed } = inside;
  const from = intervals.reduce((least, interval) => Math.min(least, interval[0]), Infinity);
  const to = intervals.reduce((greatest, interval) => Math.max(greatest, interval[1]), 0);
  const singles = [...fixed.keys()]
    .filter((point) => point >= from && point <= to)
    .map((point): Interval => [point, point]);
  return singles.length === 0
    ? { intervals, k }
    : { intervals: intervals.concat(singles), k: Math.max(k, count) };
}

/** The points that a formula with `count` colours cannot do without, in order. */
export function pointsThatMatter(inside: Inside, count: number): readonly number[] {
  return inside.sets ? inside.points : Array.from(reduce(reducible(inside, count)).coordinate);
}

/** The formula's point p is `points[p]`. They include all that matter, and for intervals they are in order. */
export function familyOn(inside: Inside, points: readonly number[]): Family {
  const { k, sets } = inside;
  const fixed = fixedAmong(points.map((point) => inside.fixed.get(point) ?? FREE));
  if (!sets) {
    const left = Int32Array.from(inside.intervals, ([from]) => countBelow(points, from));
    const right = Int32Array.from(inside.intervals, ([, to]) => countBelow(points, to + 1) - 1);
    return familyOfIntervals(hypergraphOf(points.length, k, left, right), fixed);
  }
  const numberOf = new Map(points.map((point, index) => [point, index]));
  const collector = new SetCollector(
    sets.length,
    sets.reduce((sum, set) => sum + set.length, 0),
  );
  for (const set of sets) collector.addSet(set, (point) => numberOf.get(point) ?? 0);
  return familyOfSets(collector.system(points.length, k, fixed));
}

/** The family and the naming of the formula on the points of `order`, and the points by their numbers in it. */
export function formulaOn(
  inside: Inside,
  order: readonly number[],
  around: number,
): { family: Family; naming: Naming; points: readonly number[] } {
  const points = inside.sets ? order : order.toSorted((a, b) => a - b);
  const numbers = new Map(points.map((point, index) => [point, index]));
  return {
    family: familyOn(inside, points),
    naming: { order: order.map((point) => numbers.get(point) ?? 0), around },
    points,
  };
}
