// Makes a bound by search rest on fewer points. First those go that its proof does not use, and then each of
// the others in turn, for as long as the rest is refuted again. Fewer points also make a shorter certificate.

import type { Colours } from "../../../problem/numbered/colours.ts";
import { SetContext } from "../context.ts";
import type { SetBound } from "./bound.ts";
import { SetRefuter } from "./refuter.ts";

/** Steps that it may take however quick the proof was, and when the proof has no certificate yet. */
const LEAST_STEPS = 4e5;
const LEAST_STEPS_FOR_CERTIFICATE = 2e8;
/** It may also take this many times the steps of the proof. */
const SHARE = 1.5;
/** It may pass the solve's budget by this much, so that an open bracket has a small bottleneck too. */
const OVERRUN = 3e8;

export async function shrunk(context: SetContext, bound: SetBound, draft: Colours): Promise<SetBound> {
  const wanted =
    SHARE * (bound.cost ?? 0) + (bound.proof.certificate ? LEAST_STEPS : LEAST_STEPS_FOR_CERTIFICATE);
  const budget = context.budget.apart(Math.min(wanted, context.budget.left + OVERRUN));
  const refuter = new SetRefuter(
    new SetContext(context.system, budget, context.random, context.isLine),
    bound.colours - 1,
  );
  const needed = new Set<number>();
  let best = bound;
  for (let { core } = best; core && budget.left > 0; ) {
    const dropped =
      core.length < best.points.length ? undefined : core.findLast((point) => !needed.has(point));
    if (core.length === best.points.length && dropped === undefined) break;
    const rest = core.filter((point) => point !== dropped);
    const found = await refuter.refute(rest, draft, budget.left);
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
