// The approximation of Cheilaris, Gargano, Rescigno and Smorodinsky. Each round hits the remaining intervals: in
// order of right end, each takes its rightmost free points until it has min(k, size). No fewer points would do.
// These get c = 2k + ⌈k/2⌉ − 1 new colours in rotation, over any that they had. Of m consecutive points in such a
// rotation, min(m, 2c − m) have a unique colour. An interval with at most 4k − 2 of the points leaves.
//
// That uses at most 5 − 2/k times the optimum. Let h = ⌈k/2⌉, and let k be at most the size of the longest
// interval, since a larger k asks for nothing more.
//
// 1. Intervals that stick out of a window take at most 2k − 1 points in it. Those that end after it reach only its
//    last k − 1 points. Of the others, the last to take a point holds all that they took in it, so at most k.
// 2. An interval that leaves is served for good. It has min(k, size) unique colours, as 2c − (4k − 2) ≥ k. Every
//    interval inside it leaves too, so by 1 a later round puts at most 2k − 1 points in it. Their colours are new
//    and differ, so a unique colour is only ever replaced by another.
// 3. An interval that stays holds two disjoint intervals of that round. By 1, the intervals inside it took at least
//    2k of its 4k − 1 or more points. If they shared a point, they would have taken at most k − 1 before their
//    first right end, and at most k from there on.
// 4. An interval that reaches round t ≥ 2 shows at least th colours. If it showed only k, then k points would hit
//    all the intervals inside it, and they would not have taken 2k in round 1. So it shows k + 1 ≥ 2h. For each
//    later round, 3 gives two disjoint parts, and by the nesting bound they add h colours.
//
// So T rounds use at most Tc colours where the optimum is at least Th; for T = 1 it is at least k. The ratio c/h is
// 5 − 2/k for even k, and 5 − 6/(k + 1) for odd k.

import type { Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";
import { Remainder } from "./remainder.ts";

/** The colouring, unless its rounds would set aside `limit` colours or more. */
export function approximation(graph: Hypergraph, limit = Number.POSITIVE_INFINITY): Colours | undefined {
  const { k, points } = graph;
  const palette = 2 * k + Math.ceil(k / 2) - 1;
  if (palette >= limit) return undefined;
  const colours = new Int32Array(points);
  const remainder = new Remainder(graph);
  const { first, last, wanted, takenBefore } = remainder;
  for (let used = 0; remainder.count > 0; used += palette) {
    if (used + palette >= limit) return undefined;
    remainder.choose(0);
    const hitsBefore = (point: number): number => point - takenBefore[point];
    for (let point = 0; point < points; point++) {
      if (hitsBefore(point + 1) > hitsBefore(point))
        colours[point] = used + 1 + (hitsBefore(point) % palette);
    }
    for (let index = 0; index < remainder.count; index++) {
      if (hitsBefore(last[index] + 1) - hitsBefore(first[index]) <= 4 * k - 2) wanted[index] = 0;
    }
    remainder.dropServed();
  }
  return colours;
}
