import type { Context } from "hono";
import type { Entrant } from "../admission/gate.ts";
import type { Pace } from "../admission/pace.ts";
import type { JobObject } from "../jobs/job-object.ts";
import type { EnvWithResults } from "../store/result-object.ts";

/** All the bindings of wrangler.toml. */
export interface Bindings extends EnvWithResults {
  readonly ASSETS: Fetcher;
  readonly RATE_LIMITER: RateLimit;
  readonly JOBS: DurableObjectNamespace<JobObject>;
}

export interface RequestScope {
  readonly Bindings: Bindings;
  readonly Variables: {
    /** Whether the request has been counted against the rate limit. */
    isCounted?: true;
    /** Of its upload, and then of its download. */
    pace: Pace;
    /** The turn to compute, and how many parts of the request hold it. */
    computing?: { readonly turn: Disposable; holders: number };
  };
}

export type RequestContext = Context<RequestScope>;

/** An IPv4 address, or the first half of an IPv6 one, since one subscriber holds all that follow it. */
export function callerOf({ req }: RequestContext): string {
  const address = req.header("CF-Connecting-IP") ?? "";
  if (address.includes(".")) return address;
  const [head, tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => "0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}

/** A request as the gates know it. */
export function entrantOf(context: RequestContext): Entrant {
  return { caller: callerOf(context), signal: context.req.raw.signal, onWanted: context.var.pace.onWanted };
}
