// A number that stands for a set of points: the exclusive or of 52 scattered bits for each. It follows a walk
// in constant time a step, however many masts are heard.

function scatter(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 6;
}

const HALF = 2 ** 26;

/** The fingerprint of the points that are in just one of two sets. */
export function combined(one: number, other: number): number {
  return ((one / HALF) ^ (other / HALF)) * HALF + ((one % HALF) ^ (other % HALF));
}

/** The fingerprint of a set with `point` added, or taken out if it is there. The empty set has 0. */
export function toggled(fingerprint: number, point: number): number {
  return combined(fingerprint, scatter(2 * point) * HALF + scatter(2 * point + 1));
}
