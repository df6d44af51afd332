// Keep going: starts a job on a stored result, shows its bounds, and stops it.

import { fetchResult, type Job, startJob } from "../api.ts";
import { part, setText } from "../dom.ts";
import type { ServedResult } from "../solved.ts";
import { counted, figure, messageOf } from "../words.ts";
import { isBetter, type JobListener, JobWatch } from "./job-watch.ts";

const MESSAGES = {
  offered: "The plan is valid, but one with fewer colours may exist. A longer search may settle it.",
  unstored: "A longer search needs a stored result. Solve again with a link, or with more effort.",
  unavailable: "Waiting for the service. The search goes on there.",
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
  private watching = new AbortController();

  constructor(private readonly onBetter: (result: ServedResult) => void) {}

  /** Stops following a job. The job itself goes on. */
  leave(): void {
    this.watching.abort();
  }

  show(result: ServedResult): void {
    const { id, status } = result;
    this.leave();
    this.watching = new AbortController();
    this.rest(result, id === undefined ? MESSAGES.unstored : MESSAGES.offered);
    if (id === undefined || status === "optimal") return;
    const running = withStorage((storage) => storage.getItem(id));
    if (running) void this.follow(result, id, running);
  }

  private offer(label: string, action?: () => void): void {
    this.button.textContent = label;
    this.button.onclick = action ?? null;
  }

  private rest(result: ServedResult, message: string): void {
    const { id } = result;
    this.panel.hidden = result.status === "optimal";
    this.button.hidden = id === undefined;
    this.progress.hidden = true;
    if (id !== undefined) this.offer("Keep going", () => this.follow(result, id));
    setText(this.status, message);
  }

  private report({ lowerBound, colours, effortSpent, effortLimit }: Job): void {
    if (effortSpent > 0) this.progress.value = effortSpent / effortLimit;
    const bounds = `It takes at least ${counted(lowerBound, "colour")}, and the best plan has ${figure(colours)}.`;
    setText(this.status, `Searching. ${bounds}`);
  }

  private offerStop(watch: JobWatch, signal: AbortSignal): void {
    this.offer("Stop", () => {
      this.offer("Stopping…");
      watch.stop().catch(() => signal.aborted || this.offerStop(watch, signal));
    });
  }

  private async follow(start: ServedResult, id: string, running?: string): Promise<void> {
    const { signal } = this.watching;
    let result = start;
    let message: string;
    const listener: JobListener = {
      onRunning: (job) => this.report(job),
      onUnavailable: () => setText(this.status, MESSAGES.unavailable),
      onBetter: (better) => {
        result = better;
        this.onBetter(better);
      },
    };
    this.offer("Starting…");
    this.progress.hidden = false;
    this.progress.removeAttribute("value");
    try {
      const jobId = running ?? (await startJob(id)).id;
      withStorage((storage) => storage.setItem(id, jobId));
      signal.throwIfAborted();
      const watch = new JobWatch(jobId, id, start, listener, signal);
      this.offerStop(watch, signal);
      message = MESSAGES[await watch.ending()];
    } catch (error) {
      message = messageOf(error);
      // The service refuses a job when someone else with the link has closed the gap meanwhile.
      const latest = await fetchResult(id, signal).catch(() => undefined);
      if (latest && isBetter(latest.result, result)) listener.onBetter(latest.result);
    }
    if (signal.aborted) return;
    withStorage((storage) => storage.removeItem(id));
    this.rest(result, message);
  }
}
