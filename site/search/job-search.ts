// A job on the service, followed until it has ended and its findings have been fetched. It outlives the page,
// so this browser keeps its id.

import type { Figures } from "../../src/problem/status.ts";
import { improvesOn } from "../../src/problem/status.ts";
import { cancelJob, fetchJob, fetchResult, type JobStatus, startJob, Unavailable } from "../api.ts";
import { keep, recall } from "../memory.ts";
import type { Ending, SearchListener } from "./search.ts";

const POLL_MILLISECONDS = 500;

/** Takes up the job that this browser started for a stored result, or else starts one. */
export async function jobSearch(
  id: string,
  start: Figures,
  effort: number | undefined,
  listener: SearchListener,
): Promise<Ending> {
  const { signal } = listener;
  const jobId = recall(`job:${id}`) ?? startJob(id, effort).then((job) => job.id);
  let shown = start;
  let isStopping = false;

  const isAhead = (job: JobStatus): boolean => improvesOn({ ...job, minimise: shown.minimise }, shown);

  async function fetchBetter(): Promise<void> {
    const { result } = await fetchResult(id, signal);
    if (!improvesOn(result, shown)) return;
    shown = result;
    listener.onResult(result);
  }

  async function look(): Promise<JobStatus | undefined> {
    try {
      const job = await fetchJob(await jobId, signal);
      const now = job.progress ?? job;
      if (job.state === "running") listener.onBounds(now, now.effortSpent / job.effortLimit);
      if (isAhead(job)) await fetchBetter();
      return job;
    } catch (error) {
      if (signal.aborted || !(error instanceof Unavailable)) throw error;
      listener.onUnavailable();
      return undefined;
    }
  }

  listener.onStart(async () => {
    isStopping = true;
    try {
      await cancelJob(await jobId);
    } finally {
      isStopping = false;
    }
  });
  try {
    keep(`job:${id}`, await jobId);
    for (;;) {
      // A cancelled job may still store a gain until the cancellation has been answered.
      const wasStopping = isStopping;
      const job = await look();
      const isSettled = job && !wasStopping && !isStopping && !isAhead(job);
      if (isSettled && job.state !== "running") return job.state;
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
  } catch (error) {
    // The service refuses a job when someone else with the link has closed the gap meanwhile.
    await fetchBetter().catch(() => undefined);
    throw error;
  } finally {
    if (!signal.aborted) keep(`job:${id}`);
  }
}
