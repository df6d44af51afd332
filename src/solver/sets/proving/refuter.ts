// Looks for a few points whose sets cannot do with a given number of colours. It grows a neighbourhood around
// the place where a colouring fails. Local search dismisses the easy ones in no time; one that resists goes to
// the nesting argument, and then to clause learning.

import { type Colours, cutDown } from "../../../problem/numbered/colours.ts";
import { keepingFixed, setCount } from "../../../problem/numbered/set-system.ts";
import type { Proof } from "../../../problem/result.ts";
import { LocalSearch } from "../../local/local-search.ts";
import { STEPS_PER_VARIABLE, VARIABLE_LIMIT } from "../../sat/colour-search.ts";
import { pursue } from "../../search.ts";
import { renamedTowards } from "../colouring/renaming.ts";
import type { SetContext, Subsystem } from "../context.ts";
import { SetIncidence } from "../system/incidence.ts";
import { boundBySteps, type SetBound } from "./bound.ts";
import { formulaSize, SetClauseSearch } from "./clause-search.ts";
import { Neighbourhood } from "./neighbourhood.ts";
import { SetNesting } from "./nesting.ts";

/** Each neighbourhood is this much larger than the last. */
const GROWTH = 1.3;
/** Steps of local search on a neighbourhood, for each member of its sets; or one part in so many of all. */
const PROBE_STEPS = 300;
const PROBE_PART = 50;
/** The nesting argument gets one part in so many of the steps for a place. */
const NEST_PART = 4;
/** A formula of up to this many variables is quicker to refute than to look for a smaller part of it. */
const RECENTRE_FROM = 500;
/** With this many steps for a place, a wide neighbourhood is searched as well. */
const WIDE_FROM = 3e7;
/** The variables that it may have. The rest of the limit is for the narrow one. */
const WIDE_VARIABLES = 90_000;

/** What the work on one place may take: about `steps`, to end at `until`, and `room` variables at once. */
interface Allowance {
  readonly steps: number;
  readonly until: number;
  readonly room: number;
}

/** Clause learning at work on some points. */
interface PartSearch {
  readonly points: readonly number[];
  readonly clauses: SetClauseSearch;
  spent: number;
  /** Whether every set that touches the points lies within them. */
  isClosed?: boolean;
}

export class SetRefuter {
  /** The latest refutation. */
  bound: SetBound | undefined;
  /** Colours that serve the sets of some points, which no other set touches. Cleared by the next `examine`. */
  mended: { readonly points: readonly number[]; readonly colours: Colours } | undefined;
  private readonly context: SetContext;
  private readonly count: number;
  /** The searches that have no answer yet: on the least neighbourhood that resists, and on a wide one. */
  private narrow: PartSearch | undefined;
  private wide: PartSearch | undefined;

  constructor(context: SetContext, count: number) {
    this.context = context;
    this.count = count;
  }

  /** Spends about `steps` around a set that `draft` fails. Afterwards `bound` is set if that has refuted it. */
  async examine(seed: number, draft: Colours, steps: number, weights?: Int32Array): Promise<void> {
    const { system, budget } = this.context;
    this.mended = undefined;
    const around = new Neighbourhood(system, seed, weights);
    if (steps >= WIDE_FROM) await budget.use("wideSearch", () => this.searchWide(around, steps));
    const until = budget.spent + (steps >= WIDE_FROM ? steps / 2 : steps);
    if (!this.isSettled && this.narrow)
      this.narrow = await this.learn(this.narrow, (until - budget.spent) / 2);
    const room = this.context.room * (VARIABLE_LIMIT - WIDE_VARIABLES);
    const open = await this.settleGrowing(around, draft, { until, steps, room });
    this.narrow = open ?? this.narrow;
  }

  /** The bound of some points alone, if they are refuted within about `steps`. */
  async refute(points: readonly number[], draft: Colours, steps: number): Promise<SetBound | undefined> {
    this.bound = undefined;
    const until = this.context.budget.spent + steps;
    await this.settle(points, draft, { until, steps, room: this.context.room * VARIABLE_LIMIT }, false);
    return this.bound;
  }

  private get isSettled(): boolean {
    return this.bound !== undefined || this.mended !== undefined;
  }

  /**
   * The cause may be far from the failing set or spread over all sets, and then clause learning finds it best
   * by itself. So it gets as many points as the steps and the memory allow.
   */
  private async searchWide(around: Neighbourhood, steps: number): Promise<boolean> {
    const { system, budget, isLine } = this.context;
    const room = Math.min(this.context.room * WIDE_VARIABLES, steps / (2 * STEPS_PER_VARIABLE));
    const size = Math.floor((system.points * room) / formulaSize(system, this.count));
    if (
      !this.wide ||
      (!this.wide.isClosed && this.wide.points.length < Math.min(system.points, size / 1.5))
    ) {
      const wanted = around.first(size + 1, budget);
      let part = this.context.partOn(wanted);
      for (let kept = wanted.length; formulaSize(part.system, this.count) > 1.1 * room; ) {
        kept = Math.floor(0.8 * kept);
        part = this.context.partOn(wanted.slice(0, kept));
      }
      if (setCount(part.system) > 0 && (this.wide?.points.length ?? 0) < part.points.length) {
        this.wide = undefined;
        const nesting = isLine ? undefined : new SetNesting(part.system, this.count + 1, budget, steps / 4);
        this.wide = this.searchOf(part, nesting);
        if (this.wide) this.wide.isClosed = wanted.length <= size && part.points.length === wanted.length;
      }
    }
    if (this.wide) this.wide = await this.learn(this.wide, steps);
    return this.isSettled;
  }

  /**
   * Settles ever larger neighbourhoods, up to the first that stays open, and returns its search if it has one.
   * With `outer`, they lie well inside that part.
   */
  private async settleGrowing(
    around: Neighbourhood,
    draft: Colours,
    allowance: Allowance,
    outer?: Subsystem,
  ): Promise<PartSearch | undefined> {
    const { budget } = this.context;
    const most = outer ? outer.points.length / GROWTH : Number.POSITIVE_INFINITY;
    for (
      let size = around.seedSize + 2;
      size <= most && !this.isSettled && budget.spent < allowance.until && budget.left > 0;
    ) {
      const points = around.first(size, budget).map((point) => outer?.points[point] ?? point);
      const open = await this.settle(points, draft, allowance, !outer);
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
    allowance: Allowance,
    mayRecentre: boolean,
  ): Promise<"settled" | PartSearch | undefined> {
    const { context, count, narrow } = this;
    const { budget, random } = context;
    const part = context.partOn(given);
    const { points, system } = part;
    if (setCount(system) === 0) return "settled";
    const size = formulaSize(system, count);
    if (size > allowance.room) return undefined;
    const drafted = Int32Array.from(points, (point) => draft[point]);
    const start = keepingFixed(system, cutDown(drafted, count));
    const probe = new LocalSearch(new SetIncidence(system), count, start, random, system.fixed);
    const probing = Math.max(PROBE_STEPS * system.members.length, allowance.steps / PROBE_PART);
    if ((await pursue(probe, budget, probing)) === "coloured") return "settled";

    // The probe's weights point to the cause far better than those that led here.
    if (mayRecentre && size > Math.min(RECENTRE_FROM, allowance.steps / STEPS_PER_VARIABLE)) {
      const closer = new Neighbourhood(system, probe.hardest, probe.weights);
      const brief = { ...allowance, until: budget.spent + allowance.steps / 2 };
      await this.settleGrowing(closer, draft, brief, part);
      if (this.isSettled) return undefined;
    }
    const isAffordable = size * STEPS_PER_VARIABLE <= allowance.steps;
    const nesting = context.isLine
      ? undefined
      : new SetNesting(system, count + 1, budget, allowance.steps / NEST_PART);
    if (!isAffordable && (nesting?.colours ?? 0) <= count) return undefined;
    const known = new Set(narrow?.points);
    const isKnown = known.size === points.length && points.every((point) => known.has(point));
    const search = isKnown ? narrow : this.searchOf(part, nesting);
    if (isKnown) this.narrow = undefined;
    const steps = Math.max(allowance.until - budget.spent, allowance.steps / 4);
    return (search && (await this.learn(search, steps))) ?? "settled";
  }

  /** Clause learning on a part, unless the nesting argument has refuted it already. */
  private searchOf({ points, system }: Subsystem, nesting?: SetNesting): PartSearch | undefined {
    if (nesting && nesting.colours > this.count) {
      this.bound = boundBySteps(nesting.steps(), (point) => points[point]);
      return undefined;
    }
    return {
      points,
      clauses: new SetClauseSearch(system, this.count, this.context, nesting?.lemmas()),
      spent: 0,
    };
  }

  /** Returns the search if it is still open. */
  private async learn(search: PartSearch, steps: number): Promise<PartSearch | undefined> {
    const { budget, system } = this.context;
    const { points, clauses } = search;
    const before = budget.spent;
    const outcome = await pursue(clauses, budget, steps);
    search.spent += budget.spent - before;
    if (outcome === "impossible") {
      const { core, certificate } = clauses.proof(points);
      const proof: Proof = { by: "search", ...(certificate && { certificate }) };
      this.bound = { colours: this.count + 1, points, proof, core, cost: search.spent };
    } else if (outcome === "coloured" && search.isClosed) {
      const wanted = Int32Array.from(points, (point) => system.fixed?.[point] ?? 0);
      this.mended = { points, colours: renamedTowards(clauses.colours, wanted, this.count) };
    }
    return outcome === "unknown" ? search : undefined;
  }
}
