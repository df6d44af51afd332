// What the parts of the method on sets share: the system, the budget, and the way to cut a part out of it.

import type { SetSystem } from "../../problem/numbered/set-system.ts";
import { FREE, fixedAmong, SetCollector } from "../../problem/numbered/set-system.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import { type Linked, linked, sizeOf } from "./system/linked.ts";

/** Up to this many members, clause learning has all its memory. Beyond, it has less in proportion, down to a least. */
const ROOMY = 500_000;
const LEAST_ROOM = 0.2;

/** The sets within some points. Its point p is `points[p]`, and it numbers the fixed colours in its own order. */
export interface Subsystem {
  readonly points: readonly number[];
  readonly system: Linked;
}

/** All the points from the least of some to the greatest. */
function runAround(points: readonly number[]): number[] {
  const from = points.reduce((least, point) => Math.min(least, point), Infinity);
  const to = points.reduce((greatest, point) => Math.max(greatest, point), -1);
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset);
}

/** The share of its usual memory that clause learning may take beside a system, whose members cost so many plain ones. */
export function roomBeside({ members, points }: SetSystem, cost = 1): number {
  return Math.min(1, Math.max(LEAST_ROOM, ROOMY / (cost * members.length + 4 * points)));
}

export class SetContext {
  readonly system: Linked;
  readonly budget: Budget;
  readonly random: Random;
  /** Set when the sets are intervals: a part is then a run, and its points stay in order. */
  readonly isLine: boolean;
  readonly room: number;
  /** While a part is cut out: one more than each of its points' numbers in it. Otherwise all 0. */
  private readonly numberOf: Int32Array;

  constructor(system: Linked, budget: Budget, random: Random, isLine: boolean) {
    this.system = system;
    this.budget = budget;
    this.random = random;
    this.isLine = isLine;
    this.room = roomBeside(system);
    this.numberOf = new Int32Array(system.points);
  }

  partOn(wanted: readonly number[]): Subsystem {
    const { system, numberOf } = this;
    const { start, members, first, through } = system;
    const points = this.isLine ? runAround(wanted) : wanted;
    const found: number[] = [];
    let [size, links] = [0, 0];
    for (const [index, point] of points.entries()) numberOf[point] = index + 1;
    for (const point of points) {
      links += first[point + 1] - first[point];
      for (let link = first[point]; link < first[point + 1]; link++) {
        const set = through[link];
        if (members[start[set]] !== point) continue;
        let at = start[set];
        while (at < start[set + 1] && numberOf[members[at]] > 0) at++;
        if (at < start[set + 1]) continue;
        found.push(set);
        size += sizeOf(system, set);
      }
    }
    const collector = new SetCollector(found.length, size);
    for (const set of found) {
      for (let at = start[set]; at < start[set + 1]; at++) collector.add(numberOf[members[at]] - 1);
      collector.close();
    }
    for (const point of points) numberOf[point] = 0;
    this.budget.spend(5000 + 40 * size + 100 * points.length + 2 * links);
    const fixed = fixedAmong(points.map((point) => system.fixed?.[point] ?? FREE));
    return { points, system: linked(collector.system(points.length, system.k, fixed)) };
  }
}
