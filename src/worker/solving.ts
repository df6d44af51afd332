// Answering a solve that is to be stored: from the store if it can, else by computing and storing.

import { compute, type Solved, type Task } from "./computing.ts";
import type { Limits } from "./limits.ts";
import { type Packed, packJson } from "./packed.ts";
import { HungUp } from "./problem.ts";
import { countedTurn } from "./rate-limit.ts";
import type { RequestContext } from "./request/context.ts";
import { type Download, prepareDownload, prepareToRead } from "./send.ts";
import type { Found } from "./store/cache.ts";
import { randomId } from "./store/identity.ts";
import { merged } from "./store/merge.ts";
import { ResultStore } from "./store/result-store.ts";
import { type Entry, encodeEntry, type Summary } from "./store/stored-format.ts";
import { unpackResult } from "./store/unpack-result.ts";

const DAY_MS = 86_400_000;

export interface Question extends Task {
  readonly id: string;
  /** These two are stored if the result is new. */
  readonly title?: string;
  readonly input?: Packed;
}

export interface Answer {
  /** A `Result` without `input`, as JSON. */
  readonly result: Packed;
  readonly download: Download;
  /** As the `Cache-Status` header words it. */
  readonly cache: "hit" | "fwd=miss; stored" | "fwd=miss" | "fwd=bypass";
  readonly bottleneckBeyondEnds?: true;
  /** Absent when the result has no link. */
  readonly stored?: Summary;
  readonly deleteKey?: string;
}

/** An entry that is yet to be stored. */
interface Draft {
  readonly entry: Entry;
  /** The checksum of the entry that it was made from. */
  readonly replaces?: string;
  /** What the caller gets. */
  readonly result: Packed;
  readonly effort: number;
}

/** Whether solving again could give the caller nothing more. */
function answers(summary: Summary, task: Task, limits: Limits): boolean {
  const { status, effort, improvedByJob, expires = Number.POSITIVE_INFINITY } = summary;
  // A link that is issued lasts for at least half of the retention.
  if (expires < Date.now() + (limits.RETENTION_DAYS * DAY_MS) / 2) return false;
  if (task.method === "greedy") return !improvedByJob;
  // More effort can raise `lp.value` even when the colouring is optimal.
  return effort >= task.effort || (status === "optimal" && task.method === "auto");
}

export class Solving {
  private readonly store: ResultStore;

  constructor(
    private readonly context: RequestContext,
    private readonly question: Question,
    private readonly limits: Limits,
  ) {
    this.store = new ResultStore(context.env, question.id);
  }

  async answer(): Promise<Answer> {
    const known = await this.store.findConfirmed();
    const hit = known && (await this.answerFrom(known));
    if (hit) return hit;
    using _claim = await this.store.claim();
    const latest = await this.store.findLatest();
    const lateHit =
      latest && latest.head.checksum !== known?.head.checksum && (await this.answerFrom(latest));
    if (lateHit) return lateHit;
    const finish = async (solved: Solved): Promise<Draft> => this.draft(solved, await latest?.read());
    return await this.keep(await compute(this.context, this.question, finish));
  }

  private async answerFrom(found: Found): Promise<Answer | undefined> {
    using download = await prepareToRead(this.context, found.head);
    const entry = await found.read();
    if (!entry || !answers(entry.summary, this.question, this.limits)) return undefined;
    const { summary: stored, result } = entry;
    const { bottleneckBeyondEnds } = stored;
    return { result, download: download.move(), cache: "hit", stored, bottleneckBeyondEnds };
  }

  private async draft({ result, effort }: Solved, stored: Entry | undefined): Promise<Draft> {
    const { id, method, title } = this.question;
    const { instance, input } = stored ?? this.question;
    const expires = Date.now() + this.limits.RETENTION_DAYS * DAY_MS;
    const best = await merged(result, stored, {
      id,
      method,
      effort: Math.max(effort, stored?.summary.effort ?? 0),
      improvedByJob: stored?.summary.improvedByJob ?? false,
      expires: Number.isFinite(expires) ? Math.ceil(expires) : undefined,
      title: stored ? stored.summary.title : title,
    });
    const entry = await encodeEntry({ ...best, instance, input });
    const wantsOwn = method === "greedy" && entry.summary.improvedByJob;
    return {
      entry,
      replaces: stored?.checksum,
      result: wantsOwn ? await packJson(result) : entry.result,
      effort,
    };
  }

  /** Room to answer is made first, since a refusal after storing would lose the delete key. */
  private async keep(first: Draft): Promise<Answer> {
    using download = await prepareDownload(this.context, first.entry.bytes.length);
    const key = randomId();
    for (let draft = first; ; draft = await this.redraft(draft)) {
      if (this.context.req.raw.signal.aborted) throw new HungUp();
      const outcome = await this.store.replace(draft.replaces, draft.entry, key);
      if (outcome === "outdated") continue;
      const { summary } = draft.entry;
      const { bottleneckBeyondEnds } = summary;
      const answer = { result: draft.result, download: download.move(), bottleneckBeyondEnds };
      if (outcome === "deleted") return { ...answer, cache: "fwd=miss" };
      const deleteKey = outcome === "created" ? key : undefined;
      return { ...answer, cache: "fwd=miss; stored", stored: summary, deleteKey };
    }
  }

  /** For when a job has stored something since the draft was made. */
  private async redraft({ result, effort }: Draft): Promise<Draft> {
    using _turn = await countedTurn(this.context);
    return await this.draft({ result: await unpackResult(result), effort }, await this.store.latest());
  }
}
