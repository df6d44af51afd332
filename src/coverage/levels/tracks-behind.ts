// Spots along lines keep no tracks, but their levels give them back. A level says how many ranges away its mast is, so
// the spots that hear a mast lie on the straight line: position = the mast's position + its range × that distance, with
// the distance counted below 0 before the mast. Levels have two decimals, which is enough for four digits of a range.

import type { Track } from "../../problem/geography/coverage.ts";
import { type Instance, onLine, type SpotLevels } from "../../problem/instance/instance.ts";
import { groupedBy } from "../../problem/numbered/groups.ts";
import { decimalSum } from "../decimal.ts";

const DIGITS = 4;
/** Nearer than this many ranges, a level may have stopped rising. */
const NEAR = 0.01;
/** A spot that lies farther than this many ranges from where it should belongs to no single reach. */
const TOLERANCE = 0.005;

/** Where a mast is heard on one line, and how many ranges away it then is. */
interface Heard {
  readonly at: number[];
  readonly away: number[];
}

function heardAt(spots: readonly SpotLevels[], threshold: number, slope: number): Map<number, Heard> {
  const byPoint = new Map<number, Heard>();
  for (const { points, levels, position = 0 } of spots)
    for (const [index, point] of points.entries()) {
      const heard = byPoint.get(point) ?? { at: [], away: [] };
      const away = 10 ** ((threshold - levels[index]) / slope);
      byPoint.set(point, heard);
      if (away < NEAR) continue;
      heard.at.push(position);
      heard.away.push(away);
    }
  return byPoint;
}

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** The reach that fits, for a mast whose position is known. NaN if there is none. */
function reachAround(position: number, { at, away }: Heard): number {
  const distances = at.map((spot) => Math.abs(spot - position));
  const range = Number((mean(distances) / mean(away)).toPrecision(DIGITS));
  return distances.every((distance, spot) => Math.abs(distance / range - away[spot]) < TOLERANCE)
    ? range
    : Number.NaN;
}

/** Where a junction stands on a line that is not its first. The two ends of where it is heard say so. */
function positionFrom(heard: Heard): number {
  const { at, away } = heard;
  const last = at.length - 1;
  // It lies between those ends, or else beyond one of them.
  for (const [before, after] of [
    [-away[0], away[last]],
    [away[0], away[last]],
    [-away[0], -away[last]],
  ]) {
    const range = (at[last] - at[0]) / (after - before);
    const scale = 10 ** (DIGITS - 1 - Math.floor(Math.log10(range)));
    // The nearest spot has the least error.
    const nearest = away.reduce((least, own, spot) => (own < away[least] ? spot : least), 0);
    const side = Math.sign(at[nearest] - (at[0] - before * range));
    const position = Math.round((at[nearest] - side * away[nearest] * range) * scale) / scale;
    if (reachAround(position, heard) > 0) return position;
  }
  return Number.NaN;
}

/** The tracks of an instance that was sampled along lines. None if its levels do not come from one reach for each mast. */
export function tracksBehind({ spots = [], masts = [], threshold = 0, sampling }: Instance): Track[] {
  const atHome = groupedBy([...masts.keys()], (mast) => masts[mast].line);
  const lines = Array.from(
    groupedBy(spots, ({ line }) => line),
    ([line, own]) => {
      const heard = heardAt(own, threshold, sampling?.slope ?? 1);
      const points = [...new Set([...(atHome.get(line) ?? []).map((mast) => mast + 1), ...heard.keys()])];
      const reaches = points.map((point) => {
        const [mast, found] = [masts[point - 1], heard.get(point)];
        // On a line that ends at its only mast, there is one spot, and any range gives it that level.
        if (found?.at.length === 0) return { point, at: own[0].position ?? 0, range: undefined };
        const at = (mast.line === line || !found ? mast.position : positionFrom(found)) ?? Number.NaN;
        return { point, at, range: found ? reachAround(at, found) : 0 };
      });
      return { line, start: own[0].position ?? 0, reaches: reaches.sort((a, b) => a.at - b.at) };
    },
  );
  const ranges = lines.flatMap(({ reaches }) => reaches.flatMap(({ range }) => range ?? []));
  if (ranges.length === 0 || ranges.some(Number.isNaN)) return [];
  const usual = ranges.sort((a, b) => a - b)[ranges.length >> 1];
  const hasEnds = lines.every(({ start, reaches }) => start >= reaches[0].at);
  return lines.map(({ line, reaches }) => ({
    ...onLine({ name: line }),
    points: reaches.map(({ point }) => point),
    at: reaches.map(({ at }) => at),
    from: reaches.map(({ at, range = usual }) => decimalSum(at, -range)),
    to: reaches.map(({ at, range = usual }) => decimalSum(at, range)),
    ...(hasEnds && { ends: [reaches[0].at, reaches[reaches.length - 1].at] }),
  }));
}
