// The heard sets of a line as intervals. While the masts heard are a run of neighbours, the run's two ends and
// a count describe them, however many they are.

import { hypergraphOf } from "../intervals/hypergraph.ts";
import type { Track } from "../problem/geography/coverage.ts";
import { walk } from "../problem/geography/walk.ts";
import { type Interval, onLine } from "../problem/instance/instance.ts";
import type { Gap } from "../problem/instance/reading.ts";

interface HeardRuns {
  /** Each distinct set of masts heard at some spot, numbered from 1 along the line. */
  readonly intervals: Interval[];
  readonly gaps: Gap[];
}

/** `track` lists its masts in order. Gives nothing when some spot hears two masts but not one between them. */
export function runsAlong(track: Track): HeardRuns | undefined {
  const size = track.from.length;
  const heard = new Uint8Array(size);
  const [lefts, rights] = [new Int32Array(2 * size), new Int32Array(2 * size)];
  const gaps: Gap[] = [];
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
    piece(from, to, count) {
      if (count === 0) {
        gaps.push({ ...onLine({ name: track.line }), from, to });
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
  return { intervals: Array.from(left, (from, index) => [from + 1, right[index] + 1]), gaps };
}
