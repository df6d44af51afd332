// Looks for a few points whose sets cannot do with a given number of colours. It grows a neighbourhood around
// the place where a colouring fails. Local search dismisses the easy ones in no time; one that resists goes to
// the nesting argument, and then to clause learning. A refuted one shrinks to the points that its proof uses.

import { type Colours, cutDown } from "../../problem/colours.ts";
import type { Proof } from "../../problem/result.ts";
import { FREE, setCount } from "../../problem/set-system.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import { STEPS_PER_VARIABLE, VARIABLE_LIMIT } from "../sat/colour-search.ts";
import { pursue } from "../search.ts";
import { nestingBound, type SetBound } from "./bound.ts";
import { ClauseSearch, formulaSize } from "./clause-search.ts";
import { type Linked, linked, sizeOf, within } from "./incidence.ts";
import { LocalSearch } from "./local-search.ts";
import { Neighbourhood } from "./neighbourhood.ts";
import { Nesting } from "./nesting.ts";
import { renamedTowards } from "./renaming.ts";

/** Each neighbourhood is this much larger than the last. */
const GROWTH = 1.3;
/** Steps of local search on a neighbourhood, for each member of its sets; or one part in so many of all. */
const PROBE_STEPS = 300;
const PROBE_PART = 50;
/** With this many steps for a place, a wide neighbourhood is searched as well. */
const WIDE_FROM = 3e7;
/** The variables that it may have. The rest of the limit is for the narrow one. */
const WIDE_VARIABLES = 90_000;

/** What the parts of the method on sets share. */
export interface Workshop {
  readonly system: Linked;
  readonly budget: Budget;
  readonly random: Random;
  /** Set when the sets are intervals: the bottleneck must then be a run, and its points stay in order. */
  readonly isLine: boolean;
}

/** The sets within some points. Its point p is `points[p]`. */
interface Part {
  readonly points: readonly number[];
  readonly system: Linked;
}

/** What the work on one place may take: about `steps`, to end at `until`, and `room` variables at once. */
interface Allowance {
  readonly steps: number;
  readonly until: number;
  readonly room: number;
}

/** Clause learning at work on some points. */
interface Suspect {
  readonly points: readonly number[];
  readonly search: ClauseSearch;
  spent: number;
}

export class Refuter {
  /** The latest refutation. */
  bound: SetBound | undefined;
  /** A valid colouring, if a neighbourhood that was coloured held every set. */
  colours: Colours | undefined;
  private readonly shop: Workshop;
  private readonly count: number;
  private readonly numberOf: Int32Array;
  /** The searches that have no answer yet: on the least neighbourhood that resists, and on a wide one. */
  private narrow: Suspect | undefined;
  private wide: Suspect | undefined;

  constructor(shop: Workshop, count: number) {
    this.shop = shop;
    this.count = count;
    this.numberOf = new Int32Array(shop.system.points);
  }

  /** Spends about `steps` around a set that `draft` fails. Afterwards `bound` is set if that has refuted it. */
  async examine(seed: number, draft: Colours, steps: number, weights?: Int32Array): Promise<void> {
    const { system, budget } = this.shop;
    const around = new Neighbourhood(system, seed, weights);
    if (steps >= WIDE_FROM) await this.searchWide(around, steps);
    const until = budget.spent + (steps >= WIDE_FROM ? steps / 2 : steps);
    if (!this.isSettled && this.narrow)
      this.narrow = await this.learn(this.narrow, (until - budget.spent) / 2);
    const open = await this.climb(around, sizeOf(system, seed), draft, {
      until,
      steps,
      room: VARIABLE_LIMIT - WIDE_VARIABLES,
    });
    this.narrow = open ?? this.narrow;
  }

  /** Whether some points alone are refuted within about `steps`. If so, `bound` says how. */
  async refutes(points: readonly number[], draft: Colours, steps: number): Promise<boolean> {
    this.bound = undefined;
    await this.settle(
      points,
      draft,
      { until: this.shop.budget.spent + steps, steps, room: VARIABLE_LIMIT },
      false,
    );
    return this.bound !== undefined;
  }

  private get isSettled(): boolean {
    return this.bound !== undefined || this.colours !== undefined;
  }

  /**
   * The cause may be far from the failing set or spread over all sets, and then clause learning finds it best
   * by itself. So it gets as many points as the steps and the memory allow.
   */
  private async searchWide(around: Neighbourhood, steps: number): Promise<void> {
    const { system, budget, isLine } = this.shop;
    const room = Math.min(WIDE_VARIABLES, steps / (2 * STEPS_PER_VARIABLE));
    const size = Math.floor((system.points * room) / formulaSize(system, this.count));
    if (!this.wide || this.wide.points.length < Math.min(system.points, size / 1.5)) {
      let points = around.first(size, budget);
      if (size >= system.points) points = [...new Set([...points, ...this.numberOf.keys()])];
      let part = this.partOn(points);
      while (formulaSize(part.system, this.count) > 1.1 * room) {
        points = points.slice(0, Math.floor(0.8 * points.length));
        part = this.partOn(points);
      }
      if (setCount(part.system) === 0) return;
      if (!this.wide || this.wide.points.length < part.points.length) {
        this.wide = undefined;
        const nesting = isLine ? undefined : new Nesting(part.system, this.count + 1, budget, steps / 4);
        this.wide = this.suspectOf(part, nesting);
      }
    }
    if (this.wide) this.wide = await this.learn(this.wide, steps);
  }

  private partOn(given: readonly number[]): Part {
    const points = this.shop.isLine ? runAround(given) : given;
    const system = linked(within(this.shop.system, points, this.numberOf));
    this.shop.budget.spend(5000 + 40 * system.members.length + 100 * points.length);
    return { points, system };
  }

  /**
   * Settles ever larger neighbourhoods, up to the first that stays open, and returns its search if it has one.
   * With `outer`, they lie well inside that part.
   */
  private async climb(
    around: Neighbourhood,
    least: number,
    draft: Colours,
    means: Allowance,
    outer?: Part,
  ): Promise<Suspect | undefined> {
    const { budget } = this.shop;
    const most = outer ? outer.points.length / GROWTH : Number.POSITIVE_INFINITY;
    for (
      let size = least + 2;
      size <= most && !this.isSettled && budget.spent < means.until && budget.left > 0;
    ) {
      const points = around.first(size, budget).map((point) => outer?.points[point] ?? point);
      const open = await this.settle(points, draft, means, !outer);
      if (open !== "settled") return open;
      if (points.length < size) break;
      size = Math.ceil(size * GROWTH) + 1;
    }
    return undefined;
  }

  /** Tries the engines on some points, the quickest first. Returns the search, if any, that is still open. */
  private async settle(
    given: readonly number[],
    draft: Colours,
    means: Allowance,
    mayZoom: boolean,
  ): Promise<"settled" | Suspect | undefined> {
    const { shop, count, narrow } = this;
    const { budget, random } = shop;
    const part = this.partOn(given);
    const { points, system } = part;
    if (setCount(system) === 0) return "settled";
    const size = formulaSize(system, count);
    if (size > means.room) return undefined;
    const start = cutDown(
      Int32Array.from(points, (point) => draft[point]),
      count,
    ).map((colour, point) =>
      (system.fixed?.[point] ?? FREE) === FREE ? colour : (system.fixed?.[point] ?? 0),
    );
    const probe = new LocalSearch(system, count, start, random);
    if (
      (await pursue(
        probe,
        budget,
        Math.max(PROBE_STEPS * system.members.length, means.steps / PROBE_PART),
      )) === "coloured"
    )
      return "settled";

    const nesting = shop.isLine ? undefined : new Nesting(system, count + 1, budget, means.steps);
    if ((nesting?.colours ?? 0) <= count) {
      // The probe's weights point to the cause far better than those that led here.
      if (mayZoom) {
        const closer = new Neighbourhood(system, probe.hardest, probe.weights);
        await this.climb(
          closer,
          sizeOf(system, probe.hardest),
          draft,
          { ...means, until: budget.spent + means.steps / 2 },
          part,
        );
      }
      if (this.isSettled || size * STEPS_PER_VARIABLE > means.steps) return undefined;
    }
    const known = new Set(narrow?.points);
    const isKnown = known.size === points.length && points.every((point) => known.has(point));
    const suspect = isKnown ? narrow : this.suspectOf(part, nesting);
    if (isKnown) this.narrow = undefined;
    return (
      (suspect && (await this.learn(suspect, Math.max(means.until - budget.spent, means.steps / 4)))) ??
      "settled"
    );
  }

  /** Clause learning on a part, unless the nesting argument has refuted it already. */
  private suspectOf({ points, system }: Part, nesting?: Nesting): Suspect | undefined {
    if (nesting && nesting.colours > this.count) {
      this.bound = nestingBound(nesting.steps(), (point) => points[point]);
      return undefined;
    }
    return {
      points,
      search: new ClauseSearch(system, this.count, this.shop.random, nesting?.lemmas()),
      spent: 0,
    };
  }

  /** Returns the suspect if it is still open. */
  private async learn(suspect: Suspect, steps: number): Promise<Suspect | undefined> {
    const { budget, system } = this.shop;
    const { points, search } = suspect;
    const before = budget.spent;
    const outcome = await pursue(search, budget, steps);
    suspect.spent += budget.spent - before;
    if (outcome === "impossible") {
      const { core, certificate } = search.proof(points);
      const proof: Proof = { by: "search", ...(certificate && { certificate }) };
      this.bound = { colours: this.count + 1, points, proof, core, cost: suspect.spent };
    } else if (outcome === "coloured" && points.length === system.points) {
      const colours = new Int32Array(system.points);
      for (const [index, point] of points.entries()) colours[point] = search.colours[index];
      // A part numbers the fixed colours in its own order.
      this.colours = system.fixed ? renamedTowards(colours, system.fixed, this.count) : colours;
    }
    return outcome === "unknown" ? suspect : undefined;
  }
}

/** All the points from the least of some to the greatest. */
function runAround(points: readonly number[]): number[] {
  const from = points.reduce((least, point) => Math.min(least, point), Infinity);
  const to = points.reduce((greatest, point) => Math.max(greatest, point), -1);
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset);
}
