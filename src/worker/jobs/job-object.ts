// One job's id, which leads to the result whose Durable Object does the work, and outlives it. Once the job has
// ended, its last report is kept here for a while.

import { DurableObject } from "cloudflare:workers";
import { logFault } from "../log.ts";
import type { EnvWithResults, ResultObject } from "../store/result-object.ts";
import { retrying } from "../store/retry.ts";
import type { Report } from "./job-runner.ts";

/** How long a job that has ended can still be asked about. */
const KEPT_MS = 7 * 86_400_000;
/** How often it looks whether a job that nobody asks about has ended. */
const LOOK_MS = 300_000;

export interface Job extends Report {
  /** The id of its link, and that of the instance, which was the same before stored format 3. */
  readonly resultId: string;
  readonly homeId?: string;
}

type Home = DurableObjectStub<ResultObject>;

export class JobObject extends DurableObject<EnvWithResults> {
  /** Nothing if the result has gone. */
  async start(resultId: string, homeId: string, effortLimit: number): Promise<Job | undefined> {
    const report = await this.#ask({ resultId, homeId }, (home) =>
      home.enrolJob(this.#id, { resultId, effortSpent: 0, effortLimit }),
    );
    if (report === undefined) return undefined;
    this.ctx.storage.kv.put("isEnrolled", true);
    this.ctx.storage.kv.put<Job>("job", {
      ...report,
      state: "running",
      progress: undefined,
      resultId,
      homeId,
    });
    await this.ctx.storage.setAlarm(Date.now() + LOOK_MS);
    return { ...report, resultId };
  }

  look(): Promise<Job | undefined> {
    return this.#follow((home) => home.reportJob(this.#id));
  }

  cancel(): Promise<Job | undefined> {
    return this.#follow((home) => home.cancelJob(this.#id));
  }

  override async alarm(): Promise<void> {
    try {
      const job = await this.look();
      const due =
        job?.state === "running" ? Date.now() + LOOK_MS : this.ctx.storage.kv.get<number>("forgetAt");
      if (due !== undefined && due > Date.now()) return await this.ctx.storage.setAlarm(due);
      if (job) await this.#ask(job, (home) => home.forgetJob(this.#id));
      await this.ctx.storage.deleteAll();
    } catch (error) {
      logFault("job", error);
      await this.ctx.storage.setAlarm(Date.now() + LOOK_MS);
    }
  }

  /** What the result's object knows this job by. */
  get #id(): string {
    return this.ctx.id.toString();
  }

  get #job(): Job | undefined {
    return this.ctx.storage.kv.get<Job>("job");
  }

  #ask<Value>(
    { resultId, homeId = resultId }: Pick<Job, "resultId" | "homeId">,
    call: (home: Home) => Promise<Value>,
  ): Promise<Value> {
    return retrying(() => call(this.env.RESULTS.getByName(homeId)));
  }

  async #follow(call: (home: Home) => Promise<Report | undefined>): Promise<Job | undefined> {
    const { kv } = this.ctx.storage;
    const job = this.#job;
    if (job?.state !== "running") return job;
    // A job stored beside format 1 is not yet known to its result.
    if (!kv.get("isEnrolled")) {
      await this.#ask(job, (home) => home.enrolJob(this.#id, job));
      kv.put("isEnrolled", true);
    }
    const report = await this.#ask(job, call);
    if (this.#job?.state !== "running") return this.#job;
    // A result that does not know its job has been deleted, or has expired.
    const latest: Job = { ...job, ...(report ?? { state: "cancelled" }) };
    if (latest.state !== "running") kv.put("forgetAt", (latest.endedAt ?? Date.now()) + KEPT_MS);
    if (latest.state !== "running" || latest.effortSpent > job.effortSpent)
      kv.put<Job>("job", { ...latest, progress: undefined });
    return latest;
  }
}
