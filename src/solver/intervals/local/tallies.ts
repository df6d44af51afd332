import { demand, farthestRight, type Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";

/** A colouring with, for each interval, how often each colour occurs in it. Kept up to date move by move. */
export class Tallies {
  readonly colours: Colours;
  /** Colour c of interval i is at `i * stride + c`. Entry 0 stays 0, so "no colour" is never unique. */
  readonly counts: Int32Array;
  readonly stride: number;
  /** Unique colours beyond the demand; negative for an interval that fails. */
  readonly spare: Int32Array;
  /** The first `failingCount` entries are the intervals that fail. */
  readonly failing: Int32Array;
  failingCount = 0;
  readonly reach: Int32Array;
  /** Intervals and points visited, as a measure of work. */
  visits = 0;
  private readonly graph: Hypergraph;
  private readonly placeInFailing: Int32Array;
  private readonly before: Int32Array;

  constructor(graph: Hypergraph, count: number, start: Colours) {
    const intervals = graph.left.length;
    this.graph = graph;
    this.colours = start.slice();
    this.stride = count + 1;
    this.counts = new Int32Array(intervals * this.stride);
    this.spare = new Int32Array(intervals);
    this.failing = new Int32Array(intervals);
    this.placeInFailing = new Int32Array(intervals);
    this.before = new Int32Array(graph.points + 1);
    this.reach = farthestRight(graph);
    for (let interval = 0; interval < intervals; interval++) this.adjust(interval, -demand(graph, interval));
    for (let colour = 1; colour <= count; colour++) this.recount(colour, 0);
  }

  recolour(point: number, colour: number): void {
    const { counts, stride } = this;
    const { left, ending } = this.graph;
    const old = this.colours[point];
    this.colours[point] = colour;
    const stop = ending[this.reach[point] + 1];
    for (let interval = ending[point]; interval < stop; interval++) {
      if (left[interval] > point) continue;
      let change = 0;
      if (old !== 0) {
        const remaining = --counts[interval * stride + old];
        if (remaining < 2) change += 2 * remaining - 1;
      }
      if (colour !== 0) {
        const earlier = counts[interval * stride + colour]++;
        if (earlier < 2) change += 1 - 2 * earlier;
      }
      if (change !== 0) this.adjust(interval, change);
    }
    this.visits += 2 * (stop - ending[point]);
  }

  /** Exchanges two colours at every point from `from` on. */
  exchange(from: number, one: number, other: number): void {
    const { colours } = this;
    for (let point = from; point < colours.length; point++) {
      if (colours[point] === one) colours[point] = other;
      else if (colours[point] === other) colours[point] = one;
    }
    this.recount(one, from);
    this.recount(other, from);
  }

  /** Counts a colour afresh in the intervals that end at `from` or later. */
  private recount(colour: number, from: number): void {
    const { before, colours, counts, stride } = this;
    const { left, right, ending } = this.graph;
    for (let point = 0; point < colours.length; point++)
      before[point + 1] = before[point] + +(colours[point] === colour);
    for (let interval = ending[from]; interval < left.length; interval++) {
      const count = before[right[interval] + 1] - before[left[interval]];
      const change = +(count === 1) - +(counts[interval * stride + colour] === 1);
      counts[interval * stride + colour] = count;
      if (change !== 0) this.adjust(interval, change);
    }
    this.visits += colours.length + 2 * (left.length - ending[from]);
  }

  private adjust(interval: number, change: number): void {
    const { failing, placeInFailing } = this;
    const failed = this.spare[interval] < 0;
    this.spare[interval] += change;
    if (failed === this.spare[interval] < 0) return;
    if (failed) {
      const last = failing[--this.failingCount];
      failing[placeInFailing[interval]] = last;
      placeInFailing[last] = placeInFailing[interval];
    } else {
      placeInFailing[interval] = this.failingCount;
      failing[this.failingCount++] = interval;
    }
  }
}
