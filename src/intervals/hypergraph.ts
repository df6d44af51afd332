import { runStarts } from "../problem/numbered/ranking.ts";

/**
 * An instance in the form that the engines read: points 0..points − 1, and distinct intervals sorted by
 * right end, then by left end.
 */
export interface Hypergraph {
  readonly points: number;
  readonly k: number;
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** The intervals that end at point p are those from `ending[p]` up to, not including, `ending[p + 1]`. */
  readonly ending: Int32Array;
}

/** A run of a hypergraph's points, both ends included. */
export interface Window {
  readonly from: number;
  readonly to: number;
}

/** How many unique colours an interval wants. */
export function demand(graph: Hypergraph, interval: number): number {
  return Math.min(graph.k, graph.right[interval] - graph.left[interval] + 1);
}

/** A stable counting sort of pairs by their keys, from one pair of arrays into another. */
function sortByKey(
  size: number,
  keys: Int32Array,
  values: Int32Array,
  toKeys: Int32Array,
  toValues: Int32Array,
): void {
  const slots = runStarts(keys, size);
  for (let index = 0; index < keys.length; index++) {
    const slot = slots[keys[index]]++;
    toKeys[slot] = keys[index];
    toValues[slot] = values[index];
  }
}

/** Sorts intervals and drops repeats, in linear time and within the given arrays. */
export function hypergraphOf(points: number, k: number, left: Int32Array, right: Int32Array): Hypergraph {
  let sorted = 1;
  while (sorted < left.length && (right[sorted] - right[sorted - 1] || left[sorted] - left[sorted - 1]) >= 0)
    sorted++;
  if (sorted < left.length) {
    const [byLeft, theirRight] = [new Int32Array(left.length), new Int32Array(left.length)];
    sortByKey(points, left, right, byLeft, theirRight);
    sortByKey(points, theirRight, byLeft, right, left);
  }
  let count = 0;
  for (let index = 0; index < left.length; index++) {
    if (count > 0 && left[index] === left[count - 1] && right[index] === right[count - 1]) continue;
    left[count] = left[index];
    right[count++] = right[index];
  }
  return sortedHypergraph(points, k, left.subarray(0, count), right.subarray(0, count));
}

function sortedHypergraph(points: number, k: number, left: Int32Array, right: Int32Array): Hypergraph {
  return { points, k, left, right, ending: runStarts(right, points) };
}

/** The intervals inside a window, with the window's first point renumbered 0. */
export function restrict(graph: Hypergraph, { from, to }: Window): Hypergraph {
  if (from === 0 && to === graph.points - 1) return graph;
  const left = new Int32Array(graph.ending[to + 1] - graph.ending[from]);
  const right = new Int32Array(left.length);
  let count = 0;
  for (let interval = graph.ending[from]; interval < graph.ending[to + 1]; interval++) {
    if (graph.left[interval] < from) continue;
    left[count] = graph.left[interval] - from;
    right[count++] = graph.right[interval] - from;
  }
  return sortedHypergraph(to - from + 1, graph.k, left.subarray(0, count), right.subarray(0, count));
}

/** The same intervals with the line turned round. */
export function mirrored({ points, k, left, right }: Hypergraph): Hypergraph {
  const turn = (point: number): number => points - 1 - point;
  return hypergraphOf(points, k, right.map(turn), left.map(turn));
}

/** How many points the longest interval has. */
export function longestSize({ left, right }: Pick<Hypergraph, "left" | "right">): number {
  let size = 0;
  for (let interval = 0; interval < left.length; interval++)
    size = Math.max(size, right[interval] - left[interval] + 1);
  return size;
}

/** For each point, the right end of the longest interval that starts there, or −1. */
export function longestFrom({ points, left, right }: Hypergraph): Int32Array {
  const ends = new Int32Array(points).fill(-1);
  for (let interval = 0; interval < left.length; interval++) ends[left[interval]] = right[interval];
  return ends;
}

/** For each point, the farthest right end among the intervals that start at or before it, or the point. */
export function farthestRight(graph: Hypergraph): Int32Array {
  const reach = longestFrom(graph);
  for (let point = 0, farthest = 0; point < graph.points; point++) {
    farthest = Math.max(farthest, reach[point], point);
    reach[point] = farthest;
  }
  return reach;
}

/** For each point, the farthest left end among the intervals that end at or after it, or the point. */
export function farthestLeft(graph: Hypergraph): Int32Array {
  const reach = new Int32Array(graph.points);
  for (let point = graph.points - 1, least = point; point >= 0; point--) {
    least = Math.min(least, point);
    if (graph.ending[point] < graph.ending[point + 1])
      least = Math.min(least, graph.left[graph.ending[point]]);
    reach[point] = least;
  }
  return reach;
}
