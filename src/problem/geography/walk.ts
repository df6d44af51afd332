// The one walk along a track, from each end of a mast's stretch to the next. Between two such ends the same
// masts are heard. Stretches include their ends, so at one spot masts rise before others fade.

import { pointOf, type Track } from "./coverage.ts";

export interface Walker {
  /** A mast starts, or stops, being heard. */
  enter?(point: number): void;
  leave?(point: number): void;
  /** Exactly the `count` masts that have entered and not left are heard here. It may be a single spot. */
  piece(from: number, to: number, count: number): void;
}

/**
 * Visits in order every piece of a track where receivers go, those that hear no mast too.
 *
 * @example
 * walk({ from: [0, 3], to: [2, 5] }, { piece: console.log }); // 0 2 1, then 2 3 0, then 3 5 1
 */
export function walk(track: Track, walker: Walker): void {
  const [low, high] = track.ends ?? [-Infinity, Infinity];
  const { from, to } = track;
  const rising = Int32Array.from(from.keys()).filter((entry) => from[entry] <= high && to[entry] >= low);
  const fading = rising.slice().sort((a, b) => to[a] - to[b]);
  rising.sort((a, b) => from[a] - from[b]);
  const riseAt = (order: number): number => Math.max(low, from[rising[order]]);
  const fadeAt = (order: number): number => Math.min(high, to[fading[order]]);
  // One mast may have several stretches, and they may overlap.
  const heard = new Map<number, number>();
  let start = track.ends ? low : riseAt(0);
  for (let risen = 0, faded = 0; faded < fading.length; ) {
    const rises = risen < rising.length && riseAt(risen) <= fadeAt(faded);
    const spot = rises ? riseAt(risen) : fadeAt(faded);
    if (!rises || start < spot) walker.piece(start, spot, heard.size);
    start = spot;
    while (rises && risen < rising.length && riseAt(risen) === spot) {
      const point = pointOf(track, rising[risen++]);
      const times = heard.get(point) ?? 0;
      heard.set(point, times + 1);
      if (times === 0) walker.enter?.(point);
    }
    while (!rises && faded < fading.length && fadeAt(faded) === spot) {
      const point = pointOf(track, fading[faded++]);
      const times = heard.get(point) ?? 0;
      if (times > 1) heard.set(point, times - 1);
      else if (heard.delete(point)) walker.leave?.(point);
    }
  }
  if (track.ends && start < high) walker.piece(start, high, 0);
}
