// The methods `auto` and `greedy` on a system of sets.

import type { Colours } from "../../problem/numbered/colours.ts";
import type { Method } from "../../problem/options.ts";
import { Bounds } from "../bounds.ts";
import { Budget } from "../budget.ts";
import { Gap } from "../gap.ts";
import { setAttempt } from "./attempt.ts";
import { SetContext } from "./context.ts";
import { boundBySteps, demandBound, type SetBound } from "./proving/bound.ts";
import { SetNesting } from "./proving/nesting.ts";
import { SetRefuter } from "./proving/refuter.ts";
import { shrunk } from "./proving/shrinking.ts";
import { tightSets } from "./system/tight-sets.ts";

/** The nesting bound has an allowance of its own, so that even a solve with no effort has a useful bound. */
const NESTING_STEPS = 5e8;
/** About what it costs on all sets, for each of their members. */
const NESTING_STEPS_PER_MEMBER = 4000;
/** Steps for the tight sets alone: this many, and this many more for each of their members, up to a share of the budget. */
const TIGHT_SHARE = 0.2;
const TIGHT_STEPS = 2e6;
const TIGHT_STEPS_PER_MEMBER = 500;

/** Raises the lower bound to what a brief search of the tight sets proves. Says whether it rose. */
async function boundByTightSets(context: SetContext, bounds: Bounds<SetBound>): Promise<boolean> {
  const { lower } = bounds;
  const { budget, random, isLine } = context;
  const tight = bounds.closed || budget.left === 0 ? undefined : tightSets(context.system);
  if (!tight) return false;
  const steps = TIGHT_STEPS + TIGHT_STEPS_PER_MEMBER * tight.members.length;
  const own = new SetContext(tight, budget.part(Math.min(TIGHT_SHARE, steps / budget.left)), random, isLine);
  const found = new Bounds<SetBound>(bounds.best, () => undefined);
  found.lower = bounds.lower;
  await new Gap(found, own.budget, (count) => setAttempt(own, found, count)).close();
  const { reason } = found;
  if (reason?.proof.by === "nesting") bounds.raise(reason);
  else if (reason) {
    // A certificate speaks of all the sets within its points, so those are refuted once more.
    const refuter = new SetRefuter(context, reason.colours - 1);
    const bound = await refuter.refute(reason.core ?? reason.points, bounds.best, steps);
    if (bound) bounds.raise(bound);
  }
  return bounds.lower > lower;
}

/** Tightens bounds that start from a valid colouring. `hint` keeps to the fixed points and fails few sets. */
export async function tightenSets(
  context: SetContext,
  bounds: Bounds<SetBound>,
  method: Method,
  hint?: Colours,
): Promise<void> {
  const { system, budget, isLine } = context;
  if (!isLine) bounds.raise(demandBound(system));
  const gap = new Gap(bounds, budget, (count) => setAttempt(context, bounds, count, hint));
  if (method === "auto") {
    await budget.use("tightSets", () => boundByTightSets(context, bounds));
    // Search finds nesting where it matters, and mostly sooner. All sets are examined once it has cost as much.
    await gap.close(Math.min(NESTING_STEPS, NESTING_STEPS_PER_MEMBER * system.members.length));
  }
  if (!isLine && !bounds.closed) {
    const steps = budget.allowance * NESTING_STEPS;
    const nesting = new SetNesting(system, bounds.upper, new Budget(steps), steps);
    bounds.raise(boundBySteps(nesting.steps()));
  }
  if (method === "auto") await gap.close();
  if (bounds.reason?.core) bounds.reason = await shrunk(context, bounds.reason, bounds.best);
}
