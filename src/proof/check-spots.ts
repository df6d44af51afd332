// The definition on spots: each mast that can serve one is compared with every other that is heard there.

import type { LinePlan } from "../problem/plan.ts";
import { LEVEL_TOLERANCE, type Spots } from "../problem/spots.ts";
import { Hearing } from "./hearing.ts";

/** A mast that could serve a spot, and the one that does most to keep it from being clean. */
export interface Drowned {
  readonly point: number;
  readonly by: number;
  /** The dB by which it falls short of the margin over that one. */
  readonly short: number;
  /** That one is on the next channel, so the margin is `adjacentMargin`. */
  readonly adjacent?: true;
}

/** A spot that a plan fails. */
export interface SpotViolation {
  readonly kind: "spot";
  /** Its index in `spots`. */
  readonly spot: number;
  /** How many clean masts it needs, and how many it has. */
  readonly needed: number;
  readonly unique: number;
  /** Those that could serve it and are on air, but are not clean. Without a margin, `short` is 0. */
  readonly drowned: readonly Drowned[];
}

/** The most of those that are listed for one spot. */
const MOST_DROWNED = 8;

/** Judges the masts of one spot after another. */
export class Listener {
  private readonly demands: Spots;
  private readonly hearing: Hearing;
  private readonly colours: number[] = [];
  /** After `worstRival`. */
  private short = 0;

  constructor(demands: Spots, plan: LinePlan) {
    this.demands = demands;
    this.hearing = new Hearing(plan);
  }

  /** The first `most` clean masts of a spot. */
  cleanAt(index: number, most: number): number[] {
    const spot = this.demands.spots[index];
    const [{ points, levels }, least, { colours }] = [spot, this.demands.servingLevel(spot), this];
    const clean: number[] = [];
    for (let at = 0; at < points.length; at++) colours[at] = this.hearing.colourOf(points[at]);
    for (let at = 0; at < points.length && clean.length < most; at++)
      if (levels[at] >= least && colours[at] > 0 && this.worstRival(levels, at, least) < 0)
        clean.push(points[at]);
    return clean;
  }

  violation(index: number, k: number): SpotViolation | undefined {
    const spot = this.demands.spots[index];
    const unique = this.cleanAt(index, k).length;
    const needed = unique === k ? k : Math.min(k, this.demands.serverCount(spot));
    if (unique === needed) return undefined;
    const [{ points, levels }, least, { colours }] = [spot, this.demands.servingLevel(spot), this];
    const drowned: Drowned[] = [];
    for (let at = 0; at < points.length && drowned.length < MOST_DROWNED; at++) {
      const rival = levels[at] >= least && colours[at] > 0 ? this.worstRival(levels, at, least) : -1;
      if (rival < 0) continue;
      const found = { point: points[at], by: points[rival], short: Number(this.short.toFixed(6)) };
      drowned.push(colours[rival] === colours[at] ? found : { ...found, adjacent: true });
    }
    return { kind: "spot", spot: index, needed, unique, drowned };
  }

  /** The place of the mast that drowns a server by the most, or −1. */
  private worstRival(levels: readonly number[], server: number, least: number): number {
    const { margin, adjacentMargin = -Infinity } = this.demands.reception;
    const { colours } = this;
    let [worst, most] = [-1, LEVEL_TOLERANCE];
    for (let at = 0; at < levels.length; at++) {
      const apart = Math.abs(colours[at] - colours[server]);
      if (apart > 1 || at === server || colours[at] === 0) continue;
      if (margin === undefined && apart === 0 && levels[at] >= least) {
        this.short = 0;
        return at;
      }
      const short = (apart === 0 ? (margin ?? -Infinity) : adjacentMargin) - (levels[server] - levels[at]);
      if (short > most) [worst, most] = [at, short];
    }
    this.short = most;
    return worst;
  }
}

export function checkSpots(demands: Spots, k: number, plan: LinePlan): SpotViolation[] {
  const listener = new Listener(demands, plan);
  const failing: SpotViolation[] = [];
  for (let index = 0; index < demands.count; index++) {
    const violation = listener.violation(index, k);
    if (violation) failing.push(violation);
  }
  return failing;
}
