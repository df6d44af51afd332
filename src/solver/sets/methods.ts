// The methods `auto` and `greedy` on a system of sets.

import type { Colours } from "../../problem/colours.ts";
import type { Method } from "../../problem/options.ts";
import type { Bounds } from "../bounds.ts";
import { Budget } from "../budget.ts";
import { closeGap } from "../gap.ts";
import { Attempt } from "./attempt.ts";
import { nestingBound, type SetBound } from "./bound.ts";
import { Nesting } from "./nesting.ts";
import { shrunk } from "./shrinking.ts";
import type { Workshop } from "./workshop.ts";

/** The nesting bound has an allowance of its own, so that even a solve with no effort has a useful bound. */
const NESTING_STEPS = 5e8;
/** About what it costs on all sets, for each of their members. */
const NESTING_STEPS_PER_MEMBER = 600;

/** Tightens bounds that start from a valid colouring. `hint` keeps to the fixed points and fails few sets. */
export async function tighten(
  shop: Workshop,
  bounds: Bounds<SetBound>,
  method: Method,
  hint?: Colours,
): Promise<void> {
  const { system, budget, isLine } = shop;
  const nest = (steps: number): void => {
    if (isLine || bounds.closed) return;
    bounds.raise(nestingBound(new Nesting(system, bounds.upper, new Budget(steps), steps).steps()));
  };
  nest(0);
  // Search finds nesting where it matters, and mostly sooner. All sets are examined once it has cost as much.
  const nestAt = budget.spent + Math.min(NESTING_STEPS, NESTING_STEPS_PER_MEMBER * system.members.length);
  let isNested = false;
  const nestOnce = (isDue: boolean): void => {
    if (isDue && !isNested) nest(NESTING_STEPS);
    isNested ||= isDue;
  };
  if (method === "auto") {
    await closeGap(
      bounds,
      budget,
      (count) => new Attempt(shop, bounds, count, hint),
      () => nestOnce(budget.spent > nestAt),
    );
  }
  nestOnce(true);
  if (bounds.reason?.core) bounds.reason = await shrunk(shop, bounds.reason, bounds.best);
}
