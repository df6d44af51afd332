// The quick colouring of spots, by the paper's Theorem 3.1. The strongest servers of each spot are its representatives.
// Each point in turn takes the least colour that keeps them apart from their rivals. It follows no rule.

import type { Colours } from "../../problem/numbered/colours.ts";
import { counting } from "../arrays.ts";
import type { LinkedChannels } from "./context.ts";

export function greedySpotColouring(system: LinkedChannels): Colours {
  const { points, start, members, first, through, demands, needs, rivals = start } = system;
  const colours = new Int32Array(points);
  const barredAt = new Int32Array(points + 2).fill(-1);
  const busiestFirst = counting(points).sort((a, b) => first[b + 1] - first[b] - first[a + 1] + first[a]);
  for (const point of busiestFirst) {
    for (let link = first[point]; link < first[point + 1]; link++) {
      const [set, from] = [through[link], start[through[link]]];
      const own = members.indexOf(point, from) - from;
      const [chosen, size] = [set < demands ? needs[set] : 0, start[set + 1] - from];
      const drowning = set >= demands ? size : own < chosen ? rivals[from + own] : 0;
      for (let place = 0; place < Math.max(chosen, drowning); place++)
        if (place < drowning || own < rivals[from + place]) barredAt[colours[members[from + place]]] = point;
    }
    do colours[point]++;
    while (barredAt[colours[point]] === point);
  }
  return colours;
}
