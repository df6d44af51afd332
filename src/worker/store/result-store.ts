import { Busy } from "../problem.ts";
import { retrying } from "../retry.ts";
import { type CacheFault, type Found, findInCache } from "./cache.ts";
import { hashOfKey, ID_FORM, randomId } from "./identity.ts";
import type { EnvWithResults, ResultObject, Standing, Stored } from "./result-object.ts";
import { type Entry, headOf, openEntry } from "./stored-format.ts";

/** One request's view of the stored result of one id: in its Durable Object for certain, and perhaps in KV. */
export class ResultStore {
  /** What the object said first. A deletion after that stops this request from storing. */
  private first: Standing | undefined;

  constructor(
    private readonly env: EnvWithResults,
    readonly id: string,
  ) {}

  /** Tells the entry's size first, so that the caller can make room before reading it. */
  async find(): Promise<Found | undefined> {
    if (!ID_FORM.test(this.id)) return undefined;
    return (await this.cached()) ?? this.found(await this.ask((home) => home.look()), "missing");
  }

  /** `find` for whoever issues a link, which must not be to a deleted result that KV still shows. */
  async findConfirmed(): Promise<Found | undefined> {
    const look = async (): Promise<Standing> => this.home().look();
    const cached = await this.cached();
    const standing = await (cached ? look().catch(() => undefined) : retrying(look));
    if (standing === undefined) return cached;
    this.first ??= standing;
    const { head, deletion } = standing;
    const isOutdated = head ? head.checksum !== cached?.head.checksum : deletion !== undefined;
    return isOutdated ? this.found(standing, "missing") : cached;
  }

  /** The entry as it is now, whatever KV holds. */
  async findLatest(): Promise<Found | undefined> {
    const standing = await this.ask((home) => home.look());
    this.first ??= standing;
    return this.found(standing);
  }

  async latest(cacheFault?: CacheFault): Promise<Entry | undefined> {
    return openEntry(await this.ask((home) => home.read(cacheFault)));
  }

  /** Waits for the sole right to solve this instance. A restart ends it, which at worst repeats some work. */
  async claim(): Promise<Disposable> {
    const claim = await this.ask((home) => home.claim());
    if (claim === undefined) throw new Busy();
    return claim;
  }

  /** Stores `entry` in place of the one with the checksum `replaced`, and with `key` if it is the first. */
  async replace(replaced: string | undefined, entry: Entry, key: string): Promise<Stored> {
    const [head, keyHash, deletion] = [headOf(entry), await hashOfKey(key), this.first?.deletion];
    return this.ask((home) => home.replace({ replaced, head, bytes: entry.bytes, keyHash, deletion }));
  }

  async remove(key: string): ReturnType<ResultObject["remove"]> {
    if (!ID_FORM.test(this.id)) return "unknown";
    const [keyHash, token] = [await hashOfKey(key), randomId()];
    return this.ask((home) => home.remove(keyHash, token));
  }

  private home(): DurableObjectStub<ResultObject> {
    return this.env.RESULTS.getByName(this.id);
  }

  private ask<Value>(call: (home: DurableObjectStub<ResultObject>) => Promise<Value>): Promise<Value> {
    return retrying(() => call(this.home()));
  }

  private async cached(): Promise<Found | undefined> {
    const found = await findInCache(this.env.CACHE, this.id);
    return found && { head: found.head, read: async () => (await found.read()) ?? this.latest("damaged") };
  }

  private found({ head, runningJobs }: Standing, cacheFault?: CacheFault): Found | undefined {
    return head && { head, runningJobs, read: () => this.latest(cacheFault) };
  }
}
