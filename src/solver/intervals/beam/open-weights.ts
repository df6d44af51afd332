// What the beam knows of the line ahead. Each interval that has begun and is not yet served has a weight, which
// grows with the nesting bound of the part of it that is still to come. A Fenwick tree sums them by left end.

import { orderBy } from "../../arrays.ts";
import type { Staircase } from "../staircase.ts";
import type { Queue } from "./moves.ts";

/** The weight at the highest level. Weights are whole, so that taking one out leaves no trace in the sums. */
const HEAVIEST = 2 ** 32;

export class OpenWeights {
  /** Entries visited, as a measure of work. */
  visits = 0;
  private readonly queue: Queue;
  private readonly levels: readonly Staircase[];
  private readonly byLeft: Int32Array;
  private readonly weightAt: Float64Array;
  private readonly tree: Float64Array;
  /** For each interval, the level of what is to come, and whether its weight is in the tree. */
  private readonly level: Uint8Array;
  private readonly isOpen: Uint8Array;
  /** How many intervals have begun, how many are served, and how many have fallen to each level or below. */
  private begun = 0;
  private served = 0;
  private readonly fallen: Int32Array;

  constructor(queue: Queue, levels: readonly Staircase[]) {
    const { points, left } = queue;
    this.queue = queue;
    this.levels = levels;
    this.byLeft = orderBy(left, points);
    this.weightAt = new Float64Array(this.levels.length + 1);
    this.tree = new Float64Array(points + 1);
    this.level = new Uint8Array(left.length);
    this.isOpen = new Uint8Array(left.length);
    this.fallen = new Int32Array(this.levels.length);
  }

  /** Goes back to the start of the line. From now on each level weighs `growth` times the one below. */
  reset(growth: number): void {
    const top = this.levels.length;
    for (let level = top, weight = HEAVIEST; level >= 0; level--, weight /= growth)
      this.weightAt[level] = Math.ceil(weight);
    this.level.fill(top);
    for (const array of [this.tree, this.isOpen, this.fallen]) array.fill(0);
    this.begun = this.served = 0;
    this.visits += 50 + (this.tree.length >> 2);
  }

  /** Moves on to the moment when this interval and all before it are served. */
  passTo(interval: number): void {
    const { left, right, ending } = this.queue;
    const { levels, level, isOpen, weightAt, fallen, byLeft } = this;
    const point = right[interval];
    for (; this.served <= interval; this.served++) {
      if (isOpen[this.served]) this.add(left[this.served], -weightAt[level[this.served]]);
    }
    for (let below = 0; below < levels.length; below++) {
      const { windows, end } = levels[below];
      const at = levels[below].seek(point + 1);
      const stop = at === end ? left.length : ending[windows[at + 1]];
      let other = Math.max(fallen[below], interval + 1);
      this.visits += 4 + Math.max(0, stop - other);
      for (; other < stop; other++) {
        if (level[other] <= below) continue;
        if (isOpen[other]) this.add(left[other], weightAt[below] - weightAt[level[other]]);
        level[other] = below;
      }
      fallen[below] = stop;
    }
    for (; this.begun < byLeft.length && left[byLeft[this.begun]] <= point; this.begun++) {
      const other = byLeft[this.begun];
      this.visits++;
      if (other <= interval) continue;
      isOpen[other] = 1;
      this.add(left[other], weightAt[level[other]]);
    }
  }

  /** The weight of the open intervals that start at or before a point. */
  upTo(point: number): number {
    let sum = 0;
    for (let node = point + 1; node > 0; node -= node & -node) sum += this.tree[node];
    return sum;
  }

  private add(point: number, weight: number): void {
    const { tree } = this;
    for (let node = point + 1; node < tree.length; node += node & -node) tree[node] += weight;
    this.visits += 6;
  }
}
