// Halving. Keep the fewest points that hit every interval as often as it wants. Give as many of them as possible
// h = ⌈(k + 1)/2⌉ new colours in rotation, and go on with the rest. Every other point would do: an interval with
// m > h of those has 2h − m unique among them and at least m − 1 points between, which makes k. So each round
// at least halves the points, and on all intervals with odd k that is optimal.

import type { Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/colours.ts";
import { Remainder } from "./remainder.ts";

/** The fewest colours whose rotation over all points in play serves every interval. */
function lastPalette({ first, last, wanted, count }: Remainder): number {
  let most = 0;
  for (let index = 0; index < count; index++)
    most = Math.max(most, last[index] + 1 - first[index] + wanted[index]);
  return (most + 1) >> 1;
}

export function halving(graph: Hypergraph): Colours {
  const colours = new Int32Array(graph.points);
  const remainder = new Remainder(graph);
  const { points } = remainder;
  const palette = (graph.k >> 1) + 1;
  for (let used = 0; ; used += palette) {
    remainder.hit();
    const last = lastPalette(remainder);
    if (last <= palette) {
      for (let place = 0; place < remainder.size; place++) colours[points[place]] = used + 1 + (place % last);
      return colours;
    }
    const chosen = remainder.choose(palette);
    for (let index = 0; index < chosen.length; index++)
      colours[points[chosen[index]]] = used + 1 + (index % palette);
    remainder.remove(palette);
    remainder.dropServed();
  }
}
