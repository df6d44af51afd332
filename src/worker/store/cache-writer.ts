// A result's Durable Object is the only writer of its key in KV, one write at a time, and each writes the
// state of that moment. So no late write can undo a deletion.

import { logFault } from "../log.ts";
import { type CacheFault, keyOf } from "./cache.ts";
import type { EntryRows } from "./entry-rows.ts";

/** KV refuses a second write to one key within this time. */
const SPACING_MS = 1000;
/** KV remembers a miss for a minute, so one that comes sooner than this after a write means nothing. */
const SETTLING_MS = 120_000;
const SHORTEST_TTL_SECONDS = 60;

export class CacheWriter {
  private latest: Promise<unknown> = Promise.resolve();
  private queued: Promise<boolean> | undefined;

  constructor(
    private readonly cache: KVNamespace,
    private readonly rows: SyncKvStorage,
    private readonly entry: EntryRows,
  ) {}

  /** Makes KV hold the entry if that is optimal, and otherwise nothing. Says whether it did. */
  update(id: string): Promise<boolean> {
    this.queued ??= this.latest.then(async () => {
      const wait = Math.min(SPACING_MS, SPACING_MS - this.sinceLastWrite());
      if (wait > 0) await scheduler.wait(wait);
      this.queued = undefined;
      return this.write(id);
    });
    this.latest = this.queued;
    return this.queued;
  }

  /** Writes an optimal entry: a new one, or again one that a reader did not find whole. */
  async offer(fault?: CacheFault): Promise<void> {
    const summary = this.entry.summary();
    if (summary?.status !== "optimal" || (fault === "missing" && this.sinceLastWrite() < SETTLING_MS)) return;
    await this.update(summary.id);
  }

  private sinceLastWrite(): number {
    return Date.now() - (this.rows.get<number>("cachedAt") ?? 0);
  }

  private async write(id: string): Promise<boolean> {
    try {
      this.rows.put("cachedAt", Date.now());
      const head = this.entry.head();
      const bytes = this.entry.summary()?.status === "optimal" && this.entry.bytes();
      if (head && bytes) {
        const seconds = head.expires && Math.ceil((head.expires - Date.now()) / 1000);
        const expirationTtl = seconds && Math.max(SHORTEST_TTL_SECONDS, seconds);
        await this.cache.put(keyOf(id), bytes, { metadata: head, expirationTtl });
      } else await this.cache.delete(keyOf(id));
      this.rows.put("cachedAt", Date.now());
      return true;
    } catch (error) {
      logFault("cache", error);
      return false;
    }
  }
}
