// How much a plan leaves unserved.

import type { Demand, Demands } from "../problem/demands.ts";
import { fingerprintOf } from "../problem/geography/fingerprint.ts";
import { tidy } from "../problem/geography/measure.ts";
import type { Problem } from "../problem/problem.ts";
import type { Unserved } from "../problem/result.ts";
import type { IntervalViolation } from "./check-intervals.ts";
import type { SetViolation } from "./check-sets.ts";
import type { Failure } from "./checker.ts";

export type DemandViolation = IntervalViolation | SetViolation;

export function isOfDemand<Kind extends { readonly kind: string }>(
  violation: Kind,
): violation is Extract<Kind, DemandViolation> {
  return violation.kind === "interval" || violation.kind === "set";
}

function keyOf(demand: Demand): string {
  return "set" in demand ? String(fingerprintOf(demand.set)) : `${demand.interval} ${demand.line ?? ""}`;
}

/** For each of the demands in order, whether it is among the failures. */
export function* eachFails(demands: Demands, failing: readonly DemandViolation[]): Generator<boolean> {
  let next = 0;
  for (const demand of demands) {
    // The checker lists failures in the order of the demands, and each repeat of one.
    const fails = next < failing.length && keyOf(failing[next]) === keyOf(demand);
    if (fails) next++;
    yield fails;
  }
}

/** Nothing if no demand is among the checker's `failures`. */
export function unservedOf(
  { demands, measure }: Problem,
  failures: readonly Failure[],
): Unserved | undefined {
  const failing = failures.filter(isOfDemand);
  if (failing.length === 0) return undefined;
  const { unit, sizes } = measure(demands);
  let [index, amount, all] = [0, 0, 0];
  for (const fails of eachFails(demands, failing)) {
    const size = Math.max(0, sizes[index++]);
    all += size;
    if (fails) amount += size;
  }
  return { amount: tidy(amount), of: tidy(all), unit };
}
