// The search after the first answer: its aim, its time and its bounds as they move, Stop, and Keep going.

import { DEFAULTS } from "../../src/problem/options.ts";
import { amountInWords } from "../../src/words/trouble.ts";
import { part, setText } from "../dom.ts";
import { keep, recall } from "../memory.ts";
import { messageOf } from "../messages.ts";
import type { Solved } from "../solved.ts";
import { jobSearch } from "./job-search.ts";
import { ownSearch } from "./own-search.ts";
import { requestSearch } from "./request-search.ts";
import { type ColourRange, type Ending, type SearchListener, wantsSearch } from "./search.ts";

/** What Keep going may spend in the browser: about five minutes, like a job on the service. */
const LONG_EFFORT = 30;

const ENDINGS: Readonly<Record<Ending, string>> = {
  done: "This is the best plan that the search found. A longer one may do better.",
  cancelled: "Stopped. This is the best plan found.",
  failed: "The search failed on the server. This is the best plan found.",
};

/** As long as the question asked, or as long as Keep going may. */
type Length = "as asked" | "long";

function search(solved: Solved, length: Length, listener: SearchListener): Promise<Ending> {
  const { result, question } = solved;
  const { method, effort = DEFAULTS.effort } = question.options;
  const isLong = length === "long";
  if (result.id === undefined)
    return ownSearch(solved, isLong ? { effort: LONG_EFFORT } : { method, effort }, listener);
  if (method === "lp" && !isLong) return requestSearch(solved, listener);
  return jobSearch(result.id, result, isLong ? undefined : effort, listener);
}

/** What a search looks for. */
function aimOf({ result: { unserved, minimise }, terms }: Solved): string {
  if (unserved) return `a plan that leaves under ${amountInWords(unserved.amount, unserved.unit)} unserved`;
  return `a plan with fewer ${minimise ? "change" : terms.colour}s, or a proof that there is none`;
}

export interface SearchActions {
  onResult(solved: Solved): void;
  /** The bounds of a search, which may be ahead of its result. With none, the result's own hold again. */
  onBounds(bounds?: ColourRange): void;
}

export class SearchPanel {
  private readonly panel = part("div", "search");
  private readonly button = part("button", "search-button");
  private readonly status = part("p", "search-status");
  private readonly progress = part("progress", "search-progress");
  private readonly time = part("span", "search-time");
  private watching = new AbortController();

  constructor(private readonly actions: SearchActions) {}

  /** Stops following. A job goes on without the page, and a search in the browser ends. */
  leave(): void {
    this.watching.abort();
    this.watching = new AbortController();
    this.panel.hidden = true;
  }

  /** `isFresh`: the result is the first answer to its question, so the search that was asked for begins. */
  show(solved: Solved, isFresh: boolean): void {
    const { id, status, minimise, runningJobs } = solved.result;
    if (status === "optimal") keep(`job:${id}`);
    const hasOwnJob = recall(`job:${id}`) !== undefined;
    const hope =
      status === "short"
        ? "A longer search may leave less unserved."
        : `The plan is valid, but one with fewer ${minimise ? "change" : solved.terms.colour}s may exist. A longer search may settle it.`;
    this.leave();
    if (isFresh && wantsSearch(solved)) void this.follow(solved, "as asked");
    else if (hasOwnJob) void this.follow(solved, "long");
    else if (runningJobs) this.rest(solved, "Someone with this link is searching for a better plan now.");
    else this.rest(solved, hope);
  }

  private offer(label: string, action?: () => void): void {
    this.button.textContent = label;
    this.button.onclick = action ?? null;
  }

  private rest(solved: Solved, message: string): void {
    this.panel.hidden = solved.result.status === "optimal";
    this.progress.hidden = this.time.hidden = true;
    this.offer("Keep going", () => this.follow(solved, "long"));
    setText(this.status, message);
  }

  private offerStop(stop: () => Promise<void>, signal: AbortSignal): void {
    this.offer("Stop", () => {
      this.offer("Stopping…");
      stop().catch(() => signal.aborted || this.progress.hidden || this.offerStop(stop, signal));
    });
  }

  private report(solved: Solved, bounds: ColourRange, share?: number): void {
    if (share) this.progress.value = share;
    const where = solved.result.id === undefined ? "Searching in this browser" : "Searching";
    setText(this.status, `${where} for ${aimOf(solved)}.`);
    this.actions.onBounds(bounds);
  }

  private async follow(start: Solved, length: Length): Promise<void> {
    const { signal } = this.watching;
    let solved = start;
    let latest: ColourRange = start.result;
    const listener: SearchListener = {
      signal,
      onStart: (stop) => this.offerStop(stop, signal),
      onBounds: (bounds, share) => {
        latest = bounds;
        if (!signal.aborted) this.report(solved, bounds, share);
      },
      onUnavailable: () => setText(this.status, "Waiting for the service. The search goes on there."),
      onResult: (result) => {
        solved = { ...solved, result };
        if (signal.aborted) return;
        this.actions.onResult(solved);
        this.report(solved, latest);
      },
    };
    const began = performance.now();
    const tick = (): void => setText(this.time, `${Math.floor((performance.now() - began) / 1000)} s`);
    const clock = setInterval(() => signal.aborted || tick(), 250);
    tick();
    this.panel.hidden = this.progress.hidden = this.time.hidden = false;
    this.progress.removeAttribute("value");
    this.report(start, start.result);
    const message = await search(start, length, listener).then((ending) => ENDINGS[ending], messageOf);
    clearInterval(clock);
    if (signal.aborted) return;
    this.actions.onBounds();
    this.rest(solved, message);
  }
}
