// The heard sets of a line as intervals. While the masts heard are a run of neighbours, the run's two ends and
// a count describe them, however many they are.

import { hypergraphOf } from "../intervals/hypergraph.ts";
import type { Track } from "../problem/geography/coverage.ts";
import { walk } from "../problem/geography/walk.ts";
import type { Interval } from "../problem/instance/instance.ts";

/**
 * Each distinct set of masts heard at some spot, numbered from 1 in the order in which `track` lists them.
 * Gives nothing when some spot hears two masts but not one between them.
 */
export function runsAlong(track: Track): Interval[] | undefined {
  const size = track.from.length;
  const heard = new Uint8Array(size);
  const [lefts, rights] = [new Int32Array(2 * size), new Int32Array(2 * size)];
  let [first, last, found, areRuns] = [size, -1, 0, true];
  walk(track, {
    enter(point) {
      heard[point - 1] = 1;
      first = Math.min(first, point - 1);
      last = Math.max(last, point - 1);
    },
    leave(point) {
      heard[point - 1] = 0;
    },
    piece(_from, _to, count) {
      if (count === 0) {
        [first, last] = [size, -1];
      } else if (areRuns) {
        while (!heard[first]) first++;
        while (!heard[last]) last--;
        areRuns = last - first + 1 === count;
        lefts[found] = first;
        rights[found++] = last;
      }
    },
  });
  if (!areRuns) return undefined;
  const { left, right } = hypergraphOf(size, 1, lefts.subarray(0, found), rights.subarray(0, found));
  const intervals = new Array<Interval>(left.length);
  for (let index = 0; index < left.length; index++) intervals[index] = [left[index] + 1, right[index] + 1];
  return intervals;
}
