// Follows a job on the service until it has ended and its findings have been fetched.

import { cancelJob, fetchJob, fetchResult, type Job, Unavailable } from "../api.ts";
import type { ServedResult } from "../solved.ts";

const POLL_MILLISECONDS = 800;

type Bounds = Pick<Job, "colours" | "lowerBound">;

export interface JobListener {
  onRunning(job: Job): void;
  onBetter(result: ServedResult): void;
  /** The service cannot be reached for now. The watch goes on. */
  onUnavailable(): void;
}

export function isBetter(one: Bounds, other: Bounds): boolean {
  return one.colours < other.colours || one.lowerBound > other.lowerBound;
}

export class JobWatch {
  private isStopping = false;

  constructor(
    private readonly jobId: string,
    private readonly resultId: string,
    private shown: Bounds,
    private readonly listener: JobListener,
    private readonly signal: AbortSignal,
  ) {}

  async stop(): Promise<void> {
    this.isStopping = true;
    try {
      await cancelJob(this.jobId);
    } finally {
      this.isStopping = false;
    }
  }

  async ending(): Promise<Exclude<Job["state"], "running">> {
    for (;;) {
      // A cancelled job may still store a gain until the cancellation has been answered.
      const wasStopping = this.isStopping;
      const job = await this.look();
      const isSettled = job && !wasStopping && !this.isStopping && !isBetter(job, this.shown);
      if (isSettled && job.state !== "running") return job.state;
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
  }

  private async look(): Promise<Job | undefined> {
    try {
      const job = await fetchJob(this.jobId, this.signal);
      if (job.state === "running") this.listener.onRunning(job);
      if (!isBetter(job, this.shown)) return job;
      const { result } = await fetchResult(this.resultId, this.signal);
      if (isBetter(result, this.shown)) {
        this.shown = result;
        this.listener.onBetter(result);
      }
      return job;
    } catch (error) {
      if (this.signal.aborted || !(error instanceof Unavailable)) throw error;
      this.listener.onUnavailable();
      return undefined;
    }
  }
}
