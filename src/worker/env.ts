import type { LimitName } from "./limits.ts";

/** The operator's `vars`, and the one binding of wrangler.toml that a result's Durable Object uses. */
export interface Env extends Partial<Record<LimitName, string | number>> {
  readonly CACHE: KVNamespace;
  /** `off` turns the rate limit off. */
  readonly RATE_LIMIT?: string;
}
