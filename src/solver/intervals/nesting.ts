// The nesting bound. The k unique colours of an interval occur nowhere else in it. So if it shows only q
// colours, a part of it that shows j colours must hold at least j + k − q of those k points. Where
// disjoint parts would hold more than k between them, the interval shows at least q + 1 colours. A window
// also shows all but one of the colours of a window one point longer. Level by level, these two rules
// find the shortest windows that must show each number of colours.

import {
  demand,
  type Hypergraph,
  longestFrom,
  longestSize,
  restrict,
  type Window,
} from "../../intervals/hypergraph.ts";
import type { NestingStep } from "../../problem/result.ts";
import type { LowerBound } from "../bounds.ts";
import type { Budget } from "../budget.ts";
import { grown } from "../grown.ts";

/** The most entries that the tables of all levels may have together. */
const TABLE_LIMIT = 3_000_000;

/** The windows known to show some number of colours. */
interface Level {
  /** The least end of such a window from each point on; the number of points if there is none. */
  readonly end: Int32Array;
  /** The fact that this window comes from. */
  readonly fact: Int32Array;
}

/** A window that shows at least this many colours in every valid colouring. */
export interface Crowded extends Window {
  readonly colours: number;
}

/** The most points that `Nesting` has room for. */
export function nestingCapacity(k: number): number {
  return Math.floor(TABLE_LIMIT / (3 * k + 8));
}

/** The bound of one interval alone, which needs no table. */
function demandBound(graph: Hypergraph): LowerBound {
  const size = (interval: number): number => graph.right[interval] - graph.left[interval];
  let best = 0;
  for (let interval = 1; interval < graph.left.length; interval++) {
    const gain = demand(graph, interval) - demand(graph, best);
    if (gain > 0 || (gain === 0 && size(interval) < size(best))) best = interval;
  }
  const [from, to, colours] = [graph.left[best], graph.right[best], demand(graph, best)];
  const steps: NestingStep[] = [{ interval: [from, to], colours, uses: [] }];
  return { colours, window: { from, to }, proof: { by: "nesting", certificate: { steps } } };
}

/** The best nesting bound, taken piece by overlapping piece if the line is too long for the tables. */
export function nestingBound(graph: Hypergraph, ceiling: number, budget: Budget): LowerBound {
  let best = demandBound(graph);
  const size = nestingCapacity(graph.k);
  // Pieces overlap by a few of the longest intervals, up to a quarter of their size.
  const stride = size - Math.min(size >> 2, 4 * longestSize(graph));
  for (let from = 0; size > graph.k && best.colours < ceiling && budget.left > 0; from += stride) {
    const to = Math.min(graph.points, from + size) - 1;
    const nesting = new Nesting(restrict(graph, { from, to }), ceiling, budget);
    if (nesting.colours > best.colours) best = nesting.lowerBound(from);
    if (to === graph.points - 1) break;
  }
  return best;
}

export class Nesting {
  private readonly graph: Hypergraph;
  /** Level j is at index j − 1. */
  private readonly levels: Level[] = [];
  /** A fact is an offset here, to: interval, colours, number of parts, and each part's own fact. */
  private facts = new Int32Array(1024);
  private factsEnd = 0;
  /** For each weight, where the shortest run of disjoint parts of that weight ends, and its last part's weight. */
  private readonly packedEnd: Int32Array;
  private readonly lastWeight: Int32Array;

  /** Climbs until no interval shows more, `ceiling` is reached, or the steps or the room run out. */
  constructor(graph: Hypergraph, ceiling: number, budget: Budget) {
    this.graph = graph;
    this.packedEnd = new Int32Array(graph.k + 2);
    this.lastWeight = new Int32Array(graph.k + 2);
    const longest = longestFrom(graph);
    if (!this.seed(budget)) return;
    while (this.colours < ceiling && budget.left > 0 && this.colours * graph.points < TABLE_LIMIT) {
      if (!this.climb(longest, budget)) break;
    }
  }

  /** The bound on the whole hypergraph. */
  get colours(): number {
    return this.levels.length;
  }

  /** The shortest windows that show more than k colours, level by level. */
  crowded(): Crowded[] {
    const windows: Crowded[] = [];
    for (let colours = this.graph.k + 1; colours <= this.colours; colours++) {
      const { end } = this.levels[colours - 1];
      for (let from = 0; end[from] < this.graph.points; from++) {
        if (end[from] < end[from + 1]) windows.push({ from, to: end[from], colours });
      }
    }
    return windows;
  }

  /** The proof of the bound by the shortest interval that attains it, moved `offset` points to the right. */
  lowerBound(offset: number): LowerBound {
    const { left, right } = this.graph;
    const { facts } = this;
    const { end, fact } = this.levels[this.colours - 1];
    let start = 0;
    for (let point = 1; end[point] < this.graph.points; point++) {
      if (end[point] - point < end[start] - start) start = point;
    }
    const needed = new Set([fact[start]]);
    for (const at of needed)
      for (let part = 0; part < facts[at + 2]; part++) needed.add(facts[at + 3 + part]);
    const order = [...needed].sort((a, b) => a - b);
    const stepOf = new Map(order.map((at, index) => [at, index]));
    const window = { from: Number.POSITIVE_INFINITY, to: 0 } satisfies Window;
    const steps = order.map((at): NestingStep => {
      const interval = [left[facts[at]] + offset, right[facts[at]] + offset] as const;
      window.from = Math.min(window.from, interval[0]);
      window.to = Math.max(window.to, interval[1]);
      const uses = Array.from(
        facts.subarray(at + 3, at + 3 + facts[at + 2]),
        (part) => stepOf.get(part) ?? -1,
      );
      return { interval, colours: facts[at + 1], uses };
    });
    return { colours: this.colours, window, proof: { by: "nesting", certificate: { steps } } };
  }

  private newLevel(): Level {
    const size = this.graph.points + 2;
    return { end: new Int32Array(size).fill(this.graph.points), fact: new Int32Array(size) };
  }

  private newFact(interval: number, colours: number): number {
    if (this.factsEnd + this.graph.k + 4 > this.facts.length) {
      this.facts = grown(this.facts, 2 * this.facts.length + this.graph.k);
    }
    const at = this.factsEnd;
    this.facts[at] = interval;
    this.facts[at + 1] = colours;
    this.factsEnd += 3;
    return at;
  }

  /** Fills the levels up to k from the demands. Returns whether any interval reaches k. */
  private seed(budget: Budget): boolean {
    const { graph, levels } = this;
    for (let interval = 0; interval < graph.left.length; interval++) {
      const colours = demand(graph, interval);
      while (levels.length < colours) levels.push(this.newLevel());
      const { end, fact } = levels[colours - 1];
      if (end[graph.left[interval]] < graph.points) continue;
      end[graph.left[interval]] = graph.right[interval];
      fact[graph.left[interval]] = this.newFact(interval, colours);
    }
    this.spreadDown(budget);
    return levels.length === graph.k;
  }

  /** Extends windows leftwards, and passes each one, less a point at either end, to the level below. */
  private spreadDown(budget: Budget): void {
    const { points, k } = this.graph;
    const top = this.levels.length - 1;
    for (let index = top; index >= Math.max(0, top - k + 1); index--) {
      const { end, fact } = this.levels[index];
      const above: Level | undefined = this.levels[index + 1];
      for (let point = points - 1; point >= 0; point--) {
        if (end[point + 1] < end[point]) {
          end[point] = end[point + 1];
          fact[point] = fact[point + 1];
        }
        if (!above) continue;
        if (above.end[point] < points && above.end[point] - 1 < end[point]) {
          end[point] = above.end[point] - 1;
          fact[point] = above.fact[point];
        }
        if (point > 0 && above.end[point - 1] < end[point]) {
          end[point] = above.end[point - 1];
          fact[point] = above.fact[point - 1];
        }
      }
      budget.spend(4 * points);
    }
  }

  /** Where the shortest run of disjoint parts from `start` ends that would hold k + 1 unique points. */
  private pack(start: number): number {
    const { packedEnd, lastWeight, levels } = this;
    const { k, points } = this.graph;
    const base = levels.length - k - 1;
    packedEnd[0] = start - 1;
    for (let total = 1; total <= k + 1; total++) {
      packedEnd[total] = points;
      for (let weight = Math.min(k, total); weight > 0; weight--) {
        const end = levels[base + weight].end[packedEnd[total - weight] + 1];
        if (end >= packedEnd[total]) continue;
        packedEnd[total] = end;
        lastWeight[total] = weight;
      }
    }
    return packedEnd[k + 1];
  }

  /** Adds the next level. Returns whether it has any window. */
  private climb(longest: Int32Array, budget: Budget): boolean {
    const { points, k, left, right, ending } = this.graph;
    const top = this.levels[this.colours - 1];
    const level = this.newLevel();
    const packSteps = 10 + (k + 1) * (k + 2);
    // Until a window is found there, `level.fact` holds the end that an interval from each point must reach.
    const mustReach = level.fact.fill(points);
    for (let point = 0; point < points && budget.left > 0; point++) {
      if (top.end[point] > longest[point]) continue;
      mustReach[point] = this.pack(point);
      budget.spend(packSteps);
    }
    let latestLeft = -1;
    for (let point = 0; point < points; point++) {
      for (let interval = ending[point + 1] - 1; interval >= ending[point]; interval--) {
        const start = left[interval];
        if (start <= latestLeft || mustReach[start] > point) continue;
        latestLeft = start;
        level.end[start] = right[interval];
        level.fact[start] = this.record(interval);
        budget.spend(packSteps + 20 * k);
      }
    }
    budget.spend(3 * left.length);
    if (latestLeft < 0) return false;
    this.levels.push(level);
    this.spreadDown(budget);
    return true;
  }

  /** Writes down the parts that lift an interval to the next level, in the form that `verify` checks. */
  private record(interval: number): number {
    const { k, left, right } = this.graph;
    const { packedEnd, lastWeight, colours } = this;
    this.pack(left[interval]);
    const at = this.newFact(interval, colours + 1);
    const { facts } = this;
    let end = at + 3;
    for (let total = k + 1; total > 0; total -= lastWeight[total]) {
      const weight = lastWeight[total];
      const part = this.levels[colours - k - 1 + weight].fact[packedEnd[total - weight] + 1];
      let slot = end++;
      for (; slot > at + 3 && left[facts[facts[slot - 1]]] > left[facts[part]]; slot--) {
        facts[slot] = facts[slot - 1];
      }
      facts[slot] = part;
    }
    // A part that adds nothing is left out. The others lose fewer than k points to their neighbours, so
    // none of those points stands for a longer stretch, and the step also holds before the reduction.
    for (let slot = at + 3, free = left[interval]; slot < end; slot++) {
      const part = facts[slot];
      const [from, to] = [left[facts[part]], right[facts[part]]];
      const cut = Math.max(0, free - from) + Math.max(0, to - right[interval]);
      if (facts[part + 1] - cut + k - colours <= 0) continue;
      facts[this.factsEnd++] = part;
      free = to + 1;
    }
    facts[at + 2] = this.factsEnd - at - 3;
    return at;
  }
}
