// What a plan gives at each spot. The checker's own `Listener` says which masts are clean.

import type { Geography } from "../../src/problem/geography/geography.ts";
import type { SpotLevels } from "../../src/problem/instance/instance.ts";
import { LEVEL_TOLERANCE, type Spots } from "../../src/problem/spots.ts";
import { Listener } from "../../src/proof/check-spots.ts";
import { Hearing } from "../../src/proof/hearing.ts";
import { GRADES, type Grade, gradeOfSpare } from "./grades.ts";
import type { Drawn } from "./picture.ts";
import { inSteps, type Steps } from "./slices.ts";

/** The picture counts no further than so many clean masts beyond k. */
export const MOST_BEYOND_K = 3;

/** A mast as it is heard at a spot. A `weak` one cannot serve there, but may drown others. */
export interface Level {
  readonly point: number;
  readonly level: number;
  readonly state: "clean" | "drowned" | "weak" | "off";
  /** The mast that comes closest to drowning it, or does, and by how many dB it clears the margin over that one. */
  readonly rival?: number;
  readonly spare: number;
}

export class JudgedSpots {
  readonly demands: Spots;
  /** How many clean masts each spot has. */
  readonly clean: Int32Array;
  private readonly grades: Uint8Array;
  private readonly listener: Listener;
  private readonly hearing: Hearing;
  private readonly k: number;
  private readonly isByMargin: boolean;

  private constructor(
    geography: Geography,
    demands: Spots,
    { k, colouring }: Pick<Drawn, "k" | "colouring">,
  ) {
    const [plan] = geography.plansOf(colouring);
    this.demands = demands;
    this.clean = new Int32Array(demands.count);
    this.grades = new Uint8Array(demands.count);
    this.listener = new Listener(demands, plan);
    this.hearing = new Hearing(plan);
    this.k = k;
    this.isByMargin = geography.receivers === "spots" && demands.reception.margin !== undefined;
  }

  /** Nothing for an instance that has no spots. */
  static *of(geography: Geography, plan: Pick<Drawn, "k" | "colouring">): Steps<JudgedSpots | undefined> {
    if (!geography.spots) return undefined;
    const judged = new JudgedSpots(geography, geography.spots, plan);
    yield* inSteps(judged.demands.count, (spot) => judged.judge(spot));
    return judged;
  }

  gradeOf(spot: number): Grade {
    return GRADES[this.grades[spot]];
  }

  /** The masts that can serve a spot, and those of them that are clean. */
  serversAt(spot: number): { points: readonly number[]; clean: readonly number[] } {
    return {
      points: this.demands.serversOf(this.demands.spots[spot]),
      clean: this.listener.cleanAt(spot, Infinity),
    };
  }

  /** The loudest first. */
  levelsAt(index: number): Level[] {
    const spot = this.demands.spots[index];
    const [least, clean] = [this.demands.servingLevel(spot), new Set(this.listener.cleanAt(index, Infinity))];
    const levels = spot.points.map((point, at): Level => {
      const level = spot.levels[at];
      if (this.hearing.colourOf(point) === 0) return { point, level, state: "off", spare: -Infinity };
      if (level < least) return { point, level, state: "weak", spare: -Infinity };
      return {
        point,
        level,
        state: clean.has(point) ? "clean" : "drowned",
        ...this.rivalOf(spot, at, least),
      };
    });
    return levels.sort((a, b) => b.level - a.level);
  }

  private judge(index: number): void {
    const servers = this.demands.serverCount(this.demands.spots[index], this.k);
    const clean = this.listener.cleanAt(index, this.k + MOST_BEYOND_K).length;
    let grade: Grade = "served";
    if (clean < Math.min(this.k, servers)) grade = "failing";
    else if (servers < this.k) grade = servers === 0 ? "gap" : "short";
    else if (this.isByMargin) {
      // The spot stays served for as long as its k best masts stay clean.
      const spares = this.levelsAt(index).map(({ spare }) => spare);
      grade = gradeOfSpare(spares.sort((a, b) => b - a || 0)[this.k - 1] + LEVEL_TOLERANCE);
    }
    this.clean[index] = clean;
    this.grades[index] = GRADES.indexOf(grade);
  }

  /** Without a margin, any other server on its channel drowns a mast. */
  private rivalOf(
    { points, levels }: SpotLevels,
    server: number,
    least: number,
  ): Pick<Level, "rival" | "spare"> {
    const { margin, adjacentMargin = -Infinity } = this.demands.reception;
    const colour = this.hearing.colourOf(points[server]);
    let worst: Pick<Level, "rival" | "spare"> = { spare: Infinity };
    for (const [at, rival] of points.entries()) {
      const other = this.hearing.colourOf(rival);
      if (at === server || other === 0 || Math.abs(other - colour) > 1) continue;
      const asked =
        other !== colour ? adjacentMargin : (margin ?? (levels[at] >= least ? Infinity : -Infinity));
      const spare = levels[server] - levels[at] - asked;
      if (spare < worst.spare) worst = { rival, spare };
    }
    return worst;
  }
}
