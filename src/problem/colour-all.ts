// `colourAll` asks no new question: a point has a colour exactly when the interval, or the set, of that point
// alone is served. So engines and proofs see it as one more interval or set for each point.

import { notice } from "../words/notice.ts";
import { SizeError } from "./input-error.ts";
import { type Instance, type Interval, type Line, linesOf, type PointSet } from "./instance.ts";
import { pointsIn } from "./ranking.ts";

/** The most points that `colourAll` can list. */
const MAX_POINTS = 2 ** 22;

/** The points of a line that `colourAll` colours, as disjoint runs in order. */
export function runsToColour({ intervals, masts }: Line, sets?: readonly PointSet[]): Interval[] {
  if (masts) return masts.length > 0 ? [[1, masts.length]] : [];
  const runs: [number, number][] = [];
  const add = (from: number, to: number): void => {
    const last = runs.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else runs.push([from, to]);
  };
  if (sets) for (const point of pointsIn(sets)) add(point, point);
  else for (const [from, to] of intervals.toSorted((a, b) => a[0] - b[0])) add(from, to);
  return runs;
}

/** How many points `colourAll` colours in a valid instance. */
export function pointsToColour(instance: Instance): number {
  let count = 0;
  for (const line of linesOf(instance))
    for (const [from, to] of runsToColour(line, instance.sets)) count += to - from + 1;
  return count;
}

/** The lines of a valid instance of intervals, with an interval for each point if `colourAll` is set. */
export function linesToServe(instance: Instance): readonly Line[] {
  const lines = linesOf(instance);
  if (!instance.colourAll) return lines;
  if (pointsToColour(instance) > MAX_POINTS) {
    throw new SizeError(notice("tooManyToColour", { limit: MAX_POINTS }), { field: "colourAll" });
  }
  return lines.map((line) => {
    const intervals = [...line.intervals];
    for (const [from, to] of runsToColour(line))
      for (let point = from; point <= to; point++) intervals.push([point, point]);
    return { ...line, intervals };
  });
}
