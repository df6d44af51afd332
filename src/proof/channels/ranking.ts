// Spots as engines and formulas read them. With the masts of a spot sorted by level, the rivals of each server are
// the first so many. The masts after the last of those can drown nobody, and are dropped.

import type { ChannelSetCollector } from "../../problem/numbered/channel-sets.ts";
import { LEVEL_TOLERANCE, type Spots } from "../../problem/spots.ts";

/** How many of the first `size` levels, which fall, are above `least`. There are at least `known`. */
function countAbove(levels: readonly number[], size: number, least: number, known: number): number {
  let count = known;
  while (count < size && levels[count] > least) count++;
  return count;
}

/** Writes each spot that some mast can serve. Point p gets the number `numberOf(p)`. */
export function collectSpots(
  demands: Spots,
  k: number,
  numberOf: (point: number) => number,
  collector: ChannelSetCollector,
): void {
  const { margin, adjacentMargin = 0 } = demands.reception;
  const { members, rivals = members, adjacent } = collector;
  const sorted: number[] = [];
  for (const spot of demands.spots) {
    const { points, levels } = spot;
    const [{ end }, serving] = [collector, demands.servingLevel(spot)];
    const floor = serving - Math.max(margin ?? 0, adjacentMargin);
    let [size, servers] = [0, 0];
    for (let at = 0; at < points.length; at++) {
      const level = levels[at];
      if (level < floor) continue;
      let place = size++;
      for (; place > 0 && sorted[place - 1] < level; place--) {
        sorted[place] = sorted[place - 1];
        members[end + place] = members[end + place - 1];
      }
      sorted[place] = level;
      members[end + place] = numberOf(points[at]);
      if (level >= serving) servers++;
    }
    if (servers === 0) continue;
    let [sharing, beside] = [margin === undefined ? servers : 0, 0];
    for (let place = 0; place < servers; place++) {
      const level = sorted[place] + LEVEL_TOLERANCE;
      if (margin !== undefined)
        sharing = countAbove(sorted, size, level - margin, Math.max(sharing, place + 1));
      if (adjacent) beside = countAbove(sorted, size, level - adjacentMargin, beside);
      rivals[end + place] = sharing;
      if (adjacent) adjacent[end + place] = beside;
    }
    collector.end += Math.max(sharing, beside);
    collector.closeDemand(Math.min(k, servers));
  }
}
