// The consistent home of one result: its entry, the hash of its delete key, its copy in KV and its jobs.
// Every method is safe to repeat, and asking after an unknown id writes nothing.

import { DurableObject, RpcTarget } from "cloudflare:workers";
import type { Env } from "../env.ts";
import { Gate } from "../gate.ts";
import { Crew, type Enrolment, type Report } from "../jobs/crew.ts";
import type { CacheFault } from "./cache.ts";
import { CacheWriter } from "./cache-writer.ts";
import { EntryRows } from "./entry-rows.ts";
import type { Head } from "./stored-format.ts";

/** A deletion is remembered for longer than any request that began before it can last. */
const REMEMBERED_MS = 600_000;
const CACHE_RETRY_MS = 10_000;

export interface Standing {
  readonly head?: Head;
  readonly runningJobs: number;
  /** The token of a recent deletion. */
  readonly deletion?: string;
}

export interface Change {
  /** The checksum of the entry that this one was made from. */
  readonly replaced?: string;
  readonly head: Head;
  readonly bytes: Uint8Array;
  /** Kept only if there is no entry yet. */
  readonly keyHash: string;
  /** The deletion that the writer knew of when it began. */
  readonly deletion?: string;
}

/** `created`: the key is the writer's. `outdated`: another writer got in first. */
export type Stored = "created" | "replaced" | "outdated" | "deleted";

interface Deletion {
  readonly id: string;
  readonly token: string;
  readonly until: number;
  /** When KV is next cleared. */
  readonly due: number;
}

/** The right to solve. The runtime disposes of it when the request that holds it ends, in any way. */
class Claim extends RpcTarget {
  readonly #turn: Disposable;

  constructor(turn: Disposable) {
    super();
    this.#turn = turn;
  }

  [Symbol.dispose](): void {
    this.#turn[Symbol.dispose]();
  }
}

export class ResultObject extends DurableObject<Env> {
  readonly #rows = this.ctx.storage.kv;
  readonly #entry = new EntryRows(this.ctx.storage);
  readonly #cache = new CacheWriter(this.env.CACHE, this.#rows, this.#entry);
  readonly #solvers = new Gate(1);
  readonly #crew = new Crew(this.env, this.#rows, this.#entry, {
    store: (head, bytes) => this.#store(head, bytes),
    schedule: () => this.#schedule(),
  });

  look(): Standing {
    return { head: this.#entry.head(), runningJobs: this.#crew.size, deletion: this.#deletion?.token };
  }

  read(cacheFault?: CacheFault): Uint8Array | undefined {
    if (cacheFault) this.ctx.waitUntil(this.#cache.offer(cacheFault));
    return this.#entry.bytes();
  }

  /** Waits until no other request, anywhere, is solving this instance. Gives nothing if that takes too long. */
  claim(): Promise<Claim | undefined> {
    return this.#solvers.enter().then(
      (turn) => new Claim(turn),
      () => undefined,
    );
  }

  async replace({ replaced, head, bytes, keyHash, deletion }: Change): Promise<Stored> {
    if (this.#deletion && this.#deletion.token !== deletion) return "deleted";
    const present = this.#entry.head()?.checksum;
    if (present !== head.checksum) {
      if (present !== replaced) return "outdated";
      if (present === undefined) {
        this.#clear();
        this.#rows.put("keyHash", keyHash);
      }
      this.#store(head, bytes);
      if (this.#entry.summary()?.status === "optimal") this.#crew.interrupt();
    }
    const stored = this.#rows.get("keyHash") === keyHash ? "created" : "replaced";
    await this.#schedule();
    return stored;
  }

  /** `token` tells this deletion from any other. */
  async remove(keyHash: string, token: string): Promise<"removed" | "refused" | "unknown"> {
    const id = this.#entry.summary()?.id;
    if (this.#deletion?.token !== token) {
      if (id === undefined) return "unknown";
      if (this.#rows.get("keyHash") !== keyHash) return "refused";
      this.#clear();
      const [until, due] = [Date.now() + REMEMBERED_MS, Date.now() + CACHE_RETRY_MS];
      this.#rows.put<Deletion>("deletion", { id, token, until, due });
      await this.#schedule();
    }
    await this.#clearCache();
    return "removed";
  }

  async enrolJob(id: string, enrolment: Enrolment): Promise<Report | undefined> {
    const report = this.#crew.enrol(id, enrolment);
    await this.#schedule();
    return report;
  }

  reportJob(id: string): Report | undefined {
    return this.#crew.report(id);
  }

  cancelJob(id: string): Promise<Report | undefined> {
    return this.#crew.cancel(id);
  }

  forgetJob(id: string): void {
    this.#crew.forget(id);
  }

  override async alarm(): Promise<void> {
    if (this.#deletion && this.#deletion.due <= Date.now()) await this.#clearCache();
    if (this.#entry.head() === undefined) this.#clear();
    await this.#crew.work();
    if (this.#entry.head() || this.#deletion) await this.#schedule();
    else await this.ctx.storage.deleteAll();
  }

  get #deletion(): Deletion | undefined {
    return this.#rows.get<Deletion>("deletion");
  }

  #store(head: Head, bytes: Uint8Array): void {
    this.#entry.write(head, bytes);
    this.ctx.waitUntil(this.#cache.offer());
  }

  #clear(): void {
    this.#crew.disband();
    this.#entry.erase();
    this.#rows.delete("keyHash");
  }

  /** Clears KV until that succeeds, and once more before forgetting, for a write that outlived a restart. */
  async #clearCache(): Promise<void> {
    const deletion = this.#deletion;
    if (deletion === undefined) return;
    const isCleared = await this.#cache.update(deletion.id);
    if (this.#deletion?.token !== deletion.token) return;
    const due = isCleared ? deletion.until : Date.now() + CACHE_RETRY_MS;
    if (due <= Date.now()) this.#rows.delete("deletion");
    else this.#rows.put<Deletion>("deletion", { ...deletion, due });
  }

  /** Sets the one alarm for whatever is due first. */
  async #schedule(): Promise<void> {
    const times = [this.#rows.get<Head>("head")?.expires, this.#deletion?.due, this.#crew.due];
    const due = Math.min(...times.filter((time) => time !== undefined));
    if (Number.isFinite(due)) await this.ctx.storage.setAlarm(due);
  }
}

export interface EnvWithResults extends Env {
  readonly RESULTS: DurableObjectNamespace<ResultObject>;
}
