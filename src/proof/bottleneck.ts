// What lies inside a bottleneck. It may come from anyone, so its fields are validated here.

import type { Runs } from "../problem/demands.ts";
import type { Stretch } from "../problem/geography/coverage.ts";
import { wrongField } from "../problem/input-error.ts";
import type { Interval, PointSet } from "../problem/instance/instance.ts";
import { distinctPoints, ranking } from "../problem/numbered/ranking.ts";
import { demandsToServe, fixedIn, type Problem } from "../problem/problem.ts";
import type { Bottleneck } from "../problem/result.ts";
import { isRecord, isWhole } from "../problem/values.ts";

/** The part of an instance that a proof may rely on. `colourAll` shows in it as a member for each point. */
export type Inside = {
  readonly k: number;
  /** The index of its line. */
  readonly line: number;
  /** The colour of each fixed point on the bottleneck's line. */
  readonly fixed: ReadonlyMap<number, number>;
} & (
  | { readonly intervals: readonly Interval[]; readonly sets?: undefined }
  | { readonly sets: readonly PointSet[]; readonly points: PointSet; readonly intervals?: undefined }
);

function pointList(value: unknown, field: string): PointSet {
  if (!Array.isArray(value)) throw wrongField(field, "a list of points", value);
  const bad = value.findIndex((point) => !isWhole(point));
  if (bad >= 0) throw wrongField(`${field}[${bad}]`, "a whole number", value[bad]);
  if (distinctPoints(value).length < value.length)
    throw wrongField(field, "a list with no point twice", value);
  return value;
}

function fixedOn(problem: Problem, line: number): Map<number, number> {
  const { point = [], colour = [] } = fixedIn(problem)?.[line] ?? {};
  return new Map(Array.from(point, (at, entry) => [at, colour[entry]]));
}

/** The sets within some points, which are in order. Each has its points distinct and in order. */
function setsWithin(sets: readonly PointSet[], points: PointSet): PointSet[] {
  const sorted = Float64Array.from(points);
  const rank = ranking(sorted);
  const [least, greatest] = [points[0], points[points.length - 1]];
  const isInside = (point: number): boolean =>
    point >= least && point <= greatest && sorted[rank(point)] === point;
  return sets.filter((set) => set.length > 0 && set.every(isInside)).map(distinctPoints);
}

/** The sets that are runs in an order of their points, as intervals of its places. */
function runsIn(order: PointSet, sets: readonly PointSet[]): Interval[] {
  const placeOf = new Map(order.map((point, index) => [point, index + 1]));
  return sets.flatMap((set): Interval[] => {
    let [from, to] = [order.length, 0];
    for (const point of set) {
      const place = placeOf.get(point) ?? 0;
      [from, to] = [Math.min(from, place), Math.max(to, place)];
    }
    return to - from + 1 === set.length ? [[from, to]] : [];
  });
}

/** The ends of the bottleneck, or of a further stretch of it, which messages call `field`. */
export function windowOf(stretch: Stretch, field = "bottleneck"): Interval {
  if (!isRecord(stretch)) throw wrongField(field, "an object {from, to, by}", stretch);
  const { from, to } = stretch;
  if (!isWhole(from)) throw wrongField(`${field}.from`, "a whole number", from);
  if (!isWhole(to, from)) throw wrongField(`${field}.to`, `a whole number of at least ${from}`, to);
  return [from, to];
}

export function lineOfStretch({ lines }: Runs, { line: wanted }: Stretch, field = "bottleneck"): number {
  const line =
    lines.length === 1 && wanted === undefined ? 0 : lines.findIndex(({ name }) => name === wanted);
  if (line < 0) throw wrongField(`${field}.line`, "a line of the instance", wanted);
  return line;
}

/** For sets, in order. */
export function pointsOfBottleneck(bottleneck: Bottleneck): PointSet {
  const [from, to] = windowOf(bottleneck);
  const points = distinctPoints(pointList(bottleneck.points, "bottleneck.points"));
  return points.filter((point) => point >= from && point <= to);
}

/** What a bottleneck holds. Throws an `InputError` if it is no part of the problem. */
export function insideOf(problem: Problem, bottleneck: Bottleneck): Inside {
  const [from, to] = windowOf(bottleneck);
  const { k } = problem;
  const demands = demandsToServe(problem);
  if (demands.noun === "set") {
    const points = pointsOfBottleneck(bottleneck);
    const sets = setsWithin(demands.sets, points);
    if (bottleneck.order === undefined) return { k, line: 0, sets, points, fixed: fixedOn(problem, 0) };
    const order = pointList(bottleneck.order, "bottleneck.order");
    const listed = new Set(order);
    return {
      k,
      line: 0,
      intervals: runsIn(
        order,
        sets.filter((set) => set.every((point) => listed.has(point))),
      ),
      fixed: new Map(),
    };
  }
  const line = lineOfStretch(demands, bottleneck);
  const intervals = demands.lines[line].intervals.filter(
    (interval) => interval[0] >= from && interval[1] <= to,
  );
  return { k, line, intervals, fixed: fixedOn(problem, line) };
}

/**
 * What a nesting step's own search is about. The nesting argument counts the colours that a window shows, which those
 * fixed elsewhere do not add to.
 */
export function insideWindow(inside: Inside, [from, to]: Interval): Inside {
  const intervals = (inside.intervals ?? []).filter((interval) => interval[0] >= from && interval[1] <= to);
  return { k: inside.k, line: inside.line, intervals, fixed: new Map() };
}
