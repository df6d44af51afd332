// The masts of a table, and their order along a line.

import { compareSums } from "./decimal.ts";

/** All the masts of a table, column by column. */
export interface Sites {
  readonly position: readonly number[];
  readonly range: readonly number[];
  /** Empty for a mast without one. */
  readonly name: readonly string[];
  readonly row: readonly number[];
}

/** The end of a mast's coverage: −1 for the lower, 1 for the upper. */
export type Side = -1 | 1;

/** Compares an end of one mast's coverage with an end of another's, exactly. */
export function compareEnds(
  { position, range }: Sites,
  mast: number,
  side: Side,
  other: number,
  otherSide: Side,
): number {
  return compareSums(position[mast], side * range[mast], position[other], otherSide * range[other]);
}

/**
 * Sorts the masts of a line in place. At a spot that hears only some of the masts that share a position,
 * those are the strongest, so they must stand next to whichever other masts are heard there. They go first
 * unless such a spot hears a later mast; if both sides need them, no order would do.
 */
export function sortAlongLine(sites: Sites, masts: number[]): void {
  const { position, range, name } = sites;
  const byName = (a: number, b: number): number => Number(name[a] > name[b]) - Number(name[a] < name[b]);
  masts.sort((a, b) => position[a] - position[b] || range[b] - range[a] || byName(a, b));
  // The later masts, nearest last, without those whose coverage lies inside that of a nearer one.
  const later: number[] = [];
  for (let after = masts.length, first = after - 1; after > 0; after = first--) {
    while (first > 0 && position[masts[first - 1]] === position[masts[first]]) first--;
    const [strongest, weakest] = [masts[first], masts[after - 1]];
    const isInside = (mast: number): boolean => compareEnds(sites, mast, 1, weakest, 1) <= 0;
    while (later.length > 0 && isInside(later[later.length - 1])) later.pop();
    const next = later.at(-1);
    if (
      range[strongest] > range[weakest] &&
      next !== undefined &&
      compareEnds(sites, next, -1, strongest, 1) <= 0
    ) {
      for (const [offset, mast] of masts.slice(first, after).entries()) masts[after - 1 - offset] = mast;
    }
    later.push(strongest);
  }
}
