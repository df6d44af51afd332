// The whole solve asked of the service again. A job would use every engine, so `lp` goes on in this way.

import { requestSolve } from "../api.ts";
import type { Solved } from "../solved.ts";
import type { RunningSearch, SearchListener } from "./search.ts";

export function requestSearch(solved: Solved, listener: SearchListener, signal: AbortSignal): RunningSearch {
  const stopping = new AbortController();
  signal.addEventListener("abort", () => stopping.abort());
  return {
    async run() {
      try {
        listener.onResult(await requestSolve(solved, solved.question.options.effort, stopping.signal));
        return "done";
      } catch (error) {
        if (stopping.signal.aborted) return "cancelled";
        throw error;
      }
    },
    stop: async () => stopping.abort(),
  };
}
