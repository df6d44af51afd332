import type { LimitName } from "./limits.ts";
import type { ResultObject } from "./store/result-object.ts";

/** The bindings of wrangler.toml that jobs use too, and the operator's `vars`. */
export interface Env extends Partial<Record<LimitName, string | number>> {
  readonly ASSETS: Fetcher;
  readonly CACHE: KVNamespace;
  readonly RESULTS: DurableObjectNamespace<ResultObject>;
  readonly RATE_LIMITER: RateLimit;
  /** `off` turns the rate limit off. */
  readonly RATE_LIMIT?: string;
}

/** Keeps work alive after the response is sent or the caller has gone. */
export type Background = Pick<ExecutionContext, "waitUntil">;
