// The whole solve asked of the service again. A job would use every engine, so `lp` goes on in this way.

import { solveForLink } from "../links/own-links.ts";
import type { Solved } from "../solved.ts";
import type { Ending, SearchListener } from "./search.ts";

export async function requestSearch(solved: Solved, listener: SearchListener): Promise<Ending> {
  const stopping = new AbortController();
  listener.signal.addEventListener("abort", () => stopping.abort());
  listener.onStart(async () => stopping.abort());
  try {
    listener.onResult(await solveForLink(solved, solved.question.options.effort, stopping.signal));
    return "done";
  } catch (error) {
    if (stopping.signal.aborted) return "cancelled";
    throw error;
  }
}
