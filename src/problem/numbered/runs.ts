import type { Interval } from "../instance/instance.ts";

/** The points of some runs, as disjoint runs in order. */
export function mergedRuns(runs: readonly Interval[]): Interval[] {
  const found: [number, number][] = [];
  for (const [from, to] of runs.toSorted((a, b) => a[0] - b[0])) {
    const last = found.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else found.push([from, to]);
  }
  return found;
}

export function pointsOfRuns(runs: readonly Interval[]): number[] {
  const points: number[] = [];
  for (const [from, to] of runs) for (let point = from; point <= to; point++) points.push(point);
  return points;
}

/** Some points as disjoint runs in order. */
export function runsOfPoints(points: ArrayLike<number>): Interval[] {
  return mergedRuns(Array.from(points, (point) => [point, point]));
}

/** The sizes of some runs, added up over all lines. */
export function lengthOfRuns(runs: readonly (readonly Interval[])[]): number {
  return runs.flat().reduce((sum, [from, to]) => sum + to - from + 1, 0);
}
