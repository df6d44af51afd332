// A result's Durable Object is the only writer of its links' keys in KV, one write at a time, and each writes
// the state of that moment. So no late write can undo a deletion.

import { logFault } from "../log.ts";
import { type CacheFault, cacheKeyOf } from "./cache.ts";
import type { EntryRows } from "./entry-rows.ts";
import { shownBy } from "./link.ts";
import type { LinkRows } from "./link-rows.ts";
import { encodeEntry, headOf } from "./stored-format.ts";

/** KV refuses a second write to one key within this time. */
const SPACING_MS = 1000;
/** KV remembers a miss for a minute, so one that comes sooner than this after a write means nothing. */
const SETTLING_MS = 120_000;
const SHORTEST_TTL_SECONDS = 60;
const CACHED_AT = "cachedAt:";

export class CacheWriter {
  private latest: Promise<unknown> = Promise.resolve();
  private readonly queued = new Map<string, Promise<boolean>>();

  constructor(
    private readonly cache: KVNamespace,
    private readonly rows: SyncKvStorage,
    private readonly entry: EntryRows,
    private readonly links: LinkRows,
  ) {}

  /** Makes KV hold what the link shows if that is optimal, and otherwise nothing. Says whether it did. */
  update(id: string): Promise<boolean> {
    const update =
      this.queued.get(id) ??
      this.latest.then(async () => {
        const wait = Math.min(SPACING_MS, SPACING_MS - this.sinceLastWrite(id));
        if (wait > 0) await scheduler.wait(wait);
        this.queued.delete(id);
        return this.write(id);
      });
    if (!this.queued.has(id)) this.latest = update;
    this.queued.set(id, update);
    return update;
  }

  /** Writes an optimal result: a new one, or again one that a reader did not find whole. */
  async offer(id: string, fault?: CacheFault): Promise<void> {
    if (this.isCacheable(id) && (fault !== "missing" || this.sinceLastWrite(id) >= SETTLING_MS))
      await this.update(id);
  }

  private isCacheable(id: string): boolean {
    return this.entry.summary()?.status === "optimal" && this.links.row(id) !== undefined;
  }

  private sinceLastWrite(id: string): number {
    return Date.now() - (this.rows.get<number>(CACHED_AT + id) ?? 0);
  }

  private async write(id: string): Promise<boolean> {
    try {
      this.rows.put(CACHED_AT + id, Date.now());
      const link = this.isCacheable(id) && this.links.read(id);
      const shared = link && (await this.entry.open());
      if (link && shared) {
        const entry = await encodeEntry(shownBy(link, shared));
        const seconds = link.expires && Math.ceil((link.expires - Date.now()) / 1000);
        const expirationTtl = seconds && Math.max(SHORTEST_TTL_SECONDS, seconds);
        const metadata = { ...headOf(entry), checksum: shared.checksum };
        await this.cache.put(cacheKeyOf(id), entry.bytes, { metadata, expirationTtl });
        this.rows.put(CACHED_AT + id, Date.now());
      } else {
        await this.cache.delete(cacheKeyOf(id));
        this.rows.delete(CACHED_AT + id);
      }
      return true;
    } catch (error) {
      logFault("cache", error);
      return false;
    }
  }
}
