// The page's calls to the service. A refusal becomes an `InputError` with the service's own words.

import { InputError, type Place } from "../src/problem/input-error.ts";
import type { Instance } from "../src/problem/instance/instance.ts";
import type { Options } from "../src/problem/options.ts";
import type { Result } from "../src/problem/result.ts";
import type { Progress } from "../src/solver/solve.ts";
import { isKnown, type Notice } from "../src/words/notice.ts";
import { counted } from "../src/words/numbers.ts";
import { keep, recall } from "./memory.ts";
import { type Draft, inputToSend, type ServedResult } from "./solved.ts";

const API = "/api/v1";

export interface JobStatus extends Pick<Result, "changes" | "unserved"> {
  readonly id: string;
  readonly state: "running" | "done" | "cancelled" | "failed";
  readonly colours: number;
  readonly lowerBound: number;
  readonly effortSpent: number;
  readonly effortLimit: number;
  /** Ahead of what is stored, while a slice of the job runs. */
  readonly progress?: Progress;
}

/** The service gave no answer, or one that may be different next time. */
export class Unavailable extends Error {}

/** Whether the service, and not the input, stood in the way. */
export function isServiceLimit(error: unknown): boolean {
  return error instanceof Unavailable || (error instanceof InputError && "limit" in error.place);
}

async function refusal(response: Response): Promise<Error> {
  const problem: Place & { detail?: string; notice?: Notice } = await response.json().catch(() => ({}));
  const detail = problem.detail ?? `The service answered with status ${response.status}.`;
  if (response.status < 500 && response.status !== 429)
    return new InputError(isKnown(problem.notice) ? problem.notice : detail, problem);
  const wait = Number(response.headers.get("Retry-After"));
  return new Unavailable(
    wait > 0 && !/again in/.test(detail) ? `${detail} Wait ${counted(wait, "second")} first.` : detail,
  );
}

/** `harmless` is the status of a refusal that leaves things as the caller wants them. */
async function call<Answer>(address: string, request: RequestInit, harmless?: number): Promise<Answer> {
  const unreachable = (): never => {
    throw new Unavailable("The service could not be reached. Check your connection and try again.");
  };
  const response = await fetch(address, request).catch(unreachable);
  if (response.status === 204 || response.status === harmless) return undefined as Answer;
  if (!response.ok) throw await refusal(response);
  return response.json().catch(unreachable);
}

export function solveAddress(options: Options): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return `${API}/solve?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/**
 * The key that deletes this browser's links. It is made before the first request, so no link is left without
 * one when an answer is lost, and the same solve gives the same link again.
 */
function ownKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const key = recall("deleteKey") ?? Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  keep("deleteKey", key);
  return key;
}

export async function requestSolve(
  draft: Draft,
  effort: number | undefined,
  signal?: AbortSignal,
): Promise<ServedResult> {
  const { source, route, options } = inputToSend(draft);
  const form = new FormData();
  form.set("file", typeof source === "string" ? new File([source], "input") : source);
  if (route) form.set("route", route);
  form.set("deleteKey", ownKey());
  return call(solveAddress({ ...options, effort }), { method: "POST", body: form, signal });
}

/** Always asks the service, since a job may have improved the result. */
export async function fetchResult(
  id: string,
  signal: AbortSignal,
): Promise<{ instance: Instance; result: ServedResult }> {
  const { instance, ...result } = await call<ServedResult & { instance: Instance }>(`${API}/results/${id}`, {
    cache: "no-cache",
    signal,
  });
  return { instance, result };
}

/** A result that has gone already counts as deleted. */
export function deleteResult(id: string, key: string): Promise<void> {
  return call(`${API}/results/${id}`, { method: "DELETE", headers: { Authorization: `Bearer ${key}` } }, 404);
}

export function startJob(resultId: string, effort?: number): Promise<JobStatus> {
  const limit = effort === undefined ? "" : `?effortLimit=${effort}`;
  return call(`${API}/results/${resultId}/jobs${limit}`, { method: "POST" });
}

export function fetchJob(id: string, signal: AbortSignal): Promise<JobStatus> {
  return call(`${API}/jobs/${id}`, { cache: "no-store", signal });
}

export function cancelJob(id: string): Promise<JobStatus> {
  return call(`${API}/jobs/${id}`, { method: "DELETE" });
}
