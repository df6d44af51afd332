import { DurableObject } from "cloudflare:workers";
import type { Env } from "../env.ts";
import { limitsOf } from "../limits.ts";
import { logEvent, logFault } from "../log.ts";
import { Busy } from "../problem.ts";
import { ResultStore } from "../store/result-store.ts";
import type { Summary } from "../store/stored-format.ts";
import { runSlice } from "./slice.ts";

/** Slices start at this share of the longest and grow, so that easy gains show early. */
const FIRST_SLICE = 1 / 8;
/** A slice that has been started this often without ending will not end. */
const MAX_ATTEMPTS = 4;
const RETRY_MS = 2000;
/** How long a job that has ended can still be asked about. */
const KEPT_MS = 7 * 86_400_000;

export interface Job {
  readonly state: "running" | "done" | "cancelled" | "failed";
  readonly resultId: string;
  /** The bounds that are stored, so the link always shows them or better. */
  readonly colours: number;
  readonly lowerBound: number;
  readonly effortSpent: number;
  readonly effortLimit: number;
  /** Starts of the present slice. Counted beforehand, since a slice that is killed records nothing. */
  readonly attempts: number;
}

/** One job. Each alarm runs one slice, with a CPU allowance of its own, and sets the next alarm. */
export class JobObject extends DurableObject<Env> {
  readonly #cancellation = new AbortController();
  #slice: Promise<void> | undefined;

  async start({ id, colours, lowerBound }: Summary): Promise<Job> {
    const work = { effortSpent: 0, effortLimit: limitsOf(this.env).MAX_JOB_EFFORT, attempts: 0 };
    await this.ctx.storage.setAlarm(Date.now());
    return this.#record({ state: "running", resultId: id, colours, lowerBound, ...work });
  }

  look(): Job | undefined {
    return this.ctx.storage.kv.get<Job>("job");
  }

  /** Returns once the present slice has stored what it found. */
  async cancel(): Promise<Job | undefined> {
    if (this.look()?.state !== "running") return this.look();
    await this.#end("cancelled");
    this.#cancellation.abort();
    await this.#slice;
    return this.look();
  }

  override async alarm(): Promise<void> {
    const job = this.look();
    if (job?.state !== "running") return this.#forgetWhenDue();
    if (job.attempts >= MAX_ATTEMPTS) return this.#end("failed");
    this.#slice = this.#advance(job);
    await this.#slice;
  }

  async #advance(job: Job): Promise<void> {
    this.#record({ attempts: job.attempts + 1 });
    try {
      const longest = limitsOf(this.env).MAX_SLICE_EFFORT;
      const left = job.effortLimit - job.effortSpent;
      const effort = Math.min(job.effortSpent + longest * FIRST_SLICE, longest, left);
      const store = new ResultStore(this.env, this.ctx, job.resultId);
      const { status, colours, lowerBound } = await runSlice(store, effort, this.#cancellation.signal);
      const effortSpent = effort === left ? job.effortLimit : job.effortSpent + effort;
      this.#record({ colours, lowerBound, effortSpent, attempts: 0 });
      if (status === "optimal" || effort === left) await this.#end("done");
      else await this.#continueIn(0);
    } catch (error) {
      if (error instanceof Busy) this.#record({ attempts: job.attempts });
      else logFault("job", error);
      await this.#continueIn(RETRY_MS);
    }
  }

  #record(changes: Partial<Job>): Job {
    const job = { ...this.look(), ...changes } as Job;
    this.ctx.storage.kv.put("job", job);
    return job;
  }

  async #continueIn(delay: number): Promise<void> {
    if (this.look()?.state === "running") await this.ctx.storage.setAlarm(Date.now() + delay);
  }

  async #end(state: Job["state"]): Promise<void> {
    if (this.look()?.state !== "running") return;
    logEvent("job", { state, effortSpent: this.#record({ state }).effortSpent });
    this.ctx.storage.kv.put("forgetAt", Date.now() + KEPT_MS);
    await this.#forgetWhenDue();
  }

  /** An alarm may be delivered twice, so one that finds the job ended is not yet the time to delete it. */
  async #forgetWhenDue(): Promise<void> {
    const due = this.ctx.storage.kv.get<number>("forgetAt") ?? 0;
    await (due > Date.now() ? this.ctx.storage.setAlarm(due) : this.ctx.storage.deleteAll());
  }
}
