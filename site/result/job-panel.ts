// Keep going: starts a job on a stored result, follows it, and stops it.

import { cancelJob, fetchJob, fetchResult, type Job, startJob, Unavailable } from "../api.ts";
import { part, setText } from "../dom.ts";
import type { ServedResult } from "../solved.ts";
import { counted, figure, messageOf } from "../words.ts";

const POLL_MILLISECONDS = 800;
const STOP = "Stop";
const START = "Keep going";

const ENDINGS: Record<Exclude<Job["state"], "running">, string> = {
  done: "The search used up its allowance without closing the gap. Another round tries new ground.",
  cancelled: "Stopped. The link keeps the best plan found.",
  failed: "The search failed on the server. The link keeps the best plan found.",
};

/** Jobs outlive the page, so their ids are kept for a reload. A browser may forbid that. */
function withStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export class JobPanel {
  private readonly panel = part("div", "job");
  private readonly button = part("button", "job-button");
  private readonly progress = part("progress", "job-progress");
  private readonly status = part("p", "job-status");
  private readonly onBetter: (result: ServedResult) => void;
  private watching = new AbortController();

  constructor(onBetter: (result: ServedResult) => void) {
    this.onBetter = onBetter;
  }

  /** Stops following a job. The job itself goes on. */
  leave(): void {
    this.watching.abort();
  }

  show(result: ServedResult): void {
    this.leave();
    this.watching = new AbortController();
    const { id } = result;
    this.button.hidden = id === undefined;
    if (id === undefined) {
      this.rest(
        result,
        "Searching further needs a stored result. Solve again with a link, or with more effort.",
      );
      return;
    }
    this.rest(
      result,
      "The plan is valid, but one with fewer colours may exist. A longer search may settle it.",
    );
    const running = withStorage((storage) => storage.getItem(id));
    if (running && result.status === "feasible") void this.follow(result, id, running);
  }

  private rest(result: ServedResult, message: string): void {
    const { id } = result;
    this.panel.hidden = result.status === "optimal";
    this.progress.hidden = true;
    this.button.textContent = START;
    this.button.onclick = id === undefined ? null : () => this.follow(result, id);
    setText(this.status, message);
  }

  private report({ lowerBound, colours, effortSpent, effortLimit }: Job): void {
    if (effortSpent && effortLimit) this.progress.value = effortSpent / effortLimit;
    setText(
      this.status,
      `Searching. At least ${counted(lowerBound, "colour")} needed; the best plan has ${figure(colours)}.`,
    );
  }

  private offerStop(job: string, signal: AbortSignal): void {
    this.button.textContent = STOP;
    this.button.onclick = () => {
      this.button.onclick = null;
      this.button.textContent = "Stopping…";
      cancelJob(job).catch((error) => {
        if (signal.aborted) return;
        this.offerStop(job, signal);
        setText(this.status, messageOf(error));
      });
    };
  }

  private async follow(start: ServedResult, id: string, running?: string): Promise<void> {
    const { signal } = this.watching;
    let result = start;
    this.button.onclick = null;
    this.progress.hidden = false;
    this.progress.removeAttribute("value");
    /** Returns the job once it has ended and the page shows what it found. */
    const poll = async (jobId: string): Promise<Job | undefined> => {
      const job = await fetchJob(jobId, signal);
      if (job.state === "running") this.report(job);
      const isAhead = (): boolean => job.colours < result.colours || job.lowerBound > result.lowerBound;
      if (isAhead()) {
        const before = result;
        result = (await fetchResult(id, signal)).result;
        if (result.colours !== before.colours || result.lowerBound !== before.lowerBound)
          this.onBetter(result);
      }
      return job.state === "running" || isAhead() ? undefined : job;
    };
    const bearWith = (error: unknown): undefined => {
      if (signal.aborted || !(error instanceof Unavailable)) throw error;
      setText(this.status, "Waiting for the service. The search goes on there.");
    };
    let message: string;
    try {
      const jobId = running ?? (await startJob(id)).id;
      withStorage((storage) => storage.setItem(id, jobId));
      signal.throwIfAborted();
      this.offerStop(jobId, signal);
      setText(this.status, "Searching.");
      let ended = await poll(jobId).catch(bearWith);
      while (!ended) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
        ended = await poll(jobId).catch(bearWith);
      }
      message = ENDINGS[ended.state as keyof typeof ENDINGS];
    } catch (error) {
      message = messageOf(error);
    }
    if (signal.aborted) return;
    withStorage((storage) => storage.removeItem(id));
    this.rest(result, message);
  }
}
