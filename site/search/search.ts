// A solve has two parts: a first answer at once, and then a search that the user can watch and stop.

import { DEFAULTS } from "../../src/problem/options.ts";
import type { Progress } from "../../src/solver/solve.ts";
import { inBackground } from "../background/background.ts";
import { deleteLink, solveForLink } from "../links/own-links.ts";
import type { Draft, ServedResult, Solved } from "../solved.ts";

/** A fraction of a second, which settles most instances. */
const FIRST_EFFORT = 0.03;

export type ColourRange = Pick<Progress, "colours" | "lowerBound">;

export type Ending = "done" | "cancelled" | "failed";

/** A search tells this how it goes, and settles with its `Ending` once `onResult` has had the best result. */
export interface SearchListener {
  /** Aborted when the page no longer follows the search. */
  readonly signal: AbortSignal;
  /** The search has begun, and `stop` ends it early. */
  onStart(stop: () => Promise<void>): void;
  /** `share` is the part of its allowance that the search has used, if that is known. */
  onBounds(bounds: ColourRange, share?: number): void;
  onResult(result: ServedResult): void;
  /** The service cannot be reached for now. The search goes on. */
  onUnavailable(): void;
}

/** The id of the latest first answer, unless that was cancelled. */
let wanted: Promise<string | undefined> = Promise.resolve(undefined);

/**
 * A service may not notice a caller hanging up, and the address of what it then stores would be lost. So a cancelled
 * request runs to its end, and its link is deleted, unless the same question has been asked again meanwhile.
 */
async function storedUnlessCancelled(
  draft: Draft,
  effort: number,
  signal: AbortSignal,
): Promise<ServedResult> {
  const answer = solveForLink(draft, effort);
  wanted = answer.then(
    ({ id }) => (signal.aborted ? undefined : id),
    () => undefined,
  );
  const result = await answer;
  const { id, deleteKey } = result;
  if (signal.aborted && id && deleteKey && id !== (await wanted)) await deleteLink(id);
  return result;
}

export function firstAnswer(draft: Draft, signal: AbortSignal): Promise<ServedResult> {
  const { method, store, effort: asked = DEFAULTS.effort } = draft.question.options;
  const effort = Math.min(asked, FIRST_EFFORT);
  if (store !== false) return storedUnlessCancelled(draft, effort, signal);
  return inBackground((tasks) => tasks.solve(draft.instance, { method, effort }), signal);
}

/** Whether all that a search can better is the number of colours and its bound. */
export function isAboutColours({ unserved, minimise }: ServedResult): boolean {
  return !unserved && !minimise;
}

/** Whether the question asks for more than its first answer. More effort can raise the LP's value, too. */
export function wantsSearch({ question, result }: Solved): boolean {
  const { method, effort = DEFAULTS.effort } = question.options;
  return effort > FIRST_EFFORT && method !== "greedy" && (result.status !== "optimal" || method === "lp");
}
