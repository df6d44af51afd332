// Demands that know how loud each mast is. A spot needs min(k, the masts that can serve it) clean masts.

import type { Instance, Interval, PointSet, SpotLevels } from "./instance/instance.ts";
import { distinctPoints, pointsIn } from "./numbered/ranking.ts";
import { runsOfPoints } from "./numbered/runs.ts";

/** What decides which masts can serve a spot, and which of those are clean. */
export const LEVEL_FIELDS = ["threshold", "window", "margin", "adjacentMargin"] as const;

export type Reception = Pick<Instance, (typeof LEVEL_FIELDS)[number]>;

/** A spot takes about as much memory as this many sets, and each of its levels as this many members. */
export const SPOT_COST = 4;

/** Differences of decimals have errors in their last digits: −61.1 is 19 above −80.1. */
export const LEVEL_TOLERANCE = 1e-9;

/** A level below this neither serves a spot nor drowns a mast that does. */
export function floorFor({ threshold = 0, margin = 0, adjacentMargin = 0 }: Reception): number {
  return threshold - Math.max(margin, adjacentMargin);
}

/** It has the methods of `Sets`. As a demand, a spot is the set of the masts that can serve it. */
export class Spots {
  readonly noun = "spot";
  readonly spots: readonly SpotLevels[];
  readonly reception: Reception;

  constructor(spots: readonly SpotLevels[], { threshold, window, margin, adjacentMargin }: Reception) {
    this.spots = spots;
    this.reception = { threshold, window, margin, adjacentMargin };
  }

  get count(): number {
    return this.spots.length;
  }

  /** Of the spots that some mast can serve. */
  get leastSize(): number {
    let least = Infinity;
    for (let at = 0; at < this.spots.length && least > 1; at++)
      least = Math.min(least, this.serverCount(this.spots[at], least) || Infinity);
    return least;
  }

  /** The masts that are heard at each spot, whether they can serve it or not. */
  get sets(): PointSet[] {
    return this.spots.map(({ points }) => points);
  }

  /** A mast can serve a spot if it has at least this level there. */
  servingLevel({ levels }: SpotLevels): number {
    const { threshold = -Infinity, window } = this.reception;
    let least = threshold;
    for (let at = 0; window !== undefined && at < levels.length; at++)
      least = Math.max(least, levels[at] - window);
    return least - LEVEL_TOLERANCE;
  }

  /** It counts no further than `most`. */
  serverCount(spot: SpotLevels, most = Infinity): number {
    const [least, { levels }] = [this.servingLevel(spot), spot];
    let count = 0;
    for (let at = 0; at < levels.length && count < most; at++) if (levels[at] >= least) count++;
    return count;
  }

  /** In order. */
  serversOf(spot: SpotLevels): PointSet {
    const least = this.servingLevel(spot);
    return distinctPoints(spot.points.filter((_, at) => spot.levels[at] >= least));
  }

  *[Symbol.iterator](): Generator<{ readonly set: PointSet }> {
    for (const spot of this.spots) yield { set: this.serversOf(spot) };
  }

  filter(keeps: () => boolean): Spots {
    return new Spots(this.spots.filter(keeps), this.reception);
  }

  pointsOn(): Interval[] {
    return runsOfPoints(pointsIn(this.sets));
  }
}
