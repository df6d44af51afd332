// The quick colouring. Hit every remaining interval min(k, size) times with as few of the last round's
// points as possible; an interval hit no more often than that takes those points as its representatives
// and leaves. For k = 1 a colour for each round is the hitting-set colouring of Cheilaris et al., at most
// twice the optimum. Colouring the co-occurrence graph does no worse, and is valid for every k.

import { Reaches } from "../../intervals/co-occurrence-graph.ts";
import type { Hypergraph } from "../../intervals/hypergraph.ts";
import type { Colours } from "../../problem/colours.ts";

/** A valid colouring in near-linear time. */
export function greedyColouring(graph: Hypergraph): Colours {
  const { points, k, left, right } = graph;
  const reaches = new Reaches(points);
  // The points in play, and for each point how many of them lie before it.
  const inPlay = new Int32Array(points);
  const before = new Int32Array(points + 1);
  for (let point = 0; point < points; point++) inPlay[point] = point;
  for (let point = 0; point <= points; point++) before[point] = point;
  const remaining = new Int32Array(left.length);
  for (let interval = 0; interval < left.length; interval++) remaining[interval] = interval;
  const spare = new Int32Array(points);

  for (let size = points, count = left.length; count > 0; ) {
    // Places in the list go on a stack, and an interval that is short of hits takes them from the top.
    let spares = 0;
    for (let index = 0, place = 0; place < size; place++) {
      spare[spares++] = place;
      for (; index < count && before[right[remaining[index]] + 1] === place + 1; index++) {
        const first = before[left[remaining[index]]];
        const mayMiss = Math.max(0, place - first + 1 - k);
        while (spares > mayMiss && spare[spares - 1 - mayMiss] >= first) spares--;
      }
    }
    let kept = 0;
    for (let place = 0, skipped = 0, counted = 0; place < size; place++) {
      const point = inPlay[place];
      while (counted <= point) before[counted++] = kept;
      if (skipped < spares && spare[skipped] === place) skipped++;
      else inPlay[kept++] = point;
      if (place + 1 === size) before.fill(kept, counted);
    }
    size = kept;
    let staying = 0;
    for (let index = 0; index < count; index++) {
      const interval = remaining[index];
      const first = before[left[interval]];
      const after = before[right[interval] + 1];
      if (after - first > k) remaining[staying++] = interval;
      else
        for (let place = first; place < after; place++)
          reaches.represent(inPlay[place], left[interval], right[interval]);
    }
    count = staying;
  }
  return reaches.colour();
}
