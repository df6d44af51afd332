// The one walk along a track, from each end of a mast's stretch to the next. Between two such ends the same
// masts are heard. Stretches include their ends, so at one spot masts rise before others fade.

import { sortByValue } from "../numbered/ranking.ts";
import { pointOf, type Stretch, type Track } from "./coverage.ts";

interface Walker {
  /** A mast starts, or stops, being heard. */
  enter?(point: number): void;
  leave?(point: number): void;
  /** Exactly the `count` masts that have entered and not left are heard here. It may be a single spot. */
  piece(from: number, to: number, count: number): void;
}

/** The entries whose stretches have some part from `low` to `high`. */
function entriesWithin({ from, to }: Track, low: number, high: number): Int32Array {
  const entries = new Int32Array(from.length);
  let count = 0;
  for (let entry = 0; entry < from.length; entry++)
    if (from[entry] <= high && to[entry] >= low) entries[count++] = entry;
  return entries.subarray(0, count);
}

/** Adds to the count of a point, and returns the new count. A count of 0 is not kept. */
function changeCount(counts: Map<number, number>, point: number, change: number): number {
  const count = (counts.get(point) ?? 0) + change;
  if (count === 0) counts.delete(point);
  else counts.set(point, count);
  return count;
}

/**
 * Visits in order every piece of a track where receivers go, those that hear no mast too.
 *
 * @example
 * walk({ from: [0, 3], to: [2, 5] }, { piece: console.log }); // 0 2 1, then 2 3 0, then 3 5 1
 */
export function walk(track: Track, walker: Walker): void {
  const [low, high] = track.ends ?? [-Infinity, Infinity];
  const { from, to, points } = track;
  const rising = entriesWithin(track, low, high);
  const fading = rising.slice();
  sortByValue(rising, from);
  sortByValue(fading, to);
  // With `points`, one mast may have several stretches, and they may overlap.
  const stretchesOf = new Map<number, number>();
  let start = track.ends ? low : from[rising[0]];
  for (let risen = 0, faded = 0, count = 0; faded < fading.length; ) {
    const fade = Math.min(high, to[fading[faded]]);
    const rises = risen < rising.length && from[rising[risen]] <= fade;
    const spot = rises ? Math.max(low, from[rising[risen]]) : fade;
    if (!rises || start < spot) walker.piece(start, spot, count);
    start = spot;
    for (; rises && risen < rising.length && from[rising[risen]] <= spot; risen++) {
      const point = pointOf(track, rising[risen]);
      if (points && changeCount(stretchesOf, point, 1) > 1) continue;
      count++;
      walker.enter?.(point);
    }
    for (; !rises && faded < fading.length && Math.min(high, to[fading[faded]]) === spot; faded++) {
      const point = pointOf(track, fading[faded]);
      if (points && changeCount(stretchesOf, point, -1) > 0) continue;
      count--;
      walker.leave?.(point);
    }
  }
  if (track.ends && start < high) walker.piece(start, high, 0);
}

/** The stretches where receivers go and hear no mast. */
export function gapsAlong(tracks: readonly Track[]): Stretch[] {
  const gaps: Stretch[] = [];
  for (const track of tracks) {
    const { line } = track;
    const gap = (from: number, to: number): Stretch =>
      line === undefined ? { from, to } : { line, from, to };
    const [low, high] = track.ends ?? [-Infinity, Infinity];
    const entries = entriesWithin(track, low, high);
    sortByValue(entries, track.from);
    let reached = track.ends ? low : track.from[entries[0]];
    for (let order = 0; order < entries.length; order++) {
      const start = track.from[entries[order]];
      if (reached < start) gaps.push(gap(reached, start));
      reached = Math.max(reached, track.to[entries[order]]);
    }
    if (track.ends && reached < high) gaps.push(gap(reached, high));
  }
  return gaps;
}
