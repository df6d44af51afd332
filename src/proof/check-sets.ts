// The definition on sets: count each colour among a set's distinct points.

import type { PointSet } from "../problem/instance.ts";
import type { LinePlan } from "../problem/plan.ts";
import { distinctPoints, ranking } from "../problem/ranking.ts";

/** A set that a plan fails. */
export interface SetViolation {
  readonly kind: "set";
  /** Its distinct points, in order. */
  readonly set: PointSet;
  /** How many unique colours it needs, and how many it has. */
  readonly needed: number;
  readonly unique: number;
  /** The colours that occur in it more than once. */
  readonly clashes: readonly number[];
}

/** Tallies a plan's colours in one set after another. */
export class SetTally {
  private readonly plan: LinePlan;
  private readonly rank: (point: number) => number;
  /** For each entry of the plan, the first entry of its colour. */
  private readonly kin: Int32Array;
  /** By that first entry: how often the colour occurs in the latest set. */
  private readonly counts: Int32Array;
  /** The plan's entries in the latest set. */
  private readonly entries: Int32Array;
  private size = 0;

  constructor(plan: LinePlan) {
    const firsts = new Map<number, number>();
    this.plan = plan;
    this.rank = ranking(plan.point);
    this.kin = new Int32Array(plan.point.length);
    this.counts = new Int32Array(plan.point.length);
    this.entries = new Int32Array(plan.point.length);
    for (let entry = 0; entry < plan.point.length; entry++) {
      if (!firsts.has(plan.colour[entry])) firsts.set(plan.colour[entry], entry);
      this.kin[entry] = firsts.get(plan.colour[entry]) ?? entry;
    }
  }

  /** Takes up a set of distinct points, and returns how many colours occur in it exactly once. */
  count(points: PointSet): number {
    const { plan, kin, counts, entries } = this;
    for (let index = 0; index < this.size; index++) counts[kin[entries[index]]] = 0;
    let [size, unique] = [0, 0];
    for (let index = 0; index < points.length; index++) {
      const entry = this.rank(points[index]);
      if (entry === kin.length || plan.point[entry] !== points[index]) continue;
      entries[size++] = entry;
      const count = ++counts[kin[entry]];
      unique += count === 1 ? 1 : count === 2 ? -1 : 0;
    }
    this.size = size;
    return unique;
  }

  /** The points of the latest set whose colours occur in it once. */
  uniquePoints(): number[] {
    return this.listed(true).map((entry) => this.plan.point[entry]);
  }

  /** The colours that occur in the latest set more than once. */
  clashes(): number[] {
    return [...new Set(this.listed(false).map((entry) => this.plan.colour[entry]))].sort((a, b) => a - b);
  }

  private listed(unique: boolean): number[] {
    const entries = Array.from(this.entries.subarray(0, this.size));
    return entries.filter((entry) => (this.counts[this.kin[entry]] === 1) === unique);
  }
}

export function checkSets(sets: readonly PointSet[], k: number, plan: LinePlan): SetViolation[] {
  const tally = new SetTally(plan);
  const failing: SetViolation[] = [];
  for (let index = 0; index < sets.length; index++) {
    const set = distinctPoints(sets[index]);
    const needed = Math.min(k, set.length);
    const unique = tally.count(set);
    if (unique < needed) failing.push({ kind: "set", set, needed, unique, clashes: tally.clashes() });
  }
  return failing;
}
