// Between neighbouring interval ends all points are alike, and k of them are enough. So the cost of an
// instance depends on its number of intervals and not on its coordinates.

import { runsOf } from "../problem/demands.ts";
import { SizeError } from "../problem/input-error.ts";
import type { Instance, Interval } from "../problem/instance/instance.ts";
import { boundaries, ranking } from "../problem/numbered/ranking.ts";
import { notice } from "../words/notice.ts";
import { type Hypergraph, hypergraphOf, longestSize } from "./hypergraph.ts";

/** The most points that an instance may keep after reduction. */
const MAX_REDUCED_POINTS = 2 ** 24;

/** An instance's lines laid end to end as one hypergraph, and the way back to the caller's coordinates. */
export interface Reduction {
  readonly graph: Hypergraph;
  /** The caller's coordinate of each point. */
  readonly coordinate: Float64Array;
  /** The last coordinate that each point stands for: its own, or that of the last one dropped after it. */
  readonly lastCoordinate: Float64Array;
  /** Line i holds the points from `lineStart[i]` up to, not including, `lineStart[i + 1]`. */
  readonly lineStart: Int32Array;
}

/** The problem's number for each point, line after line. */
export type Numbering = Omit<Reduction, "graph">;

/** Stretch s runs from `cuts[s]` up to `cuts[s + 1]`, and the stretches before it keep `kept[s]` points. */
interface Stretches {
  readonly cuts: Float64Array;
  readonly kept: Float64Array;
}

/** Cuts a line at its interval ends. Writes each interval's first stretch, and the one after its last. */
function stretchesOf(
  intervals: readonly Interval[],
  k: number,
  first: Int32Array,
  after: Int32Array,
): Stretches {
  const cuts = boundaries(intervals);
  const rank = ranking(cuts);
  const opened = new Int32Array(cuts.length);
  for (let index = 0; index < intervals.length; index++) {
    first[index] = rank(intervals[index][0]);
    after[index] = rank(intervals[index][1] + 1);
    opened[first[index]]++;
    opened[after[index]]--;
  }
  const kept = new Float64Array(Math.max(1, cuts.length));
  for (let stretch = 0, depth = 0; stretch + 1 < cuts.length; stretch++) {
    depth += opened[stretch];
    kept[stretch + 1] = kept[stretch] + (depth > 0 ? Math.min(k, cuts[stretch + 1] - cuts[stretch]) : 0);
  }
  return { cuts, kept };
}

/**
 * How many points a valid instance keeps after reduction, found without building them.
 *
 * @example
 * reducedSize({ intervals: [[1, 1e12]], k: 3 }); // 3
 */
export function reducedSize(instance: Instance): number {
  let size = 0;
  for (const { intervals } of runsOf(instance, "The reduction")) {
    const [first, after] = [new Int32Array(intervals.length), new Int32Array(intervals.length)];
    const { kept } = stretchesOf(intervals, instance.k ?? 1, first, after);
    size += kept[kept.length - 1];
  }
  return size;
}

/**
 * Reduces a valid instance. The optimum stays the same, and so does the LP's value.
 *
 * @example
 * reduce({ intervals: [[1, 1e12], [5, 9]] }).graph.points; // 3
 */
export function reduce(instance: Instance): Reduction {
  const k = instance.k ?? 1;
  const lines = runsOf(instance, "The reduction");
  const left = new Int32Array(lines.reduce((sum, line) => sum + line.intervals.length, 0));
  const right = new Int32Array(left.length);
  const lineStart = new Int32Array(lines.length + 1);
  let interval = 0;
  const stretches = lines.map(({ intervals }, line) => {
    const found = stretchesOf(intervals, k, left.subarray(interval), right.subarray(interval));
    const start = lineStart[line];
    const end = start + found.kept[found.kept.length - 1];
    if (end > MAX_REDUCED_POINTS) {
      throw new SizeError(notice("tooManyReducedPoints", { k, limit: MAX_REDUCED_POINTS }), { field: "k" });
    }
    lineStart[line + 1] = end;
    for (const last = interval + intervals.length; interval < last; interval++) {
      left[interval] = start + found.kept[left[interval]];
      right[interval] = start + found.kept[right[interval]] - 1;
    }
    return found;
  });
  const coordinate = new Float64Array(lineStart[lines.length]);
  const lastCoordinate = new Float64Array(coordinate.length);
  let point = 0;
  for (const { cuts, kept } of stretches) {
    for (let stretch = 0; stretch + 1 < cuts.length; stretch++) {
      const count = kept[stretch + 1] - kept[stretch];
      for (let offset = 0; offset < count; offset++, point++) {
        coordinate[point] = cuts[stretch] + offset;
        lastCoordinate[point] = offset + 1 < count ? coordinate[point] : cuts[stretch + 1] - 1;
      }
    }
  }
  const longest = Math.max(1, longestSize({ left, right }));
  // A k beyond the longest interval asks for nothing more, and engines size their tables by k.
  return {
    graph: hypergraphOf(coordinate.length, Math.min(k, longest), left, right),
    coordinate,
    lastCoordinate,
    lineStart,
  };
}
