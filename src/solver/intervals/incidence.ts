// Local search on intervals, which finds the intervals through a point from their ends.

import { farthestRight, type Hypergraph } from "../../intervals/hypergraph.ts";
import { runStarts } from "../../problem/numbered/ranking.ts";
import { FREE } from "../../problem/numbered/set-system.ts";
import { counting, orderBy } from "../arrays.ts";
import { LocalSearch } from "../local/local-search.ts";
import type { Incidence, Tallies } from "../local/tallies.ts";
import type { Random } from "../random.ts";
import type { Task } from "./task.ts";

/** The most counts that a local search may keep. */
const COUNT_LIMIT = 2_000_000;
/** The points of a swap lie within 1, 2, 4 or 8 points of an interval's end. */
const SWAP_SCALES = 4;

/** The most intervals that a local search with `count` colours has room for. */
export function localSearchCapacity(count: number): number {
  return Math.floor(COUNT_LIMIT / (count + 1));
}

export function localSearchOn(task: Task, random: Random): LocalSearch {
  const { graph, count, start, free } = task;
  const fixed = start.slice().fill(FREE, free.from, free.to + 1);
  const search = new LocalSearch(new IntervalIncidence(graph), count, start, random, fixed);
  // A task is one place already.
  search.focus = Number.POSITIVE_INFINITY;
  return search;
}

class IntervalIncidence implements Incidence {
  readonly k: number;
  readonly members: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly stepsPerVisit = 3.5;
  visits = 0;
  private readonly graph: Hypergraph;
  private readonly reach: Int32Array;
  /** Those that start at point p are in `byLeft` from `starting[p]` up to, not including, `starting[p + 1]`. */
  private readonly byLeft: Int32Array;
  private readonly starting: Int32Array;

  constructor(graph: Hypergraph) {
    this.graph = graph;
    this.k = graph.k;
    this.members = counting(graph.points);
    this.start = graph.left;
    this.end = graph.right.map((point) => point + 1);
    this.reach = farthestRight(graph);
    this.byLeft = orderBy(graph.left, graph.points);
    this.starting = runStarts(graph.left, graph.points);
  }

  get longestList(): number {
    return this.end.length;
  }

  count({ colours, counts, stride, spare }: Tallies): void {
    const { start, end } = this;
    const before = new Int32Array(colours.length + 1);
    for (let colour = 1; colour < stride; colour++) {
      for (let point = 0; point < colours.length; point++)
        before[point + 1] = before[point] + +(colours[point] === colour);
      for (let interval = 0; interval < end.length; interval++) {
        const count = before[end[interval]] - before[start[interval]];
        counts[interval * stride + colour] = count;
        spare[interval] += +(count === 1);
      }
    }
    this.visits += (stride + 5) * (colours.length + end.length);
  }

  list(point: number, other: number, intervals: Int32Array): number {
    const { left, right, ending } = this.graph;
    const { byLeft, starting } = this;
    let listed = 0;
    if (other >= 0 && other < point) {
      for (let at = starting[other + 1]; at < starting[point + 1]; at++)
        if (right[byLeft[at]] >= point) intervals[listed++] = byLeft[at];
      this.visits += starting[point + 1] - starting[other + 1];
      return listed;
    }
    const stop = ending[other < 0 ? this.reach[point] + 1 : other];
    for (let interval = ending[point]; interval < stop; interval++) {
      intervals[listed] = interval;
      // It stays in the list if it starts by the point; no branch to mispredict.
      listed += (left[interval] - point - 1) >>> 31;
    }
    this.visits += (stop - ending[point]) >> 1;
    return listed;
  }

  /** One point on each side of an end, so that few other intervals tell them apart. */
  drawPair(interval: number, random: Random, pair: Int32Array): void {
    const { left, right, points } = this.graph;
    const scale = 1 << random.below(SWAP_SCALES);
    const inwards = random.below(Math.min(scale, right[interval] - left[interval] + 1));
    const outwards = 1 + random.below(scale);
    const isAtLeft = random.below(2) === 0;
    pair[0] = isAtLeft ? left[interval] + inwards : right[interval] - inwards;
    pair[1] = isAtLeft
      ? Math.max(0, left[interval] - outwards)
      : Math.min(points - 1, right[interval] + outwards);
  }
}
