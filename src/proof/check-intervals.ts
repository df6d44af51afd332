// The definition on intervals, in time that does not grow with their lengths.

import type { RunLine } from "../problem/demands.ts";
import { type Interval, onLine } from "../problem/instance/instance.ts";
import { ranking } from "../problem/numbered/ranking.ts";
import { type LinePlan, sameColourNeighbours } from "../problem/plan.ts";

/** An interval that a plan fails. */
export interface IntervalViolation {
  readonly kind: "interval";
  readonly interval: Interval;
  readonly line?: string;
  /** How many unique colours it needs, and how many it has. */
  readonly needed: number;
  readonly unique: number;
  /** The colours that occur in it more than once. */
  readonly clashes: readonly number[];
  /** Set when the search for clashes stopped before the interval's end, so that there may be more. */
  readonly clashesTruncated?: true;
}

/** Coloured points read in search of clashes, shared equally among the failing intervals of a plan. */
const CLASH_SEARCH = 2_000_000;

/** An interval that fails. It holds the entries of a plan from `first` up to, not including, `after`. */
interface Shortfall {
  readonly index: number;
  readonly first: number;
  readonly after: number;
  readonly needed: number;
  readonly unique: number;
}

/**
 * Counts the colours that occur once in each interval. Reading left to right, a colour's latest point
 * counts +1 and the one before it −1, so a sum from any left end is 1 exactly when the colour occurs once.
 * A Fenwick tree keeps those sums, which makes long intervals as cheap as short ones.
 */
function shortfalls(
  intervals: readonly Interval[],
  k: number,
  plan: LinePlan,
  previous: Int32Array,
): Shortfall[] {
  const size = previous.length;
  const tree = new Int32Array(size + 1);
  const add = (entry: number, amount: number): void => {
    for (let node = entry + 1; node > 0; node -= node & -node) tree[node] += amount;
  };
  const rank = ranking(plan.point);
  // The intervals that end just before each entry, as linked lists.
  const endingBefore = new Int32Array(size + 1).fill(-1);
  const link = new Int32Array(intervals.length);
  for (let index = 0; index < intervals.length; index++) {
    const after = rank(intervals[index][1] + 1);
    link[index] = endingBefore[after];
    endingBefore[after] = index;
  }
  const found: Shortfall[] = [];
  for (let after = 0; after <= size; after++) {
    for (let index = endingBefore[after]; index >= 0; index = link[index]) {
      const first = rank(intervals[index][0]);
      const needed = Math.min(k, intervals[index][1] - intervals[index][0] + 1);
      let unique = 0;
      for (let node = first + 1; node <= after; node += node & -node) unique += tree[node];
      if (unique < needed) found.push({ index, first, after, needed, unique });
    }
    if (after === size) break;
    add(after, 1);
    if (previous[after] < 0) continue;
    add(previous[after], -2);
    add(previous[previous[after]], 1);
  }
  return found.sort((a, b) => a.index - b.index);
}

/** The intervals of a line that fail. `share` is the line's part of the whole plan. */
export function checkIntervals(line: RunLine, k: number, plan: LinePlan, share: number): IntervalViolation[] {
  const { previous, next } = sameColourNeighbours(plan);
  const failing = shortfalls(line.intervals, k, plan, previous);
  const searched = Math.ceil((CLASH_SEARCH * share) / failing.length) + 8;
  return failing.map(({ index, first, after, needed, unique }) => {
    const stop = Math.min(after, first + searched);
    const clashes: number[] = [];
    for (let entry = first; entry < stop; entry++) {
      if (previous[entry] < first && next[entry] < after) clashes.push(plan.colour[entry]);
    }
    return {
      kind: "interval",
      interval: line.intervals[index],
      ...onLine(line),
      needed,
      unique,
      clashes: clashes.sort((a, b) => a - b),
      ...(stop < after && { clashesTruncated: true }),
    };
  });
}
