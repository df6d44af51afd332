// The question whether a given number of colours suffices. A draft colouring is made once, by the sweep
// where intervals are short and from the best known colouring elsewhere. After that, work goes only to the
// spots where the draft fails. Each round doubles the steps that a spot gets, and widens it.
//
// Beside that, the beam or halving colours the whole line afresh. They need little memory, so they get all the
// steps when the spots are too large to mend.

import type { Window } from "../../../intervals/hypergraph.ts";
import { type Colours, cutDown } from "../../../problem/numbered/colours.ts";
import type { Bounds } from "../../bounds.ts";
import type { Attempt } from "../../gap.ts";
import { pursue, type Search } from "../../search.ts";
import { Beam } from "../beam/beam.ts";
import { localSearchCapacity, localSearchOn } from "../incidence.ts";
import { HalvingSearch } from "../rounds/halving.ts";
import { spareColours } from "../spare.ts";
import { suitsSweep } from "../sweep/left-ends.ts";
import { Sweep } from "../sweep/sweep.ts";
import { isAllFree } from "../task.ts";
import type { IntervalContext } from "./context.ts";
import { WindowRefuter } from "./refuter.ts";
import { findSpots, spotTask } from "./spots.ts";
import { WindowNesting } from "./window-nesting.ts";

/** Steps for going back that the draft's sweep earns with each point. */
const SWEEP_CREDIT = 4000;
/** Steps for a spot in the first round: this many, and this many more for each of its intervals. */
const FIRST_STEPS = 350_000;
const FIRST_STEPS_PER_INTERVAL = 3500;
/** Clause learning gets this many times the steps of local search. */
const CLAUSE_SHARE = 2;
/** Where the sweep gives no draft the beam goes first, for about a dozen passes: steps a point or interval. */
const FIRST_BEAM_STEPS = 5000;
const MOST_FIRST_BEAM_STEPS = 3e8;
/** What the other engines get beside each step of mending. */
const BEAM_SHARE = 1;
const HALVING_SHARE = 0.125;
const WINDOW_NESTING_SHARE = 4;
/** Steps in which an instance that needs no nesting of searched windows is mostly settled. */
const WINDOW_NESTING_AFTER = 2e8;
/** A sweep that leaves more than this share of intervals failing is a worse draft than the best colouring. */
const MOST_FAILING = 0.05;
/** A round ends when this many spots have resisted it. */
const FAILURES_PER_ROUND = 2;
/** With fewer steps than this, the search for a proof would spend them all on setting up its probes. */
const LEAST_REFUTING = 2e6;
/** Steps that shortening a bottleneck may take, however quick its proof was. */
const LEAST_SHORTENING = 2e7;

export class IntervalAttempt implements Attempt {
  /** Steps spent on this attempt so far. */
  private spent = 0;
  private readonly context: IntervalContext;
  private readonly bounds: Bounds;
  private readonly count: number;
  private readonly refuter: WindowRefuter;
  private draft: Colours | undefined;
  private rounds = 0;
  /** Set when all that still fails is too large to mend. */
  private outOfRoom = false;
  private readonly afresh: Search;
  private credit = 0;
  private windowNesting: WindowNesting | undefined;
  /** The next round begins with the first spot after this point, so that each gets its turn. */
  private resumeAfter = -1;

  constructor(context: IntervalContext, bounds: Bounds, count: number) {
    this.context = context;
    this.bounds = bounds;
    this.count = count;
    this.refuter = new WindowRefuter(context, count);
    this.afresh = new (context.graph.k === 1 ? Beam : HalvingSearch)(context.graph, count, context.random);
  }

  /** Works for one round, and improves the bounds if that answers the question. */
  async next(): Promise<void> {
    const { context, bounds, refuter } = this;
    const { graph, budget } = context;
    const before = budget.spent;
    const isOpen = (): boolean => bounds.upper > this.count && !refuter.bound && budget.left > 0;
    if (this.draft) {
      if (!this.outOfRoom) await this.mendAll(this.draft);
      const steps = this.outOfRoom ? Math.max(this.spent, FIRST_STEPS) : budget.spent - before;
      const share = this.outOfRoom ? 1 : graph.k === 1 ? BEAM_SHARE : HALVING_SHARE;
      if (isOpen()) await this.colourAfresh(steps * share);
      if (isOpen()) await this.nestWindows(steps * WINDOW_NESTING_SHARE);
    } else {
      const swept = await this.sweep();
      this.draft = swept ?? cutDown(bounds.best, this.count);
      budget.spend(10 * graph.points);
      const steps = Math.min(MOST_FIRST_BEAM_STEPS, FIRST_BEAM_STEPS * (graph.points + graph.left.length));
      if (!swept && graph.k === 1 && isOpen()) await this.colourAfresh(steps);
    }
    this.spent += budget.spent - before;
    if (!refuter.bound) return;
    await refuter.shorten(Math.max(LEAST_SHORTENING, this.spent / 2));
    bounds.raise(refuter.bound);
  }

  /** Gives steps to the engine that colours the whole line anew each time. What it overspends, it owes. */
  private async colourAfresh(steps: number): Promise<void> {
    const { budget } = this.context;
    const before = budget.spent;
    this.credit += steps;
    if ((await pursue(this.afresh, budget, this.credit)) === "coloured")
      this.bounds.offer(this.afresh.colours);
    this.credit -= budget.spent - before;
  }

  /** Tries to prove the colours too few around the place where the beam is stuck, once that has gone on a while. */
  private async nestWindows(steps: number): Promise<void> {
    const { context, afresh, count } = this;
    if (!(afresh instanceof Beam) || count !== this.bounds.lower || this.spent < WINDOW_NESTING_AFTER) return;
    const { left, right } = context.reach;
    const region = { from: left[left[afresh.frontier]], to: right[right[afresh.frontier]] };
    this.windowNesting ??= new WindowNesting(context, region, count);
    const { windowNesting } = this;
    await context.budget.use("windowNesting", () => windowNesting.advance(steps));
    if (windowNesting.bound) this.bounds.raise(windowNesting.bound);
  }

  /** The sweep's draft, if the line suits it and the draft is any good. */
  private async sweep(): Promise<Colours | undefined> {
    const { graph, budget } = this.context;
    if (!budget.engines.isOn("sweep") || !suitsSweep(graph, this.count)) return undefined;
    const sweep = new Sweep(graph, this.count, SWEEP_CREDIT);
    const outcome = await pursue(sweep, budget, budget.left);
    if (outcome === "impossible") {
      const { reach } = this.context;
      let from = sweep.frontier;
      while (reach.left[from] < from) from = reach.left[from];
      this.refuter.refute({ from, to: reach.right[sweep.frontier] });
    }
    if (outcome === "coloured" && !sweep.gaveUp) this.bounds.offer(sweep.colours);
    return !sweep.gaveUp || this.failingShare(sweep.colours) < MOST_FAILING ? sweep.colours : undefined;
  }

  private spare(colours: Colours): Int32Array {
    const { graph, budget } = this.context;
    budget.spend(2000 + (this.count + 10) * (graph.points + graph.left.length));
    return spareColours(graph, colours);
  }

  private failingShare(colours: Colours): number {
    const spare = this.spare(colours);
    return spare.reduce((failing, value) => failing + +(value < 0), 0) / spare.length;
  }

  private async mendAll(draft: Colours): Promise<void> {
    const { context } = this;
    const margin = Math.floor(4 * (2 ** (this.rounds / 2) - 1));
    const spots = findSpots(context, this.spare(draft), margin, localSearchCapacity(this.count));
    const first = Math.max(
      0,
      spots.findIndex((spot) => spot.from > this.resumeAfter),
    );
    let failures = 0;
    for (let turn = 0; turn < spots.length && failures < FAILURES_PER_ROUND; turn++) {
      if (this.refuter.bound || context.budget.left === 0) return;
      const spot = spots[(first + turn) % spots.length];
      this.resumeAfter = spot.from;
      if (!(await this.mend(spot, draft))) failures++;
    }
    this.rounds++;
    if (failures > 0) return;
    if (this.failingShare(draft) === 0) this.bounds.offer(draft);
    else this.outOfRoom = spots.length === 0;
  }

  /** Returns whether the draft now holds throughout the spot. */
  private async mend(spot: Window, draft: Colours): Promise<boolean> {
    const { context, count } = this;
    const { task, offset } = spotTask(context, spot, draft, count);
    const steps = (FIRST_STEPS + FIRST_STEPS_PER_INTERVAL * task.graph.left.length) * 2 ** this.rounds;
    const local = localSearchOn(task, context.random);
    const isMended = (await pursue(local, context.budget, steps)) === "coloured";
    draft.set(local.colours, offset);
    if (isMended) return true;

    // A proof is sought for the least open number of colours only: it is the easiest to refute.
    if (count === this.bounds.lower && steps >= LEAST_REFUTING)
      await context.budget.use("bisection", () => this.refuter.examine(spot, steps));
    // Clause learning sees only the intervals inside the spot, so none may stick out of it.
    if (this.refuter.bound || !isAllFree(task)) return false;
    const clauses = context.clauseSearch(spot, count, CLAUSE_SHARE * steps);
    if (!clauses) return false;
    const outcome = await pursue(clauses, context.budget, CLAUSE_SHARE * steps);
    if (outcome === "coloured") clauses.copyTo(draft, spot);
    if (outcome === "impossible") this.refuter.refute(spot, clauses.certificate());
    return outcome === "coloured";
  }
}
