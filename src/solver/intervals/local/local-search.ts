// Local search with weights. Pick an interval that fails, and make the recolouring of one of its points
// that helps it at the least weighted cost to the others. When none is a gain, try exchanging two colours
// from a cut onwards, which changes only the intervals across the cut and so brings the rare colours of the
// two sides into line. Failing that, the interval's weight rises and the best move is made anyway.
// It finds colourings and proves nothing.

import { farthestLeft, type Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";
import type { Budget } from "../../budget.ts";
import type { Random } from "../../random.ts";
import type { Outcome, Search } from "../../search.ts";
import type { Task } from "../task.ts";
import { Tallies } from "./tallies.ts";

/** The most counts that a local search may keep. */
const COUNT_LIMIT = 2_000_000;
const STEPS_PER_VISIT = 3.5;
/** About how many points of a long interval are tried for a colour that it lacks. */
const SAMPLE = 8;
/** The most moves for which a recoloured point stays as it is. */
const REST = 3;
/** An exchange that would run on for more points than this, far beyond its cut, costs more than it gains. */
const LONGEST_EXCHANGE = 2000;
/** One move in this many is made at random, which breaks the cycles that weights do not. */
const NOISE = 500;

/** The most intervals that a local search with `count` colours has room for. */
export function localSearchCapacity(count: number): number {
  return Math.floor(COUNT_LIMIT / (count + 1));
}

export class LocalSearch implements Search {
  readonly engine = "localSearch";
  private readonly graph: Hypergraph;
  private readonly task: Task;
  private readonly random: Random;
  private readonly tallies: Tallies;
  private readonly leftReach: Int32Array;
  private readonly weights: Int32Array;
  private readonly restsUntil: Int32Array;
  private moves = 0;
  /** The intervals that overlap the chosen one and have too few spare colours to ignore. */
  private readonly near: Int32Array;
  private nearCount = 0;
  /** The colours that are not unique in the chosen interval, those that it lacks first. */
  private readonly candidates: Int32Array;
  private readonly costs: Float64Array;
  /** For each colour, its last two points before a cut and its first two after it. */
  private readonly around: Int32Array;
  private bestCost = 0;
  private bestPoint = 0;
  private bestColour = 0;
  private ties = 0;

  constructor(task: Task, random: Random) {
    const { graph, count, start } = task;
    this.graph = graph;
    this.task = task;
    this.random = random;
    this.tallies = new Tallies(graph, count, start);
    this.tallies.visits += 1500 + 10 * graph.left.length;
    this.leftReach = farthestLeft(graph);
    this.weights = new Int32Array(graph.left.length).fill(1);
    this.restsUntil = new Int32Array(graph.points);
    this.near = new Int32Array(graph.left.length);
    this.candidates = new Int32Array(count + 1);
    this.costs = new Float64Array(count + 1);
    this.around = new Int32Array(4 * (count + 1));
  }

  get colours(): Colours {
    return this.tallies.colours;
  }

  /** How many intervals `colours` fails. */
  get failing(): number {
    return this.tallies.failingCount;
  }

  run(budget: Budget, steps: number): Outcome {
    const { tallies, random } = this;
    while (tallies.failingCount > 0 && tallies.visits * STEPS_PER_VISIT < steps) {
      const interval = tallies.failing[random.below(tallies.failingCount)];
      if (++this.moves % NOISE === 0) {
        const { from, to } = this.task.free;
        tallies.recolour(from + random.below(to - from + 1), random.below(tallies.stride));
        continue;
      }
      this.gatherNear(interval);
      this.findRecolouring(interval);
      if (this.bestCost >= 0) {
        if (this.tryExchange(interval)) continue;
        this.weights[interval]++;
      }
      if (this.bestPoint < 0) continue;
      tallies.recolour(this.bestPoint, this.bestColour);
      this.restsUntil[this.bestPoint] = this.moves + 2 + random.below(REST);
    }
    budget.spend(tallies.visits * STEPS_PER_VISIT);
    tallies.visits = 0;
    return tallies.failingCount === 0 ? "coloured" : "unknown";
  }

  private gatherNear(interval: number): void {
    const { left, right, ending } = this.graph;
    const { spare, reach } = this.tallies;
    const { near } = this;
    const to = right[interval];
    const first = ending[left[interval]];
    const stop = ending[reach[to] + 1];
    let count = 0;
    for (let other = first; other < stop; other++) {
      near[count] = other;
      count += ((spare[other] - 2) & (left[other] - to - 1)) >>> 31;
    }
    this.nearCount = count;
    this.tallies.visits += 40 + ((stop - first) >> 1);
  }

  /** Sets `bestPoint`, or −1 if no point may move, with its `bestColour` and `bestCost`. */
  private findRecolouring(interval: number): void {
    const { counts, stride, colours } = this.tallies;
    const { candidates, restsUntil } = this;
    const row = interval * stride;
    let listed = 0;
    for (let colour = 1; colour < stride; colour++)
      if (counts[row + colour] === 0) candidates[listed++] = colour;
    const lacking = listed;
    let fewest = lacking > 0 ? 2 : this.graph.points;
    for (let colour = 0; colour < stride; colour++) {
      if (colour > 0 && counts[row + colour] < 2) continue;
      candidates[listed++] = colour;
      if (colour > 0) fewest = Math.min(fewest, counts[row + colour]);
    }
    this.bestCost = Number.POSITIVE_INFINITY;
    this.bestPoint = -1;
    const from = Math.max(this.graph.left[interval], this.task.free.from);
    const to = Math.min(this.graph.right[interval], this.task.free.to);
    const gap = Math.floor((2 * (to - from + 1)) / SAMPLE) || 1;
    for (let point = from, sampled = from + this.random.below(gap); point <= to; point++) {
      const occurs = counts[row + colours[point]];
      if (occurs === 1 || restsUntil[point] > this.moves) continue;
      // A point of the rarest clashing colour helps by leaving; any other only by taking a lacking colour.
      if (occurs === fewest) this.weigh(point, listed);
      else if (lacking > 0 && point >= sampled) {
        this.weigh(point, lacking);
        sampled = point + 1 + this.random.below(gap);
      }
    }
    this.tallies.visits += to - from + 2 * stride;
  }

  /** Prices giving a point each of the first `listed` candidates. */
  private weigh(point: number, listed: number): void {
    const { counts, stride, spare, colours } = this.tallies;
    const { left, right } = this.graph;
    const { near, candidates, costs, weights } = this;
    const old = colours[point];
    for (let index = 0; index < listed; index++) costs[index] = 0;
    let leaving = 0;
    let tight = 0;
    let index = this.nearCount - 1;
    for (; index >= 0 && right[near[index]] >= point; index--) {
      const interval = near[index];
      if (left[interval] > point) continue;
      const row = interval * stride;
      const after = spare[interval] + +(counts[row + old] === 2) - +(counts[row + old] === 1);
      if (after > 0) continue;
      const weight = weights[interval];
      const gain = after < 0 ? weight : 0;
      leaving += weight * (Math.min(0, spare[interval]) - after);
      tight++;
      for (let candidate = 0; candidate < listed; candidate++) {
        const occurs = counts[row + candidates[candidate]];
        if (occurs === 1) costs[candidate] += weight;
        else if (occurs === 0) costs[candidate] -= gain;
      }
    }
    this.tallies.visits += 10 + this.nearCount - index + tight * (2 + listed);
    for (let candidate = 0; candidate < listed; candidate++) {
      const colour = candidates[candidate];
      const cost = leaving + (colour === 0 ? 0 : costs[candidate]);
      if (colour === old || cost > this.bestCost) continue;
      if (cost < this.bestCost) this.ties = 0;
      if (this.random.below(++this.ties) > 0) continue;
      this.bestCost = cost;
      this.bestPoint = point;
      this.bestColour = colour;
    }
  }

  /** Makes the first exchange at a random cut of the interval that helps it and is a gain overall. */
  private tryExchange(interval: number): boolean {
    const { left, right, points } = this.graph;
    const { tallies, near, weights } = this;
    const from = Math.max(left[interval] + 1, this.task.free.from);
    // An exchange runs to the last point, so no point on the way may be fixed.
    if (this.task.free.to < points - 1 || from > right[interval]) return false;
    if (points - from > LONGEST_EXCHANGE + tallies.reach[from] - this.leftReach[from]) return false;
    const cut = from + this.random.below(right[interval] - from + 1);
    this.lookAround(cut);
    for (let one = 1; one < tallies.stride; one++) {
      if (tallies.counts[interval * tallies.stride + one] === 1) continue;
      tallies.visits += 3 * tallies.stride;
      for (let other = 1; other < tallies.stride; other++) {
        if (other <= one && tallies.counts[interval * tallies.stride + other] !== 1) continue;
        if (this.gainByExchange(interval, one, other) <= 0) continue;
        let cost = 0;
        for (let index = this.nearCount - 1; index >= 0 && right[near[index]] >= cut; index--) {
          const across = near[index];
          tallies.visits++;
          if (left[across] >= cut) continue;
          const spare = tallies.spare[across];
          cost +=
            weights[across] *
            (Math.min(0, spare) - Math.min(0, spare + this.gainByExchange(across, one, other)));
          tallies.visits += 3;
        }
        if (cost >= 0) continue;
        tallies.exchange(cut, one, other);
        return true;
      }
    }
    return false;
  }

  private lookAround(cut: number): void {
    const { around } = this;
    const { colours, reach } = this.tallies;
    for (let at = 0; at < around.length; at += 4) {
      around[at] = around[at + 1] = -1;
      around[at + 2] = around[at + 3] = this.graph.points;
    }
    for (let point = this.leftReach[cut]; point < cut; point++) {
      around[4 * colours[point]] = around[4 * colours[point] + 1];
      around[4 * colours[point] + 1] = point;
    }
    for (let point = reach[cut]; point >= cut; point--) {
      around[4 * colours[point] + 3] = around[4 * colours[point] + 2];
      around[4 * colours[point] + 2] = point;
    }
    this.tallies.visits += around.length + reach[cut] - this.leftReach[cut];
  }

  /** The unique colours that an interval across the cut gains if two colours are exchanged after it. */
  private gainByExchange(interval: number, one: number, other: number): number {
    const { around } = this;
    const from = this.graph.left[interval];
    const to = this.graph.right[interval];
    const oneBefore = +(around[4 * one] >= from) + +(around[4 * one + 1] >= from);
    const oneAfter = +(around[4 * one + 2] <= to) + +(around[4 * one + 3] <= to);
    const otherBefore = +(around[4 * other] >= from) + +(around[4 * other + 1] >= from);
    const otherAfter = +(around[4 * other + 2] <= to) + +(around[4 * other + 3] <= to);
    const exchanged = +(oneBefore + otherAfter === 1) + +(otherBefore + oneAfter === 1);
    return exchanged - +(oneBefore + oneAfter === 1) - +(otherBefore + otherAfter === 1);
  }
}
