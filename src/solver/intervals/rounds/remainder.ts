// What a colouring by rounds has left to do: the points still in play, and the intervals that still want unique
// colours from them. Every round is the same step. It takes out of play as many points as it can, when each
// interval may lose only so many.

import { demand, type Hypergraph } from "../../../intervals/hypergraph.ts";
import { counting } from "../../arrays.ts";

export class Remainder {
  /** The point at each of the first `size` places. */
  readonly points: Int32Array;
  size: number;
  /** For each of `count` intervals, by right end: its number, its first and last place, and what it wants. */
  readonly intervals: Int32Array;
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly wanted: Int32Array;
  count: number;
  /** For each place, how many of the places before it the latest `choose` took. */
  readonly takenBefore: Int32Array;
  private readonly stack: Int32Array;

  constructor(graph: Hypergraph) {
    this.size = graph.points;
    this.count = graph.left.length;
    this.points = counting(this.size);
    this.intervals = counting(this.count);
    this.first = graph.left.slice();
    this.last = graph.right.slice();
    this.wanted = new Int32Array(this.count);
    for (let interval = 0; interval < this.count; interval++) this.wanted[interval] = demand(graph, interval);
    this.takenBefore = new Int32Array(this.size + 1);
    this.stack = new Int32Array(this.size);
  }

  /**
   * Chooses the most places that can take `palette` new colours in rotation, or none if it is 0, and leave
   * every interval enough. Of m such places in a row, min(m, 2 × palette − m) have a unique colour. Places go
   * on a stack, and an interval that would lose too many takes them back from the top, where they also serve
   * the most intervals to come. Returns the chosen places.
   */
  choose(palette: number): Int32Array {
    const { first, last, wanted, stack, takenBefore, size, count } = this;
    let top = 0;
    for (let index = 0, place = 0; place < size; place++) {
      stack[top++] = place;
      for (; index < count && last[index] === place; index++) {
        const slack = place + 1 - first[index] - wanted[index];
        const mayLose = Math.max(slack, palette + (slack >> 1));
        while (top > mayLose && stack[top - 1 - mayLose] >= first[index]) top--;
      }
    }
    takenBefore.fill(0, 0, size + 1);
    for (let index = 0; index < top; index++) takenBefore[stack[index] + 1] = 1;
    for (let place = 0; place < size; place++) takenBefore[place + 1] += takenBefore[place];
    return stack.subarray(0, top);
  }

  /** Takes the chosen places out of play, and credits each interval with the unique colours that they give it. */
  remove(palette: number): void {
    const { points, first, last, wanted, takenBefore } = this;
    for (let index = 0; index < this.count; index++) {
      const before = takenBefore[first[index]];
      const through = takenBefore[last[index] + 1];
      wanted[index] -= Math.max(0, Math.min(through - before, 2 * palette - (through - before)));
      first[index] -= before;
      last[index] -= through;
    }
    for (let place = 0; place < this.size; place++) points[place - takenBefore[place]] = points[place];
    this.size -= takenBefore[this.size];
  }

  /** Drops the intervals that want nothing more. */
  dropServed(): void {
    const { intervals, first, last, wanted } = this;
    let kept = 0;
    for (let index = 0; index < this.count; index++) {
      intervals[kept] = intervals[index];
      first[kept] = first[index];
      last[kept] = last[index];
      wanted[kept] = wanted[index];
      kept += -wanted[index] >>> 31;
    }
    this.count = kept;
  }

  /** Keeps the fewest points that hit every interval as often as it wants. */
  hit(): void {
    if (this.choose(0).length > 0) this.remove(0);
  }
}
