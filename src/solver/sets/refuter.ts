// Looks for a few points whose sets cannot do with a given number of colours. It grows a neighbourhood around
// the place where a colouring fails. Local search dismisses the easy ones in no time; one that resists goes to
// the nesting argument, and then to clause learning. A refuted one shrinks to the points that its proof uses.

import { type Colours, cutDown } from "../../problem/colours.ts";
import type { NestingStep, Proof } from "../../problem/result.ts";
import { FREE, setCount } from "../../problem/set-system.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import { STEPS_PER_VARIABLE, VARIABLE_LIMIT } from "../sat/colour-search.ts";
import { type Outcome, pursue } from "../search.ts";
import { ClauseSearch, formulaSize } from "./clause-search.ts";
import { type Linked, linked, sizeOf, within } from "./incidence.ts";
import { LocalSearch } from "./local-search.ts";
import { Neighbourhood } from "./neighbourhood.ts";
import { Nesting } from "./nesting.ts";

/** Each neighbourhood is this much larger than the last. */
const GROWTH = 1.3;
/** Steps of local search on a neighbourhood, for each member of its sets. */
const PROBE_STEPS = 300;

/** What the parts of the method on sets share. */
export interface Workshop {
  readonly system: Linked;
  readonly budget: Budget;
  readonly random: Random;
  /** Set when the sets are intervals: the bottleneck must then be a run, and its points stay in order. */
  readonly isLine: boolean;
}

/** A lower bound, with the points whose sets prove it. The proof speaks of the system's own points. */
export interface SetBound {
  readonly colours: number;
  readonly points: readonly number[];
  readonly proof: Proof;
  /** For a search: the points that it turned out to need, and the steps that it took. */
  readonly core?: readonly number[];
  readonly cost?: number;
}

/** The bound that nesting steps prove. Their point p is `names[p]`. */
export function nestingBound(
  steps: readonly NestingStep[],
  name: (point: number) => number = Number,
): SetBound {
  const renamed = renamedSteps(steps, name);
  const points = [...new Set(renamed.flatMap(({ set = [] }) => set))];
  return {
    colours: steps[steps.length - 1].colours,
    points,
    proof: { by: "nesting", certificate: { steps: renamed } },
  };
}

export function renamedSteps(steps: readonly NestingStep[], name: (point: number) => number): NestingStep[] {
  return steps.map(({ set = [], colours, uses }) => {
    const points = set.map((point) => name(point)).sort((a, b) => a - b);
    return { interval: [points[0], points[points.length - 1]], set: points, colours, uses };
  });
}

export class Refuter {
  /** The best refutation so far. */
  bound: SetBound | undefined;
  private readonly shop: Workshop;
  private readonly count: number;
  private readonly numberOf: Int32Array;
  /** The neighbourhood that clause learning has not settled yet. */
  private suspect:
    | { readonly points: readonly number[]; readonly search: ClauseSearch; spent: number }
    | undefined;

  constructor(shop: Workshop, count: number) {
    this.shop = shop;
    this.count = count;
    this.numberOf = new Int32Array(shop.system.points);
  }

  /** Spends about `steps` around a set that `draft` fails. Afterwards `bound` is set if that has refuted it. */
  async examine(seed: number, draft: Colours, steps: number, weights?: Int32Array): Promise<void> {
    const { system, budget } = this.shop;
    const until = budget.spent + steps;
    if (this.suspect && (await this.learn(this.suspect, steps / 2)) === "impossible") return;
    const around = new Neighbourhood(system, seed, weights);
    for (
      let size = sizeOf(system, seed) + 2;
      budget.spent < until && budget.left > 0;
      size = Math.ceil(size * GROWTH) + 1
    ) {
      const points = around.first(size, budget);
      if (
        (await this.settle(points, draft, until - budget.spent, steps)) !== "coloured" ||
        points.length < size
      )
        return;
    }
  }

  /** Makes a bound by search rest on fewer points, as far as about `steps` allow. */
  async shrink(bound: SetBound, steps: number): Promise<SetBound> {
    const { budget, system } = this.shop;
    const until = budget.spent + steps;
    const blank = new Int32Array(system.points);
    const needed = new Set<number>();
    let best = bound;
    for (let core = best.core; core && budget.spent < until && budget.left > 0; ) {
      // First the points that the proof does not use go, and then each of the others in turn.
      const dropped =
        core.length < best.points.length ? undefined : core.findLast((point) => !needed.has(point));
      if (core.length === best.points.length && dropped === undefined) break;
      this.bound = undefined;
      await this.settle(
        core.filter((point) => point !== dropped),
        blank,
        until - budget.spent,
        steps,
      );
      const found = this.bound as SetBound | undefined;
      if (
        found &&
        found.points.length < best.points.length &&
        (found.proof.certificate || !best.proof.certificate)
      ) {
        best = found;
        core = found.core;
      } else if (dropped === undefined) core = best.points;
      else needed.add(dropped);
    }
    return best;
  }

  /** Tries the engines on some points, the quickest first. */
  private async settle(
    given: readonly number[],
    draft: Colours,
    steps: number,
    allowance: number,
  ): Promise<Outcome> {
    const { shop, count } = this;
    const { budget, random } = shop;
    const points = shop.isLine ? runAround(given) : given;
    const part = linked(within(shop.system, points, this.numberOf));
    budget.spend(5000 + 40 * part.members.length + 100 * points.length);
    if (setCount(part) === 0) return "coloured";
    const size = formulaSize(part, count);
    if (size > VARIABLE_LIMIT) return "unknown";
    const start = cutDown(
      Int32Array.from(points, (point) => draft[point]),
      count,
    ).map((colour, point) => ((part.fixed?.[point] ?? FREE) === FREE ? colour : (part.fixed?.[point] ?? 0)));
    const probe = Math.max(PROBE_STEPS * part.members.length, allowance / 50);
    if ((await pursue(new LocalSearch(part, count, start, random), budget, probe)) === "coloured")
      return "coloured";

    const nesting = shop.isLine ? undefined : new Nesting(part, count + 1, budget, steps);
    if (nesting && nesting.colours > count) {
      this.bound = nestingBound(nesting.steps(), (point) => points[point]);
      return "impossible";
    }
    if (size * STEPS_PER_VARIABLE > allowance) return "unknown";
    const { suspect } = this;
    if (
      suspect &&
      suspect.points.length === points.length &&
      suspect.points.every((point) => points.includes(point))
    ) {
      return this.learn(suspect, steps);
    }
    const search = new ClauseSearch(part, count, random, nesting?.lemmas() ?? { steps: [], lemmas: [] });
    return this.learn({ points, search, spent: 0 }, Math.max(steps, allowance / 4));
  }

  private async learn(suspect: NonNullable<Refuter["suspect"]>, steps: number): Promise<Outcome> {
    const { budget } = this.shop;
    const { points, search } = suspect;
    const before = budget.spent;
    const outcome = await pursue(search, budget, steps);
    suspect.spent += budget.spent - before;
    if (outcome === "unknown") this.suspect = suspect;
    else if (this.suspect === suspect) this.suspect = undefined;
    if (outcome !== "impossible") return outcome;
    const { core, certificate } = search.proof(points);
    this.bound = {
      colours: this.count + 1,
      points,
      proof: { by: "search", ...(certificate && { certificate }) },
      core,
      cost: suspect.spent,
    };
    return outcome;
  }
}

/** All the points from the least of some to the greatest. */
function runAround(points: readonly number[]): number[] {
  const from = points.reduce((least, point) => Math.min(least, point), Infinity);
  const to = points.reduce((greatest, point) => Math.max(greatest, point), -1);
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset);
}
