// Takes the colour from every point that no interval needs. A point's colour is unique in exactly the
// intervals that hold the point and neither of its neighbours of that colour; it is needed if one of
// those has no unique colour to spare. Uncolouring can only help the neighbours, which may free others,
// so passes repeat until one changes nothing.

import type { Hypergraph } from "../../intervals/hypergraph.ts";
import { type Colours, colourCount, inOrderOfUse } from "../../problem/numbered/colours.ts";
import { spareColours } from "./spare.ts";

/** A copy of a valid colouring in which no point can lose its colour, numbered in order of first use. */
export function pruned(graph: Hypergraph, valid: Colours): Colours {
  const { points, left, ending } = graph;
  const colours = valid.slice();
  const previous = new Int32Array(points);
  const next = new Int32Array(points).fill(points);
  const latest = new Int32Array(colourCount(colours) + 1).fill(-1);
  for (let point = 0; point < points; point++) {
    if (colours[point] === 0) continue;
    previous[point] = latest[colours[point]];
    if (previous[point] >= 0) next[previous[point]] = point;
    latest[colours[point]] = point;
  }

  const spare = spareColours(graph, colours);
  /** Adds to each interval that starts in (after, point] and ends in [from, before). */
  const credit = (after: number, point: number, from: number, before: number, amount: number): void => {
    for (let interval = ending[from], stop = ending[before]; interval < stop; interval++) {
      if (left[interval] > after && left[interval] <= point) spare[interval] += amount;
    }
  };

  const neededBy = new Int32Array(points).fill(-1);
  for (let changed = true; changed; ) {
    changed = false;
    for (let point = 0; point < points; point++) {
      if (colours[point] === 0 || (neededBy[point] >= 0 && spare[neededBy[point]] === 0)) continue;
      const before = previous[point];
      const after = next[point];
      let interval = ending[point];
      const stop = ending[after];
      while (interval < stop && (spare[interval] > 0 || left[interval] <= before || left[interval] > point)) {
        interval++;
      }
      if (interval < stop) {
        neededBy[point] = interval;
        continue;
      }
      colours[point] = 0;
      changed = true;
      credit(before, point, point, after, -1);
      if (before >= 0) {
        credit(previous[before], before, point, after, 1);
        next[before] = after;
      }
      if (after < points) {
        credit(before, point, after, next[after], 1);
        previous[after] = before;
      }
    }
  }
  return inOrderOfUse(colours);
}
