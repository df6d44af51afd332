import { isSummary, type Stretch } from "../problem/geography/coverage.ts";
import { Geography } from "../problem/geography/geography.ts";
import type { Spot } from "../problem/geography/ground.ts";
import type { Unit } from "../problem/geography/units.ts";
import { whereHeard } from "../problem/geography/where-heard.ts";
import { InputError, wrongField } from "../problem/input-error.ts";
import type { ColouredPoint, Instance } from "../problem/instance/instance.ts";
import { overridden, validateInstance } from "../problem/instance/validation.ts";
import { colourUses } from "../problem/plan.ts";
import { problemOf } from "../problem/problem.ts";
import type { Bottleneck, Unserved } from "../problem/result.ts";
import type { Reception } from "../problem/spots.ts";
import { LEVEL_FIELDS } from "../problem/spots.ts";
import { isRecord } from "../problem/values.ts";
import { notice } from "../words/notice.ts";
import { type BoundViolation, judgeBound } from "./bound.ts";
import { type Failure, failuresOf } from "./checker.ts";
import { unservedOf } from "./unserved.ts";

/** What `verify` examines. Any `Result` will do. */
export interface Plan extends Reception {
  readonly colouring: readonly ColouredPoint[];
  /** These two override the instance's. */
  readonly k?: number;
  readonly colourAll?: boolean;
  /** This and the fields about levels count only where the instance has none: a plan cannot loosen those. */
  readonly channels?: readonly number[];
  readonly lowerBound?: number;
  readonly bottleneck?: Bottleneck;
}

/** The fields that a plan lends to an instance that lacks them. */
export const LENT_FIELDS = ["channels", ...LEVEL_FIELDS] as const;

export const PLAN_FIELDS = ["colouring", "lowerBound", "bottleneck"];

/** What a result says besides its plan. All of it is worked out afresh, and none is believed. */
export const REPORTED_FIELDS = [
  "status",
  "colours",
  "changes",
  "fewestChanges",
  "unserved",
  "lp",
  "id",
  "url",
  "deleteKey",
  "runningJobs",
];

/**
 * `heard`: the stretches that hear a failing interval or set, if the instance has `coverage`.
 * `place`: a spot that hears it, if the instance has `ground`.
 */
export type Violation =
  (Failure & { readonly heard?: readonly Stretch[]; readonly place?: Spot }) | BoundViolation;

export interface Verdict {
  /** Whether there are no violations. */
  readonly valid: boolean;
  readonly violations: readonly Violation[];
  /** The unit of the stretches that the violations name. */
  readonly unit?: Unit;
  /** Present when some interval or set fails. */
  readonly unserved?: Unserved;
  /** How many different colours the plan uses. */
  readonly colours: number;
  /**
   * Present when a lower bound is claimed. `unchecked`: it came without a certificate, as one from a long
   * search does; a SAT solver can confirm that from `bottleneckCnf`.
   */
  readonly bound?: "proven" | "unchecked" | "rejected";
  /** Whether the plan is valid and a checked certificate proves that fewer colours cannot do. */
  readonly provenOptimal: boolean;
}

/**
 * Checks a plan against an instance, and the certificate of its lower bound if it has one. It runs no
 * engine. The plan may be a result, a bare colouring, or further fields of the instance.
 *
 * @example
 * verify(instance, await solve(instance)).valid; // true
 * verify({ intervals: [[1, 2]], colouring: [] }).violations; // [{ interval: [1, 2], needed: 1, … }]
 */
export function verify(instance: Instance, plan: Plan | readonly ColouredPoint[]): Verdict;
export function verify(instanceAndPlan: Instance & Plan): Verdict;
export function verify(given: Instance, apart?: Plan | readonly ColouredPoint[]): Verdict {
  const plan = Array.isArray(apart) ? { colouring: apart } : (apart ?? given);
  if (!isRecord(plan)) throw wrongField("plan", "an object with a colouring", plan);
  return examine(apart === undefined ? instancePart(given) : given, plan as unknown as Plan);
}

/** An instance's `current` as a plan to verify, if it has one. */
export function planInUse({ current }: Instance): Plan | undefined {
  return current && { colouring: current.filter(({ colour }) => colour > 0) };
}

/** Leaves out the fields that a result adds, so that `{ ...instance, ...result }` can be verified. */
function instancePart(both: Instance): Instance {
  const resultFields = [...PLAN_FIELDS, ...REPORTED_FIELDS, "title"];
  if (isSummary(both.coverage)) resultFields.push("coverage");
  return Object.fromEntries(Object.entries(both).filter(([field]) => !resultFields.includes(field)));
}

function placed(geography: Geography, failures: Failure[]): Violation[] {
  const sets = failures.filter((failure) => failure.kind === "set");
  for (const [index, place] of geography.spotsOf(sets.map(({ set }) => set)).entries())
    if (place) Object.assign(sets[index], { place });
  for (const failure of failures) {
    if (failure.kind !== "spot") continue;
    const [stretch, place] = [geography.stretchOf(failure.spot), geography.spotOf(failure.spot)];
    Object.assign(failure, stretch && { heard: [stretch] }, place && { place });
  }
  const unserved = failures.filter((failure) => failure.kind === "interval" || failure.kind === "set");
  for (const [index, heard] of whereHeard(geography, unserved).entries())
    if (heard.length > 0) Object.assign(unserved[index], { heard });
  return failures;
}

function examine(given: Instance, plan: Plan): Verdict {
  const lent = LENT_FIELDS.map((name) => [name, given?.[name] ?? plan[name]]);
  const instance = validateInstance(
    overridden(given, { k: plan.k, colourAll: plan.colourAll, ...Object.fromEntries(lent) }),
  );
  const [problem, geography] = [problemOf(instance), new Geography(instance)];
  const plans = geography.plansOf(plan.colouring);
  const failures = failuresOf(problem, plans);
  const unserved = unservedOf(problem, failures);
  const violations = placed(geography, failures);
  const extent = {
    ...(violations.length > 0 &&
      geography.receivers !== "area" &&
      geography.unit && { unit: geography.unit }),
    ...(unserved && { unserved }),
  };
  const colours = colourUses(plans).size;
  if (plan.lowerBound === undefined) {
    if (plan.bottleneck !== undefined) {
      throw new InputError(notice("bottleneckWithoutBound"), { field: "lowerBound" });
    }
    return { valid: violations.length === 0, violations, ...extent, colours, provenOptimal: false };
  }
  const judged = judgeBound(problem, plan, violations.length === 0 ? colours : undefined);
  if (typeof judged === "object") violations.push(judged);
  const valid = violations.length === 0;
  const bound = typeof judged === "object" ? "rejected" : judged;
  return {
    valid,
    violations,
    ...extent,
    colours,
    bound,
    provenOptimal: valid && bound === "proven" && colours === plan.lowerBound,
  };
}
