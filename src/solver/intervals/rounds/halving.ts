// Halving. Keep the fewest points that hit every interval as often as it wants. Give as many of them as possible
// h = ⌈(k + 1)/2⌉ new colours in rotation, and go on with the rest. Every other point would do: an interval with
// m > h of those has 2h − m unique among them and at least m − 1 points between, which makes k. So each round
// at least halves the points, and on all intervals with odd k that is optimal.

import type { Hypergraph } from "../../../intervals/hypergraph.ts";
import { type Colours, colourCount } from "../../../problem/numbered/colours.ts";
import type { Budget } from "../../budget.ts";
import type { Random } from "../../random.ts";
import type { Outcome, Search } from "../../search.ts";
import { Remainder } from "./remainder.ts";

const STEPS_PER_ROUND = 2000;
const STEPS_PER_ITEM = 22;

/** The fewest colours whose rotation over all points in play serves every interval. */
function lastPalette({ first, last, wanted, count }: Remainder): number {
  let most = 0;
  for (let index = 0; index < count; index++)
    most = Math.max(most, last[index] + 1 - first[index] + wanted[index]);
  return (most + 1) >> 1;
}

/** A valid colouring. With `random`, rounds have palettes of any size up to h. */
export function halving(graph: Hypergraph, random?: Random, budget?: Budget): Colours {
  const colours = new Int32Array(graph.points);
  const remainder = new Remainder(graph);
  const { points } = remainder;
  const half = (graph.k >> 1) + 1;
  for (let used = 0; ; ) {
    budget?.spend(STEPS_PER_ROUND + STEPS_PER_ITEM * (remainder.size + remainder.count));
    remainder.hit();
    const last = lastPalette(remainder);
    if (last <= half) {
      for (let place = 0; place < remainder.size; place++) colours[points[place]] = used + 1 + (place % last);
      return colours;
    }
    const palette = random?.below(2) ? half - random.below(half) : half;
    const chosen = remainder.choose(palette);
    for (let index = 0; index < chosen.length; index++)
      colours[points[chosen[index]]] = used + 1 + (index % palette);
    remainder.remove(palette);
    remainder.dropServed();
    used += palette;
  }
}

/** Halving again and again, at random. It has room on any instance, and at large k it often beats local search. */
export class HalvingSearch implements Search {
  readonly engine = "halving";
  colours: Colours = new Int32Array(0);
  private readonly graph: Hypergraph;
  private readonly count: number;
  private readonly random: Random;

  constructor(graph: Hypergraph, count: number, random: Random) {
    this.graph = graph;
    this.count = count;
    this.random = random;
  }

  run(budget: Budget, steps: number): Outcome {
    for (const until = budget.spent + steps; budget.spent < until; ) {
      const colours = halving(this.graph, this.random, budget);
      if (colourCount(colours) > this.count) continue;
      this.colours = colours;
      return "coloured";
    }
    return "unknown";
  }
}
