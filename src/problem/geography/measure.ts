// How much each demand stands for: the length or the ground that hears exactly its masts, or else a count.

import type { Demands, Runs, Sets } from "../demands.ts";
import type { Mast } from "../instance/instance.ts";
import { groupedBy } from "../numbered/groups.ts";
import { countBelow, distinctPoints, distinctSorted } from "../numbered/ranking.ts";
import type { Spots } from "../spots.ts";
import { areasOf } from "./areas.ts";
import { fingerprintOf, toggled, walkFingerprints } from "./fingerprint.ts";
import type { Geography } from "./geography.ts";
import type { Reach, Surface } from "./surface.ts";
import type { MeasureUnit } from "./units.ts";

export interface Measure {
  readonly unit: MeasureUnit;
  /** For each demand in order. One that is empty, or repeats an earlier one, has `REPEAT`. */
  readonly sizes: Float64Array;
}

export const REPEAT = -1;

/** Masts that give a few sets have few neighbours. An instance in which they do not is not worth the work. */
const PAIRS_PER_SET = 100;
const SPARE_PAIRS = 1_000_000;

/** Sums of differences gather errors in their last digits. */
export function tidy(sum: number): number {
  return Number(Math.min(sum, 1e308).toPrecision(10));
}

function fingerprintsByLine(demands: Runs | Sets): Float64Array[] {
  if (demands.noun === "set")
    return [Float64Array.from(demands.sets, (set) => fingerprintOf(distinctPoints(set)))];
  return demands.lines.map(({ intervals }) => Float64Array.from(intervals, (run) => toggled(0, ...run)));
}

function reachesOf({ receivers, surface, lines: [line] }: Geography): readonly Reach[] | undefined {
  const isReach = (mast: Mast): mast is Mast & Reach => (mast.range ?? Infinity) <= surface.longestReach;
  return receivers === "area" && line.masts?.every(isReach) ? line.masts : undefined;
}

const areaUnit = ({ unit }: Surface): MeasureUnit => `${unit ?? "length"}²`;

function measureOfSpots(
  { sampling, receivers, surface, unit, spotSize: size }: Geography,
  demands: Spots,
): Measure {
  return {
    unit: !sampling ? "spots" : receivers === "area" ? areaUnit(surface) : (unit ?? "length"),
    sizes: Float64Array.from(demands.spots, (spot) =>
      demands.serverCount(spot) > 0 ? size * (spot.weight ?? 1) : REPEAT,
    ),
  };
}

export function measureOf(geography: Geography, demands: Demands): Measure {
  if (demands.noun === "spot") return measureOfSpots(geography, demands);
  const tracks = groupedBy(geography.tracks, (track) => geography.lineOf(track));
  const [reaches, isSampled] = [reachesOf(geography), geography.receivers === "spots"];
  let unit: MeasureUnit = tracks.size === 0 ? "sets" : isSampled ? "spots" : (geography.unit ?? "length");
  const sizes = new Float64Array(demands.count);
  let demand = 0;
  for (const [line, prints] of fingerprintsByLine(demands).entries()) {
    const distinct = distinctSorted(prints.filter(Boolean));
    const indexOfSet = (fingerprint: number): number => {
      const index = countBelow(distinct, fingerprint);
      return distinct[index] === fingerprint ? index : -1;
    };
    const areas =
      reaches &&
      areasOf(
        geography.surface,
        reaches,
        distinct.length,
        indexOfSet,
        SPARE_PAIRS + PAIRS_PER_SET * sizes.length,
      );
    if (areas) unit = areaUnit(geography.surface);
    const own = areas ?? new Float64Array(distinct.length).fill(unit === "sets" ? 1 : 0);
    for (const track of (!areas && tracks.get(geography.lines[line])) || []) {
      walkFingerprints(track, (fingerprint, from, to) => {
        const index = indexOfSet(fingerprint);
        if (index >= 0) own[index] += isSampled ? 1 : to - from;
      });
    }
    for (const fingerprint of prints) {
      const index = indexOfSet(fingerprint);
      sizes[demand++] = own[index] ?? REPEAT;
      if (index >= 0) own[index] = REPEAT;
    }
  }
  return { unit, sizes };
}
