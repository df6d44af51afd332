// The approximation of Cheilaris, Gargano, Rescigno and Smorodinsky. Hit every remaining interval min(k, size)
// times with the fewest points of the whole line, and give them 2k + ⌈k/2⌉ − 1 new colours in rotation, over
// any that they had. An interval with at most 4k − 2 of them is served, and stays so. Any other holds two
// disjoint intervals of this round, so that each round adds ⌈k/2⌉ to the nesting bound. That makes the colours
// at most 5 − 2/k times the optimum; docs/method.md has the whole argument.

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
