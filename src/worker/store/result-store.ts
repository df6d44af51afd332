import type { Background, Env } from "../env.ts";
import { Busy } from "../problem.ts";
import { type Found, findInCache, offerToCache } from "./cache.ts";
import { ID_FORM } from "./identity.ts";
import type { ResultObject } from "./result-object.ts";
import { type Contents, decodeEntry, type Entry, encodeEntry, headOf } from "./stored-format.ts";

/** The stored result of one id: in its Durable Object for certain, and perhaps in KV. */
export class ResultStore {
  #stub: DurableObjectStub<ResultObject> | undefined;

  constructor(
    private readonly env: Env,
    private readonly background: Background,
    readonly id: string,
  ) {}

  private get home(): DurableObjectStub<ResultObject> {
    this.#stub ??= this.env.RESULTS.getByName(this.id);
    return this.#stub;
  }

  /** Tells the entry's size first, so that the caller can make room before reading it. */
  async find(): Promise<Found | undefined> {
    if (!ID_FORM.test(this.id)) return undefined;
    const cached = await findInCache(this.env.CACHE, this.id);
    const head = cached?.head ?? (await this.home.head());
    return head && { head, read: async () => (await cached?.read()) ?? this.cache(await this.latest()) };
  }

  /** The entry as it is now, whatever KV holds. */
  async latest(): Promise<Entry | undefined> {
    const bytes = await this.home.read();
    if (bytes === undefined) return undefined;
    const entry = await decodeEntry(bytes);
    if (entry === undefined) throw new Error("A stored result is damaged, or of a later format.");
    return entry;
  }

  /** Stores what `revise` makes of the entry, starting again if another writer gets in first. */
  async update(revise: (stored: Entry | undefined) => Promise<Contents>): Promise<Entry> {
    for (;;) {
      const stored = await this.latest();
      const entry = await encodeEntry(await revise(stored));
      if (entry.checksum === stored?.checksum) return entry;
      if (await this.home.replace(stored?.checksum, headOf(entry), entry.bytes)) return this.cache(entry);
    }
  }

  /** Waits for the sole right to solve this instance. */
  async claim(): Promise<Disposable> {
    const claim = await this.home.claim();
    if (claim === undefined) throw new Busy();
    return claim;
  }

  nextRound(): Promise<number> {
    return this.home.nextRound();
  }

  private cache<Maybe extends Entry | undefined>(entry: Maybe): Maybe {
    if (entry) this.background.waitUntil(offerToCache(this.env.CACHE, entry));
    return entry;
  }
}
