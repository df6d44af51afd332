// Hit every remaining interval min(k, size) times with as few of the last round's points as possible. An interval
// that is hit no more often than that takes those points as its representatives and leaves. Colouring their
// co-occurrence graph is valid for every k.

import { Reaches } from "../../../intervals/co-occurrence-graph.ts";
import type { Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";
import { Remainder } from "./remainder.ts";

export function exactHitting(graph: Hypergraph): Colours {
  const { left, right } = graph;
  const reaches = new Reaches(graph.points);
  const remainder = new Remainder(graph);
  const { points, intervals, first, last, wanted } = remainder;
  while (remainder.count > 0) {
    remainder.hit();
    for (let index = 0; index < remainder.count; index++) {
      if (last[index] - first[index] >= wanted[index]) continue;
      for (let place = first[index]; place <= last[index]; place++)
        reaches.represent(points[place], left[intervals[index]], right[intervals[index]]);
      wanted[index] = 0;
    }
    remainder.dropServed();
  }
  return reaches.colour();
}
