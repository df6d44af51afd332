// The question whether a given number of colours suffices for sets. The sweep makes a draft, and local search
// mends it. Wherever either gets stuck, the place is examined for a proof. Each round doubles the work.

import { type Colours, colourCount, cutDown } from "../../problem/colours.ts";
import type { Bounds } from "../bounds.ts";
import type { Question } from "../gap.ts";
import { FIRST_FOCUS, LocalSearch } from "./local-search.ts";
import { Refuter, type SetBound, type Workshop } from "./refuter.ts";
import { MOST_SWEPT_COLOURS, Sweep } from "./sweep.ts";
import { fitsTallies } from "./tallies.ts";

/** Steps for a proof where the sweep first gives up. */
const FIRST_LOOK = 300_000;
/** How often one set's weight may rise in the first round, before its place is examined. */
const FIRST_PATIENCE = 16;
/** The most steps of local search in the first round, for each member of the sets. */
const FIRST_STEPS = 100;

/** The search for a proof gets this many times the steps of local search. */
const PROOF_SHARE = 2;

export class Attempt implements Question {
  spent = 0;
  hopeless = false;
  private readonly shop: Workshop;
  private readonly bounds: Bounds<SetBound>;
  private readonly count: number;
  private readonly refuter: Refuter;
  private readonly hint: Colours | undefined;
  private sweep: Sweep | undefined;
  private local: LocalSearch | undefined;
  private rounds = 0;

  /** `hint` keeps to the fixed points, and is likely to fail few sets. */
  constructor(shop: Workshop, bounds: Bounds<SetBound>, count: number, hint?: Colours) {
    this.shop = shop;
    this.bounds = bounds;
    this.count = count;
    this.hint = hint;
    this.refuter = new Refuter(shop, count);
  }

  async advance(): Promise<void> {
    const { budget } = this.shop;
    const before = budget.spent;
    if (this.local) await this.mend(this.local);
    else await this.draft();
    this.spent += budget.spent - before;
    if (this.refuter.bound) this.bounds.raise(this.refuter.bound);
  }

  private async draft(): Promise<void> {
    const { shop, bounds, count } = this;
    const { system, budget, random } = shop;
    const drafts = [this.hint ?? bounds.best].map((colours) =>
      cutDown(colours, count, system.fixed ? colourCount(system.fixed) : 0),
    );
    if (count <= MOST_SWEPT_COLOURS) {
      const isNew = !this.sweep;
      this.sweep ??= new Sweep(system, count);
      const { givenUp, colours } = this.sweep;
      let outcome = "unknown";
      while (outcome === "unknown" && budget.left > 0 && !(isNew && givenUp.length > 0)) {
        outcome = this.sweep.run(budget, budget.slice(budget.left));
        await budget.breathe();
      }
      if (outcome === "coloured" && givenUp.length === 0 && !system.fixed) return bounds.offer(colours);
      if (isNew && givenUp.length > 0)
        return count === bounds.lower ? this.refuter.examine(givenUp[0], colours, FIRST_LOOK) : undefined;
      if (outcome === "unknown") return;
      drafts.push(colours);
      this.sweep = undefined;
    }
    this.hopeless = !fitsTallies(system, count);
    for (const draft of this.hopeless ? [] : drafts) {
      const local = new LocalSearch(system, count, draft, random);
      if (!this.local || local.tallies.failingCount < this.local.tallies.failingCount) this.local = local;
    }
  }

  private async mend(local: LocalSearch): Promise<void> {
    const { system, budget } = this.shop;
    const before = budget.spent;
    const scale = 2 ** this.rounds++;
    const until = before + (1e5 + FIRST_STEPS * system.members.length) * scale;
    local.patience = FIRST_PATIENCE * scale;
    local.focus = (FIRST_FOCUS * Math.sqrt(scale)) | 0;
    let outcome = "unknown";
    do {
      outcome = local.run(budget, budget.slice(until - budget.spent));
      await budget.breathe();
    } while (
      outcome === "unknown" &&
      local.struggle < local.patience &&
      budget.spent < until &&
      budget.left > 0
    );
    if (outcome === "coloured") this.bounds.offer(local.colours);
    else if (this.count === this.bounds.lower) {
      const steps = Math.max(FIRST_LOOK * scale, budget.spent - before) * PROOF_SHARE;
      await this.refuter.examine(local.hardest, local.colours, steps, local.weights);
    }
  }
}
