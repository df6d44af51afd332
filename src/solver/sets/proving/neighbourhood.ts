// The points around a set that fails, in the order in which they are likely to be part of the cause. Each is the
// one that does most to complete heavy sets.

import { membersOf } from "../../../problem/numbered/set-system.ts";
import type { Budget } from "../../budget.ts";
import { type Linked, sizeOf } from "../system/linked.ts";

export class Neighbourhood {
  readonly seedSize: number;
  private readonly points: number[] = [];
  private readonly system: Linked;
  private readonly weights: Int32Array | undefined;
  /** For the sets that touch the points so far: how many of their points are missing. */
  private readonly missing = new Map<number, number>();
  /** The points of those sets, and the score of each: −1 once it is taken. */
  private readonly placeOf = new Map<number, number>();
  private readonly near: number[] = [];
  private readonly scores: number[] = [];
  private visits = 0;

  constructor(system: Linked, seed: number, weights?: Int32Array) {
    this.system = system;
    this.weights = weights;
    this.seedSize = sizeOf(system, seed);
    for (const point of membersOf(system, seed)) this.addScore(point, 1e9);
  }

  /** The first `size` points, or all that are connected to the set if those are fewer. */
  first(size: number, budget: Budget): number[] {
    const { points, scores } = this;
    while (points.length < Math.min(size, scores.length)) {
      let best = 0;
      for (let place = 1; place < scores.length; place++) if (scores[place] > scores[best]) best = place;
      this.visits += scores.length >> 3;
      this.take(best);
    }
    budget.spend(15 * this.visits);
    this.visits = 0;
    return points.slice(0, size);
  }

  private addScore(point: number, amount: number): void {
    const place = this.placeOf.get(point);
    if (place === undefined) {
      this.placeOf.set(point, this.near.push(point) - 1);
      this.scores.push(amount);
    } else if (this.scores[place] >= 0) this.scores[place] += amount;
  }

  private take(place: number): void {
    const { system, missing } = this;
    const { start, members, first, through } = system;
    const point = this.near[place];
    this.scores[place] = -1;
    this.points.push(point);
    for (let link = first[point]; link < first[point + 1]; link++) {
      const set = through[link];
      const before = missing.get(set);
      const now = (before ?? sizeOf(system, set)) - 1;
      missing.set(set, now);
      // A set that is still far from complete scores too little for the difference to matter.
      if (now === 0 || (before !== undefined && now > 8)) continue;
      const amount = (this.weights?.[set] ?? 1) ** 2 * (1 / now ** 2 - (before ? 1 / before ** 2 : 0));
      for (let at = start[set]; at < start[set + 1]; at++) this.addScore(members[at], amount);
      this.visits += sizeOf(system, set);
    }
    this.visits += first[point + 1] - first[point];
  }
}
