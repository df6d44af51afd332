import type { Hypergraph } from "../../hypergraph/hypergraph.ts";

/**
 * A bit of a 32-bit word for each left end, held until its longest interval ends. A left end that finds
 * none free goes without, and the sweep then ignores its intervals.
 */
export interface Slots {
  /** The bit of the left end at each point, or 0. */
  readonly bit: Int32Array;
  /** The bits that are given up after each point. */
  readonly closing: Int32Array;
  /** The bits, at each point, of left ends with an interval that wants all k colours. */
  readonly full: Int32Array;
  /** The share of left ends that went without. */
  readonly ignored: number;
}

export function assignSlots({ points, k, left, right }: Hypergraph): Slots {
  const bit = new Int32Array(points);
  const closing = new Int32Array(points);
  // Until its turn comes, a point's entry here is one past the end of its longest interval.
  const full = new Int32Array(points);
  for (let interval = 0; interval < left.length; interval++) full[left[interval]] = right[interval] + 1;
  let [taken, wantingAll, starts, ignored] = [0, 0, 0, 0];
  for (let point = 0; point < points; point++) {
    const after = full[point];
    if (after > 0) {
      starts++;
      if (taken === -1) ignored++;
      bit[point] = ~taken & (taken + 1);
      taken |= bit[point];
      closing[after - 1] |= bit[point];
      if (after - point >= k) wantingAll |= bit[point];
    }
    full[point] = wantingAll;
    taken &= ~closing[point];
    wantingAll &= taken;
  }
  return { bit, closing, full, ignored: ignored / Math.max(1, starts) };
}
