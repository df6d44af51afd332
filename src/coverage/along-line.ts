// Walks along a line from one end of a coverage to the next. The masts heard must always be a run of
// neighbours, so the run's two ends and a count describe them, however many they are.

import { hypergraphOf } from "../intervals/hypergraph.ts";
import { InputError, shown } from "../problem/input-error.ts";
import type { Interval } from "../problem/instance.ts";
import type { Gap } from "../problem/reading.ts";
import { decimalSum } from "./decimal.ts";
import { compareEnds, type Side, type Sites } from "./sites.ts";

export interface Coverage {
  /** Each distinct set of masts heard at some spot, numbered from 1 along the line. */
  readonly intervals: Interval[];
  readonly gaps: Gap[];
}

function skipError(sites: Sites, [before, skipped, after]: number[], spot: string): InputError {
  const called = (mast: number): string =>
    `${sites.name[mast] ? shown(sites.name[mast]) : "the mast"} at ${sites.position[mast]} (row ${sites.row[mast]})`;
  return new InputError(
    `${spot}, ${called(before)} and ${called(after)} are heard, but not ${called(skipped)} between them, ` +
      "so the masts heard there form no interval. Change their ranges, or set one range for all masts.",
    { row: sites.row[skipped] },
  );
}

/** `masts` are in order along the line. Throws an `InputError` when a spot hears masts but not one between. */
export function coverageOf(sites: Sites, masts: readonly number[]): Coverage {
  const size = masts.length;
  const compare = (a: number, side: Side, b: number, otherSide: Side): number =>
    compareEnds(sites, masts[a], side, masts[b], otherSide);
  const endOf = (point: number, side: Side): number =>
    decimalSum(sites.position[masts[point]], side * sites.range[masts[point]]);
  const rising = masts.map((_, point) => point).sort((a, b) => compare(a, -1, b, -1));
  const fading = masts.map((_, point) => point).sort((a, b) => compare(a, 1, b, 1));
  const heard = new Uint8Array(size);
  const [lefts, rights] = [new Int32Array(2 * size), new Int32Array(2 * size)];
  const gaps: Gap[] = [];
  let [risen, faded, first, last, found] = [0, 0, size, -1, 0];
  while (faded < size) {
    // Coverage includes its ends, so at one spot masts rise before others fade.
    const rises = risen < size && compare(rising[risen], -1, fading[faded], 1) <= 0;
    const lead = rises ? rising[risen] : fading[faded];
    if (rises) {
      if (risen === faded && faded > 0) gaps.push({ from: endOf(fading[faded - 1], 1), to: endOf(lead, -1) });
      for (; risen < size && compare(rising[risen], -1, lead, -1) === 0; risen++) {
        heard[rising[risen]] = 1;
        first = Math.min(first, rising[risen]);
        last = Math.max(last, rising[risen]);
      }
    } else {
      for (; faded < size && compare(fading[faded], 1, lead, 1) === 0; faded++) heard[fading[faded]] = 0;
      if (risen === faded) {
        [first, last] = [size, -1];
        continue;
      }
      while (!heard[first]) first++;
      while (!heard[last]) last--;
    }
    if (last - first + 1 > risen - faded) {
      const skipped = heard.indexOf(0, first);
      const three = [skipped - 1, skipped, heard.indexOf(1, skipped)].map((point) => masts[point]);
      throw skipError(sites, three, rises ? `At ${endOf(lead, -1)}` : `Just past ${endOf(lead, 1)}`);
    }
    lefts[found] = first;
    rights[found++] = last;
  }
  const { left, right } = hypergraphOf(size, 1, lefts.subarray(0, found), rights.subarray(0, found));
  return { intervals: Array.from(left, (from, index) => [from + 1, right[index] + 1]), gaps };
}
