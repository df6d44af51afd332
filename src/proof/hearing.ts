// What a plan gives to points that are heard together. The checker asks this of every set, and the page of every spot.

import type { Track } from "../problem/geography/coverage.ts";
import { walk } from "../problem/geography/walk.ts";
import type { PointSet } from "../problem/instance/instance.ts";
import { ranking } from "../problem/numbered/ranking.ts";
import type { LinePlan } from "../problem/plan.ts";

/** From best to worst. `short` hears fewer than k masts, which no plan can mend. */
export const SERVICES = ["served", "short", "gap", "failing"] as const;

export type Service = (typeof SERVICES)[number];

/** A piece of a track on which the same masts are heard. */
export interface ServedPiece {
  readonly from: number;
  readonly to: number;
  /** How many channels just one mast uses here. */
  readonly clean: number;
  readonly state: Service;
}

export interface Heard {
  /** The points whose colour occurs there once. */
  readonly unique: readonly number[];
  /** The points of each colour that occurs there more often. */
  readonly repeated: ReadonlyMap<number, readonly number[]>;
  readonly uncoloured: readonly number[];
}

export class Hearing {
  private readonly plan: LinePlan;
  private readonly rank: (point: number) => number;
  /** For each entry of the plan, the first entry of its colour. */
  private readonly kin: Int32Array;
  /** By that first entry: how many of the points that are heard have the colour. */
  private readonly counts: Int32Array;
  /** How many colours are heard exactly once. */
  private unique = 0;
  /** Likewise for `uniqueIn`, which takes two new marks at each call, and so has nothing to clear. */
  private readonly marks: Int32Array;
  private lastMark = 0;

  constructor(plan: LinePlan) {
    const firsts = new Map<number, number>();
    this.plan = plan;
    this.rank = ranking(plan.point);
    this.kin = new Int32Array(plan.point.length);
    this.counts = new Int32Array(plan.point.length);
    this.marks = new Int32Array(plan.point.length);
    for (let entry = 0; entry < plan.point.length; entry++) {
      if (!firsts.has(plan.colour[entry])) firsts.set(plan.colour[entry], entry);
      this.kin[entry] = firsts.get(plan.colour[entry]) ?? entry;
    }
  }

  /** 0 for none. */
  colourOf(point: number): number {
    return this.plan.colour[this.entryOf(point)] ?? 0;
  }

  /** How many colours occur exactly once among some distinct points. */
  uniqueIn(points: PointSet): number {
    const { kin, marks } = this;
    const once = ++this.lastMark;
    const twice = ++this.lastMark;
    let unique = 0;
    for (let index = 0; index < points.length; index++) {
      const entry = this.entryOf(points[index]);
      if (entry < 0) continue;
      const mark = marks[kin[entry]];
      marks[kin[entry]] = mark < once ? once : twice;
      unique += Number(mark < once) - Number(mark === once);
    }
    return unique;
  }

  /** Which of some distinct points those are, and what the others have. */
  of(points: PointSet): Heard {
    const [unique, uncoloured, repeated]: [number[], number[], Map<number, number[]>] = [[], [], new Map()];
    for (const point of points) this.hear(point, 1);
    for (const point of points) {
      const colour = this.colourOf(point);
      if (colour === 0) uncoloured.push(point);
      else if (this.counts[this.kin[this.entryOf(point)]] === 1) unique.push(point);
      else if (!repeated.get(colour)?.push(point)) repeated.set(colour, [point]);
    }
    for (const point of points) this.hear(point, -1);
    return { unique, repeated, uncoloured };
  }

  /** How well each piece of a track is served. */
  along(track: Track, k: number): ServedPiece[] {
    const pieces: ServedPiece[] = [];
    walk(track, {
      enter: (point) => this.hear(point, 1),
      leave: (point) => this.hear(point, -1),
      piece: (from, to, heard) => {
        const state =
          this.unique < Math.min(k, heard) ? "failing" : heard === 0 ? "gap" : heard < k ? "short" : "served";
        pieces.push({ from, to, clean: this.unique, state });
      },
    });
    return pieces;
  }

  /** −1 for a point that has no colour. */
  private entryOf(point: number): number {
    const entry = this.rank(point);
    return entry < this.kin.length && this.plan.point[entry] === point ? entry : -1;
  }

  private hear(point: number, change: 1 | -1): void {
    const entry = this.entryOf(point);
    if (entry < 0) return;
    const before = this.counts[this.kin[entry]];
    this.counts[this.kin[entry]] = before + change;
    this.unique += Number(before + change === 1) - Number(before === 1);
  }
}
