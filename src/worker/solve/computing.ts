// A request's solve, in a turn. Most solves end in a moment, but that cannot be told beforehand. So while the
// turn to compute is taken, a small instance gets a short trial in the quick turn. The trial is the same solve
// cut short, so an answer does not depend on where it was found.

import type { Instance } from "../../problem/instance/instance.ts";
import type { Method } from "../../problem/options.ts";
import type { Result } from "../../problem/result.ts";
import { Engines } from "../../solver/engines.ts";
import { HighsSource } from "../../solver/intervals/lp/highs-source.ts";
import { type Progress, solveWith } from "../../solver/solve.ts";
import { isComputing, quickTurn } from "../admission/gates.ts";
import { countedTurn, holdToRate } from "../admission/rate-limit.ts";
import { entrantOf, type RequestContext } from "../http/context.ts";
import { HungUp } from "../http/http-error.ts";
import { limitsOf, withLimit } from "../limits.ts";
import { type Packed, unpackJson } from "../packed/packed.ts";
import { withHighs } from "./highs.ts";

/** About half a second. */
const TRIAL_EFFORT = 0.05;
/** A formula of this many variables takes about 3 MB. */
const TRIAL_VARIABLES = 10_000;

export interface SolveSettings {
  readonly method: Method;
  readonly effort: number;
  readonly maxMembers: number;
}

export interface SolveTask extends SolveSettings {
  /** Canonical and admitted. */
  readonly instance: Packed;
  /** Whether it is within `quickLimits`. */
  readonly isSmall: boolean;
}

export interface Computed {
  readonly result: Result;
  /** The effort that it stands for. */
  readonly effort: number;
}

/** For whoever has the turn to compute. */
export async function solveFully(
  context: RequestContext,
  instance: Instance,
  { method, effort, maxMembers }: SolveSettings,
): Promise<Computed> {
  const { signal } = context.req.raw;
  const solved = await withHighs(async (highs) => ({
    result: await solveWith(highs, instance, { method, effort, maxMembers, signal }),
    // A solve that had to do without HiGHS is no answer to the next request.
    effort: highs.hasFailed ? 0 : effort,
  })).catch((error) => {
    throw withLimit(limitsOf(context.env), error);
  });
  if (signal.aborted) throw new HungUp();
  return solved;
}

/** Nothing if it takes too long, or wants HiGHS or a large formula, for which there is no room beside another solve. */
async function trial(
  instance: Instance,
  { method, effort, maxMembers }: SolveSettings,
): Promise<Computed | undefined> {
  const cut = new AbortController();
  const noHighs = new HighsSource(() => {
    cut.abort();
    return Promise.reject(cut.signal.reason);
  });
  const onTurn = ({ effortSpent }: Progress): void => {
    if (effortSpent > TRIAL_EFFORT) cut.abort();
  };
  const engines = new Engines([], (variables) => {
    if (variables > TRIAL_VARIABLES) cut.abort();
    cut.signal.throwIfAborted();
  });
  const options = { method, effort, maxMembers, signal: cut.signal, onTurn };
  const result = await solveWith(noHighs, instance, options, undefined, engines).catch((error) => {
    if (!cut.signal.aborted) throw error;
  });
  return result && !cut.signal.aborted ? { result, effort } : undefined;
}

/** Solves, and has `finish` turn the result into bytes before the turn ends. */
export async function compute<Value>(
  context: RequestContext,
  task: SolveTask,
  finish: (solved: Computed) => Promise<Value>,
): Promise<Value> {
  await holdToRate(context);
  if (task.isSmall && isComputing()) {
    using _turn = await quickTurn(entrantOf(context));
    const solved = await trial(await unpackJson(task.instance), task);
    if (solved) return await finish(solved);
  }
  using _turn = await countedTurn(context);
  return await unpackJson<Instance>(task.instance)
    .then((instance) => solveFully(context, instance, task))
    .then(finish);
}
