// KV in front of the Durable Objects. It may show an old value for a minute, so it is given only optimal
// results, which nothing improves. Whatever goes wrong with it is a miss.

import { isWhole } from "../../problem/values.ts";
import { logEvent, logFault } from "../log.ts";
import { type Contents, decodeEntry, type Head, hasExpired } from "./stored-format.ts";

/** Why a reader has to turn to the Durable Object. */
export type CacheFault = "missing" | "damaged";

/** A link's result that has been found, and not yet read into memory. */
export interface FoundResult {
  readonly head: Head;
  readonly runningJobs?: number;
  /** Can be called once. */
  read(): Promise<Contents | undefined>;
}

export function cacheKeyOf(id: string): string {
  return `result:${id}`;
}

function miss(error: unknown): undefined {
  logFault("cache", error);
}

async function readValue(value: ReadableStream, id: string): Promise<Contents | undefined> {
  const entry = await decodeEntry(new Uint8Array(await new Response(value).arrayBuffer()));
  if (entry?.summary.id === id) return entry;
  logEvent("damaged-cache-entry", {});
}

export async function findInCache(cache: KVNamespace, id: string): Promise<FoundResult | undefined> {
  try {
    const { value, metadata } = await cache.getWithMetadata<Head>(cacheKeyOf(id), "stream");
    if (value === null || !isWhole(metadata?.packedBytes) || !isWhole(metadata.textBytes)) return undefined;
    if (hasExpired(metadata)) return undefined;
    return { head: metadata, read: () => readValue(value, id).catch(miss) };
  } catch (error) {
    return miss(error);
  }
}
