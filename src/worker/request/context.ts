import type { Context } from "hono";
import type { Env } from "../env.ts";
import type { JobObject } from "../jobs/job-object.ts";

/** All the bindings of wrangler.toml. */
export interface Bindings extends Env {
  readonly JOBS: DurableObjectNamespace<JobObject>;
}

export type RequestContext = Context<{ Bindings: Bindings }>;
