// A number that stands for a set of points: the exclusive or of 52 scattered bits for each end of each run of
// neighbours in it. So it takes constant time for a run of any length, and for each step of a walk.

import type { Track } from "./coverage.ts";
import { walk } from "./walk.ts";

function scatter(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 6;
}

const HALF = 2 ** 26;

/** The fingerprint of a set with the points `from` to `to` added, or taken out if they are there. */
export function toggled(fingerprint: number, from: number, to = from): number {
  const high = (fingerprint / HALF) ^ scatter(2 * from) ^ scatter(2 * to + 2);
  const low = (fingerprint & (HALF - 1)) ^ scatter(2 * from + 1) ^ scatter(2 * to + 3);
  return high * HALF + low;
}

/** The points are distinct. The empty set has 0. With `others`, they are toggled in the set of that fingerprint. */
export function fingerprintOf(set: readonly number[], others = 0): number {
  return set.reduce((fingerprint, point) => toggled(fingerprint, point), others);
}

/** Visits every piece of a track with the fingerprint of the masts that are heard there. */
export function walkFingerprints(
  track: Track,
  visit: (fingerprint: number, from: number, to: number) => void,
): void {
  let fingerprint = 0;
  const toggle = (point: number): void => {
    fingerprint = toggled(fingerprint, point);
  };
  walk(track, { enter: toggle, leave: toggle, piece: (from, to) => visit(fingerprint, from, to) });
}
