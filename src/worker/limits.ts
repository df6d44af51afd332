// Every limit that the operator can set through `vars`, with its default.

import { SizeError } from "../problem/input-error.ts";
import { HttpError } from "./http/http-error.ts";
import { logEvent } from "./log.ts";

export const DEFAULT_LIMITS = {
  MAX_BODY_BYTES: 16 * 2 ** 20,
  /** Intervals, or sets. */
  MAX_INTERVALS: 250_000,
  /** The sizes of all sets, added up. */
  MAX_MEMBERS: 2_000_000,
  MAX_MASTS: 100_000,
  MAX_LINES: 25_000,
  /** Points that remain after reduction, which k multiplies. */
  MAX_POINTS: 500_000,
  MAX_K: 64,
  /** Every coloured point repeats its line's name, so a long one multiplies the size of the answer. */
  MAX_LINE_NAME: 200,
  /** Of representatives, which k multiplies. */
  MAX_EXPORT_BYTES: 32 * 2 ** 20,
  /** `cpu_ms` in wrangler.toml must leave room for this and for `MAX_SLICE_EFFORT`. */
  MAX_EFFORT: 1,
  MAX_JOB_EFFORT: 30,
  MAX_SLICE_EFFORT: 1,
  UPLOAD_SECONDS: 60,
  DOWNLOAD_SECONDS: 120,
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
    throw new HttpError(500, `The operator of this service must set ${name} to a number above 0.`);
  }
  return limits;
}

const SIZES = [
  "MAX_BODY_BYTES",
  "MAX_INTERVALS",
  "MAX_MEMBERS",
  "MAX_MASTS",
  "MAX_LINES",
  "MAX_POINTS",
] as const;

/** The limits of the quick turn: a tenth of the default sizes, which fits beside the largest solve. */
export function quickLimits(limits: Limits): Limits {
  const sizes = SIZES.map((name) => [name, Math.min(limits[name], DEFAULT_LIMITS[name] / 10)]);
  return { ...limits, ...Object.fromEntries(sizes) };
}

export const COMMAND_LINE = "The command line allows more: see `cfcolour --help`.";

/** The refusal for passing a limit: of one field's value if `field` is given, else of the input's size. */
function pastLimit(limits: Limits, limit: LimitName, cause: string, field?: string): HttpError {
  const detail = `${cause} The operator sets this as ${limit}. ${COMMAND_LINE}`;
  return new HttpError(field === undefined ? 413 : 422, detail, { limit, maximum: limits[limit], field });
}

/** Refuses `amount` if it is past a limit. `what` completes "This service takes at most 64 …". */
export function holdToSetting(
  limits: Limits,
  limit: LimitName,
  amount: number,
  what: string,
  field?: string,
): void {
  if (amount <= limits[limit]) return;
  throw pastLimit(limits, limit, `This service takes at most ${limits[limit]} ${what}.`, field);
}

/** The limit behind each field that the `SizeError` of a reader or the solver can name. */
const LIMIT_OF_FIELD: Readonly<Partial<Record<string, LimitName>>> = {
  intervals: "MAX_INTERVALS",
  sets: "MAX_INTERVALS",
  masts: "MAX_MASTS",
  lines: "MAX_LINES",
  members: "MAX_MEMBERS",
  spots: "MAX_INTERVALS",
  levels: "MAX_MEMBERS",
  levelPairs: "MAX_MEMBERS",
  allowed: "MAX_MEMBERS",
  unpacked: "MAX_BODY_BYTES",
};

/** An error, as the refusal for passing a limit if that is what it is. */
export function withLimit(limits: Limits, error: unknown): unknown {
  const limit = error instanceof SizeError && LIMIT_OF_FIELD[error.place.field ?? ""];
  return limit ? pastLimit(limits, limit, error.message) : error;
}
