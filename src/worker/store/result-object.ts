// The consistent home of one instance's result: its entry, its links, their copies in KV and its jobs. The
// entry lasts as long as any link does. An object that is named by a link's own id is a pointer instead.
// Every method is safe to repeat, and asking after an unknown id writes nothing.

import { DurableObject, RpcTarget } from "cloudflare:workers";
import { Gate } from "../admission/gate.ts";
import type { Env } from "../env.ts";
import { type Enrolment, JobRunner, type Report } from "../jobs/job-runner.ts";
import type { CacheFault } from "./cache.ts";
import { CacheWriter } from "./cache-writer.ts";
import { type Deletion, Deletions } from "./deletions.ts";
import { EntryRows } from "./entry-rows.ts";
import type { Link } from "./link.ts";
import { type LinkRow, LinkRows } from "./link-rows.ts";
import { Pointer, type Target } from "./pointer.ts";
import { type Head, hasExpired, type Summary } from "./stored-format.ts";
import { upgrade } from "./upgrade.ts";

/** What an object knows of one link. */
export interface Standing {
  /** From a pointer: the object to ask instead. */
  readonly homeId?: string;
  /** Of the entry, which may be there for other links. */
  readonly head?: Head;
  readonly summary?: Summary;
  readonly link?: LinkRow;
  readonly runningJobs: number;
  /** The token of a recent deletion. */
  readonly deletion?: string;
}

export interface Change {
  /** The checksum of the entry that the writer has read. */
  readonly read?: string;
  /** What takes that entry's place, if anything does. */
  readonly entry?: { readonly head: Head; readonly bytes: Uint8Array };
  /** If it is there already, it keeps its key, and may only last longer. */
  readonly link: Link;
  /** The deletion that the writer knew of when it began. */
  readonly deletion?: string;
}

/** `created`: the link has the writer's key. `outdated`: another writer got in first. */
export type Stored = "created" | "kept" | "outdated" | "deleted";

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

export class ResultObject extends DurableObject<EnvWithResults> {
  readonly #rows = this.ctx.storage.kv;
  readonly #entry = new EntryRows(this.ctx.storage);
  readonly #links = new LinkRows(this.#rows);
  readonly #cache = new CacheWriter(this.env.CACHE, this.#rows, this.#entry, this.#links);
  readonly #deletions = new Deletions(this.#rows, (deletion) => this.#clearTraces(deletion));
  readonly #solvers = new Gate(1);
  readonly #jobs = new JobRunner(this.env, this.#rows, this.#entry, () => this.#schedule());
  readonly #pointer: Pointer = new Pointer(
    this.ctx.storage,
    async ({ id, homeId }) => (await this.env.RESULTS.getByName(homeId).look(id)).link !== undefined,
  );
  #upgrading: Promise<void> | undefined;

  async look(id: string): Promise<Standing> {
    await this.#upgraded();
    return {
      homeId: this.#pointer.target?.homeId,
      head: this.#entry.head(),
      summary: this.#entry.summary(),
      link: this.#links.row(id),
      runningJobs: this.#jobs.countOn(id),
      deletion: this.#deletions.of(id)?.token,
    };
  }

  async read(id: string, cacheFault?: CacheFault): Promise<{ bytes?: Uint8Array; link?: Link }> {
    await this.#upgraded();
    if (cacheFault) this.ctx.waitUntil(this.#cache.offer(id, cacheFault));
    return { bytes: this.#entry.bytes(), link: this.#links.read(id) };
  }

  point(target: Target): Promise<void> {
    return this.#pointer.set(target);
  }

  /** Waits until no other request, anywhere, is solving this instance. Gives nothing if that takes too long. */
  claim(): Promise<Claim | undefined> {
    return this.#solvers.enter().then(
      (turn) => new Claim(turn),
      () => undefined,
    );
  }

  async store({ read, entry, link, deletion }: Change): Promise<Stored> {
    await this.#upgraded();
    const token = this.#deletions.of(link.id)?.token;
    if (token !== undefined && token !== deletion) return "deleted";
    const present = this.#entry.head()?.checksum;
    if (!entry || present !== entry.head.checksum) {
      if (present !== read) return "outdated";
      if (entry) this.#entry.write(entry.head, entry.bytes);
      if (this.#entry.summary()?.status === "optimal") this.#jobs.interrupt();
    }
    const kept = this.#links.read(link.id) ?? link;
    const expires = kept.expires && link.expires && Math.max(kept.expires, link.expires);
    this.#links.write({ ...kept, expires });
    this.ctx.waitUntil(this.#cache.offer(link.id));
    await this.#schedule();
    return kept.keyHash === link.keyHash ? "created" : "kept";
  }

  /** `token` tells this deletion from any other. */
  async remove(id: string, keyHash: string, token: string): Promise<"removed" | "refused" | "unknown"> {
    await this.#upgraded();
    if (this.#deletions.of(id)?.token !== token) {
      const link = this.#links.row(id);
      if (link === undefined) return "unknown";
      if (link.keyHash !== keyHash) return "refused";
      this.#unlink(id, token);
      await this.#schedule();
    }
    await this.#deletions.settle(id);
    return "removed";
  }

  async enrolJob(id: string, enrolment: Enrolment): Promise<Report | undefined> {
    await this.#upgraded();
    if (this.#links.row(enrolment.resultId)) this.#jobs.enrol(id, enrolment);
    await this.#schedule();
    return this.#jobs.report(id);
  }

  reportJob(id: string): Report | undefined {
    return this.#jobs.report(id);
  }

  cancelJob(id: string): Promise<Report | undefined> {
    return this.#jobs.cancel(id);
  }

  forgetJob(id: string): void {
    this.#jobs.forget(id);
  }

  override async alarm(): Promise<void> {
    if (this.#pointer.target) return await this.#pointer.review(this.#pointer.target);
    await this.#upgraded();
    for (let link = this.#links.nextToExpire; link && hasExpired(link); link = this.#links.nextToExpire)
      this.#unlink(link.id, this.#deletions.of(link.id)?.token);
    for (const { id, due } of this.#deletions.all) if (due <= Date.now()) await this.#deletions.settle(id);
    await this.#jobs.work();
    if (this.#entry.head() || this.#deletions.all.length > 0) await this.#schedule();
    else await this.ctx.storage.deleteAll();
  }

  #upgraded(): Promise<void> {
    this.#upgrading ??= upgrade(this.#rows, this.#entry, this.#links, this.#deletions).finally(() => {
      this.#upgrading = undefined;
    });
    return this.#upgrading;
  }

  #unlink(id: string, token: string | undefined): void {
    this.#deletions.add(id, this.#entry.summary()?.id ?? id, token);
    this.#links.erase(id);
    this.#jobs.dropOn(id, this.#links.isEmpty);
    if (this.#links.isEmpty) this.#entry.erase();
  }

  /** Clears KV, and has the link's pointer look whether it is still needed. */
  async #clearTraces(deletion: Deletion): Promise<boolean> {
    const isCleared = await this.#cache.update(deletion.id);
    try {
      if (deletion.id !== deletion.homeId) await this.env.RESULTS.getByName(deletion.id).point(deletion);
      return isCleared;
    } catch {
      return false;
    }
  }

  /** Sets the one alarm for whatever is due first. One that is set for the present moment may never ring. */
  async #schedule(): Promise<void> {
    const times = [
      this.#links.nextToExpire?.expires,
      this.#jobs.due,
      ...this.#deletions.all.map(({ due }) => due),
    ];
    const due = Math.min(...times.filter((time) => time !== undefined));
    if (Number.isFinite(due)) await this.ctx.storage.setAlarm(Math.max(due, Date.now() + 1));
  }
}

export interface EnvWithResults extends Env {
  readonly RESULTS: DurableObjectNamespace<ResultObject>;
}
