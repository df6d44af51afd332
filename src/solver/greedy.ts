// The quick colouring. Hit every remaining interval min(k, size) times with as few of the last round's
// points as possible; an interval hit no more often than that takes those points as its representatives
// and leaves. For k = 1 a colour for each round is the hitting-set colouring of Cheilaris et al., at most
// twice the optimum. Colouring the co-occurrence graph does no worse, and is valid for every k.

import { Reaches } from "../hypergraph/co-occurrence-graph.ts";
import type { Colours, Hypergraph } from "../hypergraph/hypergraph.ts";

/** A valid colouring in near-linear time. */
export function greedyColouring(graph: Hypergraph): Colours {
  const reaches = new Reaches(graph.points);
  // The points in play, and each remaining interval as a range of places in that list.
  const points = new Int32Array(graph.points);
  for (let point = 0; point < points.length; point++) points[point] = point;
  const remaining = new Int32Array(graph.left.length);
  for (let interval = 0; interval < remaining.length; interval++) remaining[interval] = interval;
  const [first, last] = [graph.left.slice(), graph.right.slice()];
  const spare = new Int32Array(graph.points);
  const keptBefore = new Int32Array(graph.points + 1);

  for (let size = graph.points, count = remaining.length; count > 0; ) {
    // Points go on a stack, and an interval that is short of hits takes them from the top.
    let spares = 0;
    for (let index = 0, place = 0; place < size; place++) {
      spare[spares++] = place;
      for (; index < count && last[index] === place; index++) {
        const mayMiss = Math.max(0, place - first[index] + 1 - graph.k);
        while (spares > mayMiss && spare[spares - 1 - mayMiss] >= first[index]) spares--;
      }
    }
    let kept = 0;
    for (let place = 0, skipped = 0; place < size; place++) {
      keptBefore[place] = kept;
      if (skipped < spares && spare[skipped] === place) skipped++;
      else points[kept++] = points[place];
    }
    keptBefore[size] = kept;
    size = kept;
    let staying = 0;
    for (let index = 0; index < count; index++) {
      const interval = remaining[index];
      const from = keptBefore[first[index]];
      const to = keptBefore[last[index] + 1] - 1;
      if (to - from + 1 > graph.k) {
        remaining[staying] = interval;
        first[staying] = from;
        last[staying++] = to;
        continue;
      }
      for (let place = from; place <= to; place++) {
        reaches.represent(points[place], graph.left[interval], graph.right[interval]);
      }
    }
    count = staying;
  }
  return reaches.colour();
}
