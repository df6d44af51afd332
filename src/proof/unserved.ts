// How much a plan leaves unserved.

import type { Demand, Demands } from "../problem/demands.ts";
import { fingerprintOf } from "../problem/geography/fingerprint.ts";
import { tidy } from "../problem/geography/measure.ts";
import type { Problem } from "../problem/problem.ts";
import type { Unserved } from "../problem/result.ts";
import type { IntervalViolation } from "./check-intervals.ts";
import type { SetViolation } from "./check-sets.ts";
import type { SpotViolation } from "./check-spots.ts";
import type { Failure } from "./checker.ts";

export type DemandViolation = IntervalViolation | SetViolation | SpotViolation;

export function isOfDemand<Kind extends { readonly kind: string }>(
  violation: Kind,
): violation is Extract<Kind, DemandViolation> {
  return violation.kind === "interval" || violation.kind === "set" || violation.kind === "spot";
}

function keyOf(demand: Demand): string {
  return "set" in demand ? String(fingerprintOf(demand.set)) : `${demand.interval} ${demand.line ?? ""}`;
}

/** For each of the demands in order, whether it is among the failures. */
export function* eachFails(demands: Demands, failing: readonly DemandViolation[]): Generator<boolean> {
  const all = demands[Symbol.iterator]();
  for (let index = 0, next = 0; index < demands.count; index++) {
    // The checker lists failures in the order of the demands, and each repeat of one.
    const failure = failing[next];
    const fails =
      failure?.kind === "spot"
        ? failure.spot === index
        : failure && keyOf(failure) === keyOf(all.next().value);
    if (fails) next++;
    yield Boolean(fails);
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
