// The rows of a table of masts, and their order along a line.

import { sortByValue } from "../problem/numbered/ranking.ts";

/** All the rows, column by column, in one unit. An index into them is an entry. */
export interface Sites {
  readonly position: ArrayLike<number>;
  /** The stretch that the entry's mast covers, ends included. */
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  /** Empty for a mast without one. */
  readonly name: readonly string[];
  /** Entries that give the same entry here are one mast. Absent when each is a mast of its own. */
  readonly mast?: ArrayLike<number>;
  /** The entries whose channels are kept apart. */
  readonly groups?: readonly (readonly number[])[];
}

/** The entries of one line. */
export interface LineEntries {
  readonly name?: string;
  readonly entries: number[];
}

/** For each of `count` entries, the index of its line. */
export function lineOfEach(lines: readonly LineEntries[], count: number): Int32Array {
  const lineOf = new Int32Array(count);
  for (const [line, { entries }] of lines.entries()) for (const entry of entries) lineOf[entry] = line;
  return lineOf;
}

/**
 * Sorts the entries of a line in place. At a spot that hears only some of the masts that share a position,
 * those are the strongest, so for the sets to be runs they must stand next to whichever other masts are heard
 * there. They go first unless such a spot hears a later mast; if both sides need them, no order would do.
 */
export function sortAlongLine({ position, from, to, name }: Sites, masts: number[]): void {
  sortByValue(masts, position);
  if (masts.every((mast, order) => order === 0 || position[masts[order - 1]] < position[mast])) return;
  const byName = (a: number, b: number): number => Number(name[a] > name[b]) - Number(name[a] < name[b]);
  masts.sort((a, b) => position[a] - position[b] || from[a] - from[b] || to[b] - to[a] || byName(a, b));
  // The later masts, nearest last, without those whose coverage lies inside that of a nearer one.
  const later: number[] = [];
  for (let after = masts.length, first = after - 1; after > 0; after = first--) {
    while (first > 0 && position[masts[first - 1]] === position[masts[first]]) first--;
    const [strongest, weakest] = [masts[first], masts[after - 1]];
    while (later.length > 0 && to[later[later.length - 1]] <= to[weakest]) later.pop();
    const next = later.at(-1);
    if (to[strongest] > to[weakest] && next !== undefined && from[next] <= to[strongest]) {
      for (const [offset, mast] of masts.slice(first, after).entries()) masts[after - 1 - offset] = mast;
    }
    later.push(strongest);
  }
}
