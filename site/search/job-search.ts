// A job on the service, followed until it has ended and its findings have been fetched. It outlives the page,
// so this browser keeps its id.

import { cancelJob, fetchJob, fetchResult, type JobStatus, startJob, Unavailable } from "../api.ts";
import { keep, recall } from "../memory.ts";
import { type Bracket, type Ending, isBetter, type RunningSearch, type SearchListener } from "./search.ts";

const POLL_MILLISECONDS = 500;

export class JobSearch implements RunningSearch {
  private readonly jobId: Promise<string>;
  private isStopping = false;

  /** Takes up the job that this browser started, or else starts one. */
  constructor(
    private readonly resultId: string,
    private shown: Bracket,
    effort: number | undefined,
    private readonly listener: SearchListener,
    private readonly signal: AbortSignal,
  ) {
    const known = recall(`job:${resultId}`);
    this.jobId = known ? Promise.resolve(known) : startJob(resultId, effort).then(({ id }) => id);
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    try {
      await cancelJob(await this.jobId);
    } finally {
      this.isStopping = false;
    }
  }

  async run(): Promise<Ending> {
    try {
      keep(`job:${this.resultId}`, await this.jobId);
      return await this.ending();
    } catch (error) {
      // The service refuses a job when someone else with the link has closed the gap meanwhile.
      await this.fetchBetter().catch(() => undefined);
      throw error;
    } finally {
      if (!this.signal.aborted) keep(`job:${this.resultId}`);
    }
  }

  private async ending(): Promise<Ending> {
    for (;;) {
      // A cancelled job may still store a gain until the cancellation has been answered.
      const wasStopping = this.isStopping;
      const job = await this.look();
      const isSettled = job && !wasStopping && !this.isStopping && !isBetter(job, this.shown);
      if (isSettled && job.state !== "running") return job.state;
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
  }

  private async fetchBetter(): Promise<void> {
    const { result } = await fetchResult(this.resultId, this.signal);
    if (!isBetter(result, this.shown)) return;
    this.shown = result;
    this.listener.onResult(result);
  }

  private async look(): Promise<JobStatus | undefined> {
    try {
      const job = await fetchJob(await this.jobId, this.signal);
      const now = job.progress ?? job;
      if (job.state === "running") this.listener.onBounds(now, now.effortSpent / job.effortLimit);
      if (isBetter(job, this.shown)) await this.fetchBetter();
      return job;
    } catch (error) {
      if (this.signal.aborted || !(error instanceof Unavailable)) throw error;
      this.listener.onUnavailable();
      return undefined;
    }
  }
}
