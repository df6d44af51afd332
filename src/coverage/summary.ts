// How much of each line hears no mast, or fewer than k. No plan can mend that, so a result says it.

import type { CoverageSummary, Shortfall, Stretch, Track } from "../problem/geography/coverage.ts";
import type { Geography } from "../problem/geography/geography.ts";
import { tidy } from "../problem/geography/measure.ts";
import { walk } from "../problem/geography/walk.ts";
import type { SpotLevels } from "../problem/instance/instance.ts";
import { onLine } from "../problem/instance/instance.ts";
import { groupedBy } from "../problem/numbered/groups.ts";
import type { Spots } from "../problem/spots.ts";

function shortfallOf(track: Track, k: number, sampled: boolean): Stretch & Shortfall {
  // V8 changes a number in an object in place, but allocates each new value of a variable that a closure holds.
  const sums = { from: Number.NaN, to: 0, length: 0, noMast: 0, fewerThanK: 0 };
  walk(track, {
    piece(from, to, count) {
      if (Number.isNaN(sums.from)) sums.from = from;
      sums.to = to;
      const size = sampled ? Math.min(count, 1) : to - from;
      sums.length += size;
      if (count === 0) sums.noMast += size;
      if (count < k) sums.fewerThanK += size;
    },
  });
  const lengths = { length: tidy(sums.length), noMast: tidy(sums.noMast), fewerThanK: tidy(sums.fewerThanK) };
  return { ...onLine({ name: track.line }), from: sums.from || 0, to: sums.to, ...lengths };
}

function shortfallOfSpots(demands: Spots, spots: readonly SpotLevels[], k: number): Stretch & Shortfall {
  const sums = { from: Infinity, to: -Infinity, length: spots.length, noMast: 0, fewerThanK: 0 };
  for (const spot of spots) {
    const [servers, { position = 0 }] = [demands.serverCount(spot), spot];
    [sums.from, sums.to] = [Math.min(sums.from, position), Math.max(sums.to, position)];
    sums.noMast += +(servers === 0);
    sums.fewerThanK += +(servers < k);
  }
  return { ...onLine({ name: spots[0].line }), ...sums };
}

/** Nothing for an instance that does not say where its masts are heard. Spots are counted. */
export function coverageSummary(geography: Geography, k: number): CoverageSummary | undefined {
  const { unit, spots } = geography;
  const sampled = geography.receivers === "spots" || spots !== undefined;
  const lines = spots
    ? Array.from(groupedBy(spots.spots, ({ line }) => line).values(), (own) =>
        shortfallOfSpots(spots, own, k),
      )
    : geography.tracks.map((track) => shortfallOf(track, k, sampled));
  if (lines.length === 0) return undefined;
  const sum = (field: keyof Shortfall): number => tidy(lines.reduce((total, line) => total + line[field], 0));
  return {
    ...(unit && { unit }),
    ...(sampled && { sampled }),
    length: sum("length"),
    noMast: sum("noMast"),
    fewerThanK: sum("fewerThanK"),
    lines: spots?.spots.some(({ position }) => position === undefined) ? [] : lines,
  };
}
