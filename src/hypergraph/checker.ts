// The definition, applied to the caller's own intervals: each must hold min(k, its size) colours that
// occur in it exactly once. Nothing here knows of the reduction or of any engine.

import { runStarts } from "./hypergraph.ts";
import { type Instance, type Interval, type Line, linesOf, onLine } from "./instance.ts";
import { type LinePlan, planByLine, sameColourNeighbours } from "./plan.ts";
import { ranking } from "./ranking.ts";
import type { ColouredPoint } from "./result.ts";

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

/** An interval holds the entries of a plan from `first` up to, not including, `after`. */
interface Held {
  readonly first: Int32Array;
  readonly after: Int32Array;
}

function entriesHeld(intervals: readonly Interval[], plan: LinePlan): Held {
  const rank = ranking(plan.point);
  const first = new Int32Array(intervals.length);
  const after = new Int32Array(intervals.length);
  for (let index = 0; index < intervals.length; index++) {
    first[index] = rank(intervals[index][0]);
    after[index] = rank(intervals[index][1] + 1);
  }
  return { first, after };
}

/**
 * The number of colours that occur once in each interval. Reading left to right, a colour's latest point
 * counts +1 and the one before it −1, so a sum from any left end is 1 exactly when the colour occurs once.
 * A Fenwick tree keeps those sums, which makes long intervals as cheap as short ones.
 */
function uniqueCounts({ first, after }: Held, previous: Int32Array): Int32Array {
  const size = previous.length;
  const tree = new Int32Array(size + 1);
  const add = (entry: number, amount: number): void => {
    for (let node = entry + 1; node > 0; node -= node & -node) tree[node] += amount;
  };
  const slot = runStarts(after, size + 1);
  const order = new Int32Array(after.length);
  for (let index = 0; index < after.length; index++) order[slot[after[index]]++] = index;
  const counts = new Int32Array(after.length);
  for (let position = 0, read = 0; position < order.length; position++) {
    const index = order[position];
    for (; read < after[index]; read++) {
      add(read, 1);
      if (previous[read] < 0) continue;
      add(previous[read], -2);
      add(previous[previous[read]], 1);
    }
    for (let node = first[index] + 1; node <= read; node += node & -node) counts[index] += tree[node];
  }
  return counts;
}

function checkLine(line: Line, k: number, plan: LinePlan, share: number): IntervalViolation[] {
  const held = entriesHeld(line.intervals, plan);
  const { previous, next } = sameColourNeighbours(plan);
  const unique = uniqueCounts(held, previous);
  const needed = (index: number): number =>
    Math.min(k, line.intervals[index][1] - line.intervals[index][0] + 1);
  const failing: number[] = [];
  for (let index = 0; index < unique.length; index++)
    if (unique[index] < k && unique[index] < needed(index)) failing.push(index);
  const searched = Math.ceil((CLASH_SEARCH * share) / failing.length) + 8;
  return failing.map((index) => {
    const [first, after] = [held.first[index], held.after[index]];
    const stop = Math.min(after, first + searched);
    const clashes: number[] = [];
    for (let entry = first; entry < stop; entry++) {
      if (previous[entry] < first && next[entry] < after) clashes.push(plan.colour[entry]);
    }
    return {
      kind: "interval",
      interval: line.intervals[index],
      ...onLine(line),
      needed: needed(index),
      unique: unique[index],
      clashes: clashes.sort((a, b) => a - b),
      ...(stop < after && { clashesTruncated: true }),
    };
  });
}

/**
 * Every interval of a valid instance that a colouring fails.
 *
 * @example
 * checkColouring({ intervals: [[1, 2]] }, [{ point: 1, colour: 1 }]); // []
 */
export function checkColouring(instance: Instance, colouring: readonly ColouredPoint[]): IntervalViolation[] {
  const lines = linesOf(instance);
  return planByLine(lines, colouring).flatMap((plan, index) =>
    checkLine(lines[index], instance.k ?? 1, plan, plan.point.length / Math.max(1, colouring.length)),
  );
}
