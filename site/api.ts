// The page's calls to the service. A refusal becomes an `InputError` with the service's own words.

import { InputError, type Place } from "../src/problem/input-error.ts";
import type { Instance } from "../src/problem/instance.ts";
import type { Options } from "../src/problem/options.ts";
import type { Question, ServedResult } from "./solved.ts";
import { counted } from "./words.ts";

const API = "/api/v1";

export interface Job {
  readonly id: string;
  readonly state: "running" | "done" | "cancelled" | "failed";
  readonly colours: number;
  readonly lowerBound: number;
  readonly effortSpent: number;
  readonly effortLimit: number;
}

/** The service gave no answer, or one that may be different next time. */
export class Unavailable extends Error {}

async function refusal(response: Response): Promise<Error> {
  const problem: Place & { detail?: string } = await response.json().catch(() => ({}));
  const detail = problem.detail ?? `The service answered with status ${response.status}.`;
  if (response.status < 500 && response.status !== 429) return new InputError(detail, problem);
  const wait = Number(response.headers.get("Retry-After"));
  return new Unavailable(
    wait > 0 && !/again in/.test(detail) ? `${detail} Wait ${counted(wait, "second")} first.` : detail,
  );
}

async function call<Answer>(address: string, request: RequestInit): Promise<Answer> {
  const unreachable = (): never => {
    throw new Unavailable("The service could not be reached. Check your connection and try again.");
  };
  const response = await fetch(address, request).catch(unreachable);
  if (!response.ok) throw await refusal(response);
  return response.json().catch(unreachable);
}

export function solveAddress(options: Options): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return `${API}/solve?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

export function requestSolve({ source, options }: Question, signal: AbortSignal): Promise<ServedResult> {
  const form = new FormData();
  if (typeof source !== "string") form.set("file", source);
  return call(solveAddress(options), {
    method: "POST",
    body: typeof source === "string" ? source : form,
    signal,
  });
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

export function startJob(resultId: string): Promise<Job> {
  return call(`${API}/results/${resultId}/jobs`, { method: "POST" });
}

export function fetchJob(id: string, signal: AbortSignal): Promise<Job> {
  return call(`${API}/jobs/${id}`, { cache: "no-store", signal });
}

export function cancelJob(id: string): Promise<Job> {
  return call(`${API}/jobs/${id}`, { method: "DELETE" });
}
