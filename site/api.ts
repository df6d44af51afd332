// The page's calls to the service. A refusal becomes an `InputError` with the service's own words.

import { InputError, type Place } from "../src/problem/input-error.ts";
import type { Options } from "../src/problem/options.ts";
import type { Result } from "../src/problem/result.ts";
import type { Progress } from "../src/solver/solve.ts";
import { isKnown, type Notice } from "../src/words/notice.ts";
import { counted } from "../src/words/numbers.ts";
import { inBackground } from "./background/background.ts";
import type { Stored } from "./background/input-tasks.ts";
import { keep, recall } from "./memory.ts";
import { type Draft, inputToSend, type ServedResult } from "./solved.ts";

const API = "/api/v1";
/** A small result shows sooner without the Web Worker. */
const MOST_BYTES_PARSED_HERE = 1_000_000;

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

function unreachable(): never {
  throw new Unavailable("The service could not be reached. Check your connection and try again.");
}

/** `harmless` is the status of a refusal that leaves things as the caller wants them. */
async function send(address: string, request: RequestInit, harmless?: number): Promise<Response> {
  const response = await fetch(address, request).catch(unreachable);
  if (!response.ok && response.status !== harmless) throw await refusal(response);
  return response;
}

async function call<Answer>(address: string, request: RequestInit): Promise<Answer> {
  return (await send(address, request)).json().catch(unreachable);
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
export async function fetchResult(id: string, signal: AbortSignal): Promise<Stored> {
  const response = await send(`${API}/results/${id}`, { cache: "no-cache", signal });
  const body = await response.blob().catch(unreachable);
  if (body.size > MOST_BYTES_PARSED_HERE) return inBackground((tasks) => tasks.parseStored(body), signal);
  const { instance, ...result } = await new Response(body).json().catch(unreachable);
  return { instance: { rest: instance }, result };
}

/** A result that has gone already counts as deleted. */
export async function deleteResult(id: string, key: string): Promise<void> {
  await send(`${API}/results/${id}`, { method: "DELETE", headers: { Authorization: `Bearer ${key}` } }, 404);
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
