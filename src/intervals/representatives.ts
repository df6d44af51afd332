import { runsOf } from "../problem/demands.ts";
import { InputError } from "../problem/input-error.ts";
import { type ColouredPoint, type Instance, type Interval, onLine } from "../problem/instance/instance.ts";
import { ranking } from "../problem/numbered/ranking.ts";
import { planByLine, sameColourNeighbours } from "../problem/plan.ts";
import { notice } from "../words/notice.ts";

/** An interval and the min(k, size) points whose colours serve it. */
export interface Represented {
  readonly interval: Interval;
  readonly line?: string;
  readonly points: readonly number[];
}

/** A line's distinct intervals, by right end and then left end. */
export function distinctIntervals(intervals: readonly Interval[]): Interval[] {
  return intervals
    .toSorted((a, b) => a[1] - b[1] || a[0] - b[0])
    .filter(
      ([from, to], index, all) => index === 0 || from !== all[index - 1][0] || to !== all[index - 1][1],
    );
}

/** `representatives`, one interval at a time, for callers that do not want them all in memory. */
export function* eachRepresented(
  instance: Instance,
  colouring: readonly ColouredPoint[],
): Generator<Represented> {
  const lines = runsOf(instance, "This choice of representatives");
  for (const [index, plan] of planByLine(lines, colouring).entries()) {
    const rank = ranking(plan.point);
    const { previous } = sameColourNeighbours(plan);
    // The entries that are the latest of their colour so far, linked in order. Only they can be unique.
    const earlier = Int32Array.from(previous, (_, entry) => entry - 1);
    const later = Int32Array.from(previous, (_, entry) => entry + 1);
    let read = 0;
    for (const interval of distinctIntervals(lines[index].intervals)) {
      const [from, to] = interval;
      for (const after = rank(to + 1); read < after; read++) {
        const outdated = previous[read];
        if (outdated < 0) continue;
        earlier[later[outdated]] = earlier[outdated];
        if (earlier[outdated] >= 0) later[earlier[outdated]] = later[outdated];
      }
      const first = rank(from);
      const needed = Math.min(instance.k ?? 1, to - from + 1);
      const points: number[] = [];
      for (let entry = read - 1; entry >= first && points.length < needed; entry = earlier[entry]) {
        if (previous[entry] < first) points.push(plan.point[entry]);
      }
      if (points.length < needed) {
        throw new InputError(notice("intervalUnserved", { from, to, count: points.length, needed }), {
          field: "colouring",
        });
      }
      yield { interval, ...onLine(lines[index]), points: points.reverse() };
    }
  }
}

/**
 * For each distinct interval, the rightmost min(k, size) points whose colours are unique in it.
 *
 * @example
 * representatives({ intervals: [[1, 4]] }, [{ point: 2, colour: 1 }]); // [{ interval: [1, 4], points: [2] }]
 */
export function representatives(instance: Instance, colouring: readonly ColouredPoint[]): Represented[] {
  return [...eachRepresented(instance, colouring)];
}
