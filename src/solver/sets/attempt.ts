// The question whether a given number of colours suffices for sets. The sweep tries first, and local search
// mends the best colouring cut down to that number. Wherever either gets stuck, the place is examined for a
// proof. Each round doubles the work.

import { type Colours, colourCount, cutDown } from "../../problem/numbered/colours.ts";
import type { Bounds } from "../bounds.ts";
import type { Attempt } from "../gap.ts";
import { FIRST_FOCUS, SetLocalSearch } from "./colouring/local-search.ts";
import { SetSweep, suitsSetSweep } from "./colouring/sweep.ts";
import { fitsTallies } from "./colouring/tallies.ts";
import type { SetContext } from "./context.ts";
import type { SetBound } from "./proving/bound.ts";
import { SetRefuter } from "./proving/refuter.ts";

/** Steps for a proof where the sweep first gets stuck. */
const FIRST_LOOK = 300_000;
/** How often one set's weight may rise in the first round, before its place is examined. */
const FIRST_PATIENCE = 8;
/** The most steps of local search in the first round, for each member of the sets. */
const FIRST_STEPS = 100;
/** The search for a proof gets this many times the steps of local search. */
const PROOF_SHARE = 1.5;
/** The sweep's patience grows fourfold in its first rounds, and then doubles until it has had its last. */
const QUICK_ROUNDS = 3;
const LAST_SWEEP = 6;

export class SetAttempt implements Attempt {
  spent = 0;
  hopeless = false;
  private readonly context: SetContext;
  private readonly bounds: Bounds<SetBound>;
  private readonly count: number;
  private readonly refuter: SetRefuter;
  private readonly hint: Colours | undefined;
  private sweep: SetSweep | undefined;
  private local: SetLocalSearch | undefined;
  private rounds = 0;
  private mendings = 0;

  /** `hint` keeps to the fixed points, and is likely to fail few sets. */
  constructor(context: SetContext, bounds: Bounds<SetBound>, count: number, hint?: Colours) {
    this.context = context;
    this.bounds = bounds;
    this.count = count;
    this.hint = hint;
    this.refuter = new SetRefuter(context, count);
  }

  async advance(): Promise<void> {
    const { context, bounds, count, refuter } = this;
    const { budget } = context;
    const before = budget.spent;
    if (this.rounds === 0 && budget.engines.isOn("setSweep") && suitsSetSweep(context.system, count))
      this.sweep = new SetSweep(context.system, count);
    const stuck = this.sweep && (await this.sweepOn(this.sweep));
    if (this.sweep) budget.engines.count("setSweep", 0, !stuck);
    if (count < bounds.upper && (this.rounds > 0 || !stuck)) await this.mend();
    else if (stuck && count === bounds.lower)
      await refuter.examine(stuck.obstacle, stuck.colours, FIRST_LOOK + budget.spent - before);
    this.rounds++;
    this.spent += budget.spent - before;
    if (refuter.bound) bounds.raise(refuter.bound);
  }

  /** Returns the sweep if it is stuck. */
  private async sweepOn(sweep: SetSweep): Promise<SetSweep | undefined> {
    const { budget } = this.context;
    while (sweep.isMoving && budget.left > 0) {
      if (sweep.run(budget, budget.slice(budget.left)) === "coloured")
        return void this.bounds.offer(sweep.colours);
      await budget.breathe();
    }
    sweep.persist(this.rounds < QUICK_ROUNDS ? 4 : 2);
    if (sweep.exhausted || this.rounds > LAST_SWEEP) this.sweep = undefined;
    return sweep;
  }

  private async mend(): Promise<void> {
    const { context, bounds, count } = this;
    const { system, budget, random } = context;
    const before = budget.spent;
    const scale = 2 ** this.mendings++;
    const until = before + (1e5 + FIRST_STEPS * system.members.length) * scale;
    if (!this.local && fitsTallies(system, count)) {
      const start = cutDown(this.hint ?? bounds.best, count, system.fixed ? colourCount(system.fixed) : 0);
      this.local = new SetLocalSearch(system, count, start, random);
    }
    const { local } = this;
    if (!local) {
      this.hopeless = !this.sweep;
      return;
    }
    local.focus = Math.min(2 ** 30, Math.floor(FIRST_FOCUS * Math.sqrt(scale)));
    local.patience = FIRST_PATIENCE * scale;
    do {
      if (local.run(budget, budget.slice(until - budget.spent)) === "coloured")
        return bounds.offer(local.colours);
      await budget.breathe();
    } while (local.struggle < local.patience && budget.spent < until && budget.left > 0);
    // A proof is sought for the least open number of colours only: it is the easiest to refute.
    if (count === bounds.lower)
      await this.examine(local, FIRST_LOOK * Math.sqrt(scale) + PROOF_SHARE * (budget.spent - before));
  }

  private async examine(local: SetLocalSearch, steps: number): Promise<void> {
    const { refuter } = this;
    if (
      await this.context.budget.use("survey", () =>
        refuter.survey(local.hardPlaces(), local.colours, steps / 2, local.weights),
      )
    )
      return;
    await refuter.examine(local.hardest, local.colours, steps, local.weights);
    const { points = [], colours = [] } = refuter.mended ?? {};
    for (const [index, point] of points.entries())
      if (colours[index] !== local.colours[point]) local.recolour(point, colours[index], 0);
  }
}
