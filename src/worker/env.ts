import type { Context } from "hono";
import type { JobObject } from "./jobs/job-object.ts";
import type { LimitName } from "./limits.ts";
import type { ResultObject } from "./store/result-object.ts";

/** The bindings of wrangler.toml, and the operator's `vars`. */
export interface Env extends Partial<Record<LimitName, string | number>> {
  readonly ASSETS: Fetcher;
  readonly CACHE: KVNamespace;
  readonly RESULTS: DurableObjectNamespace<ResultObject>;
  readonly JOBS: DurableObjectNamespace<JobObject>;
  readonly RATE_LIMITER: RateLimit;
  /** `off` turns the rate limit off. */
  readonly RATE_LIMIT?: string;
}

export type RequestContext = Context<{ Bindings: Env }>;

/** Keeps work alive after the response is sent or the caller has gone. */
export type Background = Pick<ExecutionContext, "waitUntil">;
