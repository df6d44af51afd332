// Answering a solve that is to have a link: from the store if it can, else by computing and storing.

import type { ResultFacts } from "../../problem/reading-after.ts";
import { countedTurn, holdToRate } from "../admission/rate-limit.ts";
import type { RequestContext } from "../http/context.ts";
import { HungUp } from "../http/http-error.ts";
import { type Download, prepareDownload, prepareToRead } from "../http/send.ts";
import type { Limits } from "../limits.ts";
import { type Packed, packJson } from "../packed/packed.ts";
import { hashOfKey, randomId } from "../store/identity.ts";
import { isBare, type Link } from "../store/link.ts";
import { merged } from "../store/merge.ts";
import type { Change, Standing } from "../store/result-object.ts";
import { ResultStore } from "../store/result-store.ts";
import {
  type Contents,
  type Entry,
  encodeEntry,
  type Head,
  headOf,
  type Summary,
} from "../store/stored-format.ts";
import { unpackResult } from "../store/unpack-result.ts";
import { type Computed, compute, type SolveTask } from "./computing.ts";

const DAY_MS = 86_400_000;

export interface LinkedTask extends SolveTask {
  /** The instance's id. */
  readonly homeId: string;
  /** What the sender's link is to be. Its id covers all that the sender has sent. */
  readonly link: Pick<Link, "id" | "title" | "input" | "isBare">;
  /** The sender's own key. */
  readonly deleteKey?: string;
  readonly numbersInUse?: number;
  /** The packed size of what the answer has beside the result. */
  readonly otherBytes: number;
}

export interface Answer {
  /** A `Result` without `input`, as JSON. */
  readonly result: Packed;
  readonly download: Download;
  /** As the `Cache-Status` header words it. */
  readonly cache: "hit" | "fwd=miss; stored" | "fwd=miss" | "fwd=bypass";
  readonly facts: ResultFacts;
  /** Absent when the result has no link. */
  readonly id?: string;
  readonly deleteKey?: string;
}

/** An entry that is yet to be stored, and the room to answer with it. */
interface Draft extends Pick<Change, "read"> {
  readonly entry: Entry;
  /** What the caller gets. */
  readonly result: Packed;
  readonly effort: number;
  readonly download: Download;
}

/** Whether solving again could give the caller nothing more. */
function answers({ status, effort, improvedByJob }: Summary, task: SolveTask): boolean {
  if (task.method === "greedy") return !improvedByJob;
  // More effort can raise `lp.value` even when the colouring is optimal.
  return effort >= task.effort || (status === "optimal" && task.method === "auto");
}

export class Solving {
  private store: ResultStore;
  private readonly key: string;

  constructor(
    private readonly context: RequestContext,
    private readonly question: LinkedTask,
    private readonly limits: Limits,
  ) {
    const { homeId, link, deleteKey } = question;
    this.store = new ResultStore(context.env, link.isBare ? homeId : link.id, homeId);
    this.key = deleteKey ?? randomId();
  }

  async answer(): Promise<Answer> {
    const seen = await this.store.lookOnce().catch(() => undefined);
    const cached = seen?.head || seen?.deletion ? undefined : await this.answerFromCache();
    if (cached) return cached;
    let standing = seen ?? (await this.store.look());
    if (standing.link && standing.link.isBare !== this.question.link.isBare)
      standing = await this.leaveHomeId();
    const hit = await this.answerFromStore(standing);
    if (hit) return hit;
    using _claim = await this.store.claim();
    const latest = await this.store.look();
    const lateHit = await this.answerFromStore(latest);
    if (lateHit) return lateHit;
    const finish = async (solved: Computed): Promise<Draft> =>
      this.draft(solved, latest.head && (await this.store.shared()));
    return await this.keep(await compute(this.context, this.question, finish));
  }

  /** An earlier release gave the instance's id to whoever came first, with that sender's title and reading. */
  private leaveHomeId(): Promise<Standing> {
    this.store = new ResultStore(this.context.env, this.question.link.id, this.question.homeId);
    return this.store.look();
  }

  /** A link that is issued lasts for at least half of the retention. */
  private lasts({ expires = Infinity }: Pick<Link, "expires">): boolean {
    return expires >= Date.now() + (this.limits.RETENTION_DAYS * DAY_MS) / 2;
  }

  private roomFor(head: Head): Promise<Download> {
    return prepareToRead(this.context, { ...head, packedBytes: head.packedBytes + this.question.otherBytes });
  }

  private hit({ result, summary }: Contents, download: Download): Answer {
    const { deleteKey } = this.question;
    return {
      result,
      download: download.move(),
      cache: "hit",
      facts: summary,
      id: this.store.id,
      deleteKey,
    };
  }

  /** Only when the Durable Object has nothing to say, since KV may still show a deleted link. */
  private async answerFromCache(): Promise<Answer | undefined> {
    const found = await this.store.cached();
    if (!found || !this.lasts(found.head)) return undefined;
    using download = await this.roomFor(found.head);
    const entry = await found.read();
    if (!entry) return undefined;
    if (!this.question.link.isBare || (await isBare({ title: entry.summary.title, input: entry.input })))
      return answers(entry.summary, this.question) ? this.hit(entry, download) : undefined;
    await this.leaveHomeId();
    return undefined;
  }

  private async answerFromStore({ head, summary, link }: Standing): Promise<Answer | undefined> {
    if (!head || !summary || !answers(summary, this.question)) return undefined;
    const isIssued = link !== undefined && this.lasts(link);
    if (!isIssued) await holdToRate(this.context);
    using download = await this.roomFor(head);
    for (;;) {
      const entry = await this.store.shared();
      if (!entry || !answers(entry.summary, this.question)) return undefined;
      const issued = isIssued ? {} : await this.issue({ read: entry.checksum });
      if (issued) return { ...this.hit(entry, download), ...issued };
    }
  }

  /** Stores the link, and any entry. Gives nothing if the entry that was read is no longer the latest. */
  private async issue(
    change: Pick<Change, "read" | "entry">,
  ): Promise<Pick<Answer, "id" | "deleteKey"> | undefined> {
    if (this.context.req.raw.signal.aborted) throw new HungUp();
    const { id } = this.store;
    const expiry = Math.ceil(Date.now() + this.limits.RETENTION_DAYS * DAY_MS);
    const expires = Number.isFinite(expiry) ? expiry : undefined;
    const link = { ...this.question.link, id, keyHash: await hashOfKey(this.key), expires };
    const outcome = await this.store.store({ ...change, link });
    if (outcome === "outdated") return undefined;
    return {
      id: outcome === "deleted" ? undefined : id,
      deleteKey: outcome === "created" ? this.key : undefined,
    };
  }

  /** Room to answer is made before storing, since a refusal after it would lose the delete key. */
  private async draft({ result, effort }: Computed, stored: Entry | undefined): Promise<Draft> {
    const { homeId: id, method, instance, otherBytes, numbersInUse } = this.question;
    const best = await merged(result, stored, {
      id,
      method,
      numbersInUse,
      effort: Math.max(effort, stored?.summary.effort ?? 0),
      improvedByJob: stored?.summary.improvedByJob ?? false,
    });
    const entry = await encodeEntry({ ...best, instance });
    const own = method === "greedy" && entry.summary.improvedByJob ? await packJson(result) : entry.result;
    const download = await prepareDownload(this.context, entry.bytes.length + otherBytes);
    return { entry, read: stored?.checksum, result: own, effort, download };
  }

  private async keep({ entry, read, result, effort, download }: Draft): Promise<Answer> {
    {
      using _download = download;
      const issued = await this.issue({ read, entry: { head: headOf(entry), bytes: entry.bytes } });
      const cache = issued?.id ? "fwd=miss; stored" : "fwd=miss";
      if (issued) return { result, download: download.move(), cache, facts: entry.summary, ...issued };
    }
    return this.keep(await this.redraft(result, effort));
  }

  /** For when a job has stored something, or the last link has gone, since the draft was made. */
  private async redraft(result: Packed, effort: number): Promise<Draft> {
    using _turn = await countedTurn(this.context);
    return await this.draft({ result: await unpackResult(result), effort }, await this.store.shared());
  }
}
