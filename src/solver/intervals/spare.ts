import { demand, type Hypergraph } from "../../intervals/hypergraph.ts";
import { type Colours, colourCount } from "../../problem/numbered/colours.ts";

/** For each interval, its unique colours less its demand: negative where the colouring fails. */
export function spareColours(graph: Hypergraph, colours: Colours): Int32Array {
  const { points, left, ending } = graph;
  const count = colourCount(colours);
  const last = new Int32Array(count + 1).fill(-1);
  const secondLast = last.slice();
  const spare = new Int32Array(left.length);
  for (let point = 0; point < points; point++) {
    secondLast[colours[point]] = last[colours[point]];
    last[colours[point]] = point;
    for (let interval = ending[point]; interval < ending[point + 1]; interval++) {
      const from = left[interval];
      let unique = 0;
      // Both differences are negative exactly when the colour occurs once; no branch to mispredict.
      for (let colour = 1; colour <= count; colour++) {
        unique += ((secondLast[colour] - from) & (from - 1 - last[colour])) >>> 31;
      }
      spare[interval] = unique - demand(graph, interval);
    }
  }
  return spare;
}
