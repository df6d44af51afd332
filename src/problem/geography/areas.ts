// The ground on which each set of masts is heard. It is bounded by arcs of the reaches' rims, so by Green's theorem
// its area is a sum over those arcs. An arc counts for the set inside it, and against the set outside.

import { fingerprintOf } from "./fingerprint.ts";
import type { Disc } from "./plane.ts";
import { halfAngle, indexOf } from "./plane.ts";
import { positionOf, type Reach, type Surface, sharingReaches } from "./surface.ts";

const TURN = 2 * Math.PI;

/** Where a rim enters or leaves another disc, and the fingerprint of the masts that are heard just before angle 0. */
function crossingsOf(
  disc: Disc,
  others: readonly number[],
  discs: readonly Disc[],
  groups: readonly (readonly number[])[],
): { crossings: [angle: number, other: number][]; heard: number } {
  const crossings: [number, number][] = [];
  let heard = 0;
  for (const other of others) {
    const half = halfAngle(disc, discs[other]);
    const bearing = Math.atan2(discs[other].y - disc.y, discs[other].x - disc.x) + TURN;
    const [entry, exit] = [(bearing - half) % TURN, (bearing + half) % TURN];
    if (half > 0 && half < Math.PI) crossings.push([entry, other], [exit, other]);
    if (half === Math.PI || (half > 0 && exit < entry)) heard = fingerprintOf(groups[other], heard);
  }
  return { crossings: crossings.sort((a, b) => a[0] - b[0]), heard };
}

/**
 * The area of each of `count` sets. `indexOfSet` finds a set by its fingerprint, or gives −1. Gives nothing if it
 * would compare more than `limit` pairs of reaches.
 */
export function areasOf(
  surface: Surface,
  reaches: readonly Reach[],
  count: number,
  indexOfSet: (fingerprint: number) => number,
  limit: number,
): Float64Array | undefined {
  const groups = sharingReaches(reaches);
  const plane = surface.planeFor(reaches);
  const discs = groups.map(([point]) => plane.disc(positionOf(reaches[point - 1]), reaches[point - 1].range));
  const near = indexOf(discs);
  const areas = new Float64Array(count);
  // Each set is summed about a point on its own border, which keeps the terms small and gives the plane's scale.
  const [originX, originY] = [new Float64Array(count).fill(Number.NaN), new Float64Array(count)];
  const addArc = (set: number, sign: number, { x, y, radius }: Disc, from: number, to: number): void => {
    if (set < 0) return;
    if (Number.isNaN(originX[set]))
      [originX[set], originY[set]] = [x + radius * Math.cos(from), y + radius * Math.sin(from)];
    const across = (x - originX[set]) * (Math.sin(to) - Math.sin(from));
    const down = (y - originY[set]) * (Math.cos(to) - Math.cos(from));
    areas[set] += (sign * radius * (radius * (to - from) + across - down)) / 2;
  };
  let compared = 0;
  for (const [own, disc] of discs.entries()) {
    const others = near(disc.x, disc.y, disc.radius);
    compared += others.length;
    if (compared > limit) return undefined;
    let { crossings, heard } = crossingsOf(disc, others, discs, groups);
    let from = 0;
    for (const [to, other] of [...crossings, [TURN, own]]) {
      addArc(indexOfSet(fingerprintOf(groups[own], heard)), 1, disc, from, to);
      addArc(indexOfSet(heard), -1, disc, from, to);
      [from, heard] = [to, fingerprintOf(groups[other], heard)];
    }
  }
  return areas.map((area, set) => (area > 0 ? area / plane.scaleAt(originX[set], originY[set]) ** 2 : 0));
}
