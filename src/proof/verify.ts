import { InputError, wrongField } from "../problem/input-error.ts";
import type { Instance } from "../problem/instance.ts";
import type { Bottleneck, ColouredPoint } from "../problem/result.ts";
import { isRecord, isWhole, validateInstance } from "../problem/validation.ts";
import { intervalsInside } from "./bottleneck.ts";
import { CertificateError, cliqueBound, nestingBound } from "./certificate.ts";
import { checkColouring, type IntervalViolation } from "./checker.ts";

/** What `verify` examines. Any `Result` will do. */
export interface Plan {
  readonly colouring: readonly ColouredPoint[];
  /** Overrides the instance's k. */
  readonly k?: number;
  readonly lowerBound?: number;
  readonly bottleneck?: Bottleneck;
}

/** A claimed lower bound that is not proven as stated. */
export interface BoundViolation {
  readonly kind: "bound";
  readonly detail: string;
}

export type Violation = IntervalViolation | BoundViolation;

export interface Verdict {
  /** Whether there are no violations. */
  readonly valid: boolean;
  readonly violations: readonly Violation[];
  /** How many different colours the plan uses. */
  readonly colours: number;
  /**
   * Present when a lower bound is claimed. `unchecked`: it came without a certificate, as one found by
   * search does; a SAT solver can confirm that from `bottleneckCnf`.
   */
  readonly bound?: "proven" | "unchecked" | "rejected";
  /** Whether the plan is valid and a checked certificate proves that fewer colours cannot do. */
  readonly provenOptimal: boolean;
}

/** Why a bottleneck's certificate does not prove `lowerBound`, or nothing if it does. */
export function certificateFault(
  instance: Instance,
  bottleneck: Bottleneck,
  lowerBound: number,
): string | undefined {
  const inside = intervalsInside(instance, bottleneck).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const allowed = ([from, to]: readonly number[]): boolean => {
    let [low, high] = [0, inside.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = inside[middle][0] - from || inside[middle][1] - to;
      if (order === 0) return true;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return false;
  };
  try {
    const bound = bottleneck.by === "lp" ? cliqueBound : nestingBound;
    const proven = bound(bottleneck.certificate, instance.k ?? 1, allowed);
    return proven >= lowerBound ? undefined : `The certificate proves ${proven} colours, not ${lowerBound}.`;
  } catch (error) {
    if (error instanceof CertificateError) return `The certificate is wrong: ${error.message}.`;
    throw error;
  }
}

function judgeBound(
  instance: Instance,
  plan: Plan,
  validWith?: number,
): "proven" | "unchecked" | BoundViolation {
  const { lowerBound, bottleneck } = plan;
  if (!isWhole(lowerBound)) throw wrongField("lowerBound", "a whole number", lowerBound);
  if (validWith !== undefined && lowerBound > validWith) {
    return {
      kind: "bound",
      detail: `The plan is valid with ${validWith} colours, below the bound of ${lowerBound}.`,
    };
  }
  if (bottleneck === undefined) return lowerBound === 0 ? "proven" : "unchecked";
  if (!isRecord(bottleneck) || !["nesting", "lp", "search"].includes(bottleneck.by)) {
    throw wrongField("bottleneck.by", "nesting, lp or search", bottleneck?.by);
  }
  if (bottleneck.by === "search") {
    if (lowerBound === 0 || intervalsInside(instance, bottleneck).length > 0) return "unchecked";
    return { kind: "bound", detail: "No interval lies inside the bottleneck." };
  }
  const detail = certificateFault(instance, bottleneck, lowerBound);
  return detail === undefined ? "proven" : { kind: "bound", detail };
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

/** Leaves out the fields that a result adds, so that `{ ...instance, ...result }` can be verified. */
function instancePart(both: Instance): Instance {
  const resultFields = ["colouring", "lowerBound", "bottleneck", "status", "colours", "lp", "id", "url"];
  return Object.fromEntries(Object.entries(both).filter(([field]) => !resultFields.includes(field)));
}

function examine(given: Instance, plan: Plan): Verdict {
  const instance = validateInstance(
    isRecord(given) && plan.k !== undefined ? { ...given, k: plan.k } : given,
  );
  const violations: Violation[] = checkColouring(instance, plan.colouring);
  const colours = new Set(plan.colouring.map(({ colour }) => colour)).size;
  if (plan.lowerBound === undefined) {
    if (plan.bottleneck !== undefined) {
      throw new InputError("bottleneck needs the lowerBound that it proves.", { field: "lowerBound" });
    }
    return { valid: violations.length === 0, violations, colours, provenOptimal: false };
  }
  const judged = judgeBound(instance, plan, violations.length === 0 ? colours : undefined);
  if (typeof judged === "object") violations.push(judged);
  const valid = violations.length === 0;
  const bound = typeof judged === "object" ? "rejected" : judged;
  return {
    valid,
    violations,
    colours,
    bound,
    provenOptimal: valid && bound === "proven" && colours === plan.lowerBound,
  };
}
