import { Busy } from "../http/http-error.ts";
import { type CacheFault, type FoundResult, findInCache } from "./cache.ts";
import { hashOfKey, ID_FORM, randomId } from "./identity.ts";
import { shownBy } from "./link.ts";
import type { Change, EnvWithResults, ResultObject, Standing, Stored } from "./result-object.ts";
import { retrying } from "./retry.ts";
import { type Contents, type Entry, type Head, openEntry } from "./stored-format.ts";

/** The size of an entry together with a link's reading. */
function headWith(head: Head, { link }: Standing): Head {
  const { textBytes = 0, blockBytes = [] } = link?.input ?? {};
  const packedBytes = blockBytes.reduce((sum, bytes) => sum + bytes, head.packedBytes);
  return { ...head, packedBytes, textBytes: head.textBytes + textBytes };
}

/** One request's view of one link: in its result's Durable Object for certain, and perhaps in KV. */
export class ResultStore {
  /** What the object said first. A deletion after that stops this request from storing. */
  private first: Standing | undefined;

  /** `homeId` is the instance's id. Until that is known it is the link's, whose object may point on. */
  constructor(
    private readonly env: EnvWithResults,
    readonly id: string,
    private homeId: string = id,
  ) {}

  /** Tells the size first, so that the caller can make room before reading. */
  async find(): Promise<FoundResult | undefined> {
    if (!ID_FORM.test(this.id)) return undefined;
    const cached = await this.cached();
    if (cached)
      return { head: cached.head, read: async () => (await cached.read()) ?? this.shown("damaged") };
    const standing = await this.look();
    const { head, link, runningJobs } = standing;
    return head && link && { head: headWith(head, standing), runningJobs, read: () => this.shown("missing") };
  }

  cached(): Promise<FoundResult | undefined> {
    return findInCache(this.env.CACHE, this.id);
  }

  /** How things stand now, whatever KV holds. */
  async look(): Promise<Standing> {
    return retrying(() => this.lookOnce());
  }

  async lookOnce(): Promise<Standing> {
    const standing: Standing = await this.home().look(this.id);
    if (standing.homeId !== undefined) {
      this.homeId = standing.homeId;
      return this.lookOnce();
    }
    this.first ??= standing;
    return standing;
  }

  async findHome(): Promise<string> {
    if (!this.first) await this.look();
    return this.homeId;
  }

  /** The entry that the instance's links share. */
  async shared(): Promise<Entry | undefined> {
    const { bytes } = await this.ask((home) => home.read(this.id));
    return bytes && openEntry(bytes);
  }

  /** Waits for the sole right to solve this instance. A restart ends it, which at worst repeats some work. */
  async claim(): Promise<Disposable> {
    const claim = await this.ask((home) => home.claim());
    if (claim === undefined) throw new Busy();
    return claim;
  }

  async store(change: Omit<Change, "deletion">): Promise<Stored> {
    const { id, homeId } = this;
    if (id !== homeId) await retrying(() => this.env.RESULTS.getByName(id).point({ id, homeId }));
    return this.ask((home) => home.store({ ...change, deletion: this.first?.deletion }));
  }

  async remove(key: string): ReturnType<ResultObject["remove"]> {
    if (!ID_FORM.test(this.id)) return "unknown";
    const [keyHash, token] = [await hashOfKey(key), randomId()];
    return this.ask((home) => home.remove(this.id, keyHash, token));
  }

  private home(): DurableObjectStub<ResultObject> {
    return this.env.RESULTS.getByName(this.homeId);
  }

  private async ask<Value>(call: (home: DurableObjectStub<ResultObject>) => Promise<Value>): Promise<Value> {
    await this.findHome();
    return retrying(() => call(this.home()));
  }

  private async shown(cacheFault: CacheFault): Promise<Contents | undefined> {
    const { bytes, link } = await this.ask((home) => home.read(this.id, cacheFault));
    return bytes && link && shownBy(link, await openEntry(bytes));
  }
}
