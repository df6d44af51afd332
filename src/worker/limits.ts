// Every limit that the operator can set through `vars`, with its default.

import { reducedSize } from "../intervals/reduction.ts";
import { pointsToColour } from "../problem/colour-all.ts";
import type { Instance } from "../problem/instance.ts";
import { pointsIn } from "../problem/ranking.ts";
import { logEvent } from "./log.ts";
import { Problem } from "./problem.ts";

export const DEFAULT_LIMITS = {
  MAX_BODY_BYTES: 16 * 2 ** 20,
  /** Intervals, or sets. */
  MAX_INTERVALS: 250_000,
  /** The sizes of all sets, added up. */
  MAX_MEMBERS: 1_000_000,
  MAX_MASTS: 100_000,
  /** Points that remain after reduction, which k multiplies. */
  MAX_POINTS: 500_000,
  MAX_K: 64,
  /** Every coloured point repeats its line's name, so a long one multiplies the size of the answer. */
  MAX_LINE_NAME: 200,
  /** On the largest inputs this takes half of the 30 s of CPU that a request gets by default. */
  MAX_EFFORT: 1,
  MAX_JOB_EFFORT: 30,
  MAX_SLICE_EFFORT: 1,
  RETENTION_DAYS: Number.POSITIVE_INFINITY,
};

export type LimitName = keyof typeof DEFAULT_LIMITS;
export type Limits = Readonly<Record<LimitName, number>>;

/** The limits in force. A value that is no positive number stops the service, since ignoring it is unsafe. */
export function limitsOf(vars: Partial<Record<LimitName, string | number>>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as LimitName[]) {
    limits[name] = Number(vars[name] ?? limits[name]);
    if (limits[name] > 0) continue;
    logEvent("bad-setting", { name });
    throw new Problem(500, `The operator of this service must set ${name} to a number above 0.`);
  }
  return limits;
}

export const COMMAND_LINE = "The command line has no such limit: see `cfcolour --help`.";

/** The refusal for passing a limit: of one field's value if `field` is given, else of the input's size. */
export function pastLimit(limits: Limits, limit: LimitName, cause: string, field?: string): Problem {
  const detail = `${cause} The operator sets this as ${limit}. ${COMMAND_LINE}`;
  return new Problem(field === undefined ? 413 : 422, detail, { limit, maximum: limits[limit], field });
}

/** Refuses `amount` if it is past a limit. `what` completes "This service takes at most 64 …". */
export function holdTo(limits: Limits, limit: LimitName, amount: number, what: string, field?: string): void {
  if (amount <= limits[limit]) return;
  throw pastLimit(limits, limit, `This service takes at most ${limits[limit]} ${what}.`, field);
}

/** Refuses a solve that is past a limit. */
export function admitSolve(limits: Limits, instance: Instance, effort: number): void {
  holdTo(limits, "MAX_K", instance.k ?? 1, "for k", "k");
  holdTo(limits, "MAX_EFFORT", effort, "for effort in one request, after which a job can go on", "effort");
  const points = "points that matter, of which up to k lie between neighbouring interval ends";
  holdTo(
    limits,
    "MAX_POINTS",
    instance.sets ? pointsIn(instance.sets).length : reducedSize(instance),
    points,
  );
  if (instance.colourAll) holdTo(limits, "MAX_POINTS", pointsToColour(instance), "points with colourAll");
}
