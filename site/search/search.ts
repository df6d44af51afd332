// A solve has two parts: a first answer at once, and then a search that the user can watch and stop.

import { DEFAULTS } from "../../src/problem/options.ts";
import type { Progress } from "../../src/solver/solve.ts";
import { requestSolve } from "../api.ts";
import { inBackground } from "../background/background.ts";
import type { Draft, ServedResult, Solved } from "../solved.ts";

/** A fraction of a second, which settles most instances. */
const FIRST_EFFORT = 0.03;

export type Bounds = Pick<Progress, "colours" | "lowerBound">;

export type Ending = "done" | "cancelled" | "failed";

export interface Listener {
  /** `share` is the part of its allowance that the search has used, if that is known. */
  onBounds(bounds: Bounds, share?: number): void;
  onResult(result: ServedResult): void;
  /** The service cannot be reached for now. The search goes on. */
  onUnavailable(): void;
}

export interface Search {
  /** Settles once the listener has the best result. */
  run(): Promise<Ending>;
  stop(): Promise<void>;
}

export function isBetter(one: Bounds, other: Bounds): boolean {
  return one.colours < other.colours || one.lowerBound > other.lowerBound;
}

export function firstAnswer(draft: Draft, signal: AbortSignal): Promise<ServedResult> {
  const { method, store, effort: wanted = DEFAULTS.effort } = draft.question.options;
  const effort = Math.min(wanted, FIRST_EFFORT);
  if (store !== false) return requestSolve(draft, effort, signal);
  return inBackground((tasks) => tasks.solve(draft.instance, { method, effort }), signal);
}

/** Whether the question asks for more than its first answer. More effort can raise the LP's value, too. */
export function wantsSearch({ question, result }: Solved): boolean {
  const { method, effort = DEFAULTS.effort } = question.options;
  return effort > FIRST_EFFORT && method !== "greedy" && (result.status !== "optimal" || method === "lp");
}
