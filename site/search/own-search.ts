// A search in this browser, which sends nothing anywhere.

import { proxy } from "comlink";
import { DEFAULTS, type Options } from "../../src/problem/options.ts";
import type { Progress } from "../../src/solver/solve.ts";
import { inBackground } from "../background/background.ts";
import type { Solved } from "../solved.ts";
import type { RunningSearch, SearchListener } from "./search.ts";

/** Each round searches differently from those before it. */
let round = 0;

export function ownSearch(
  { instance, result }: Solved,
  options: Options<"solve">,
  listener: SearchListener,
  signal: AbortSignal,
): RunningSearch {
  let isStopped = false;
  let halt: (() => Promise<void>) | undefined;
  const onProgress = proxy((progress: Progress) =>
    listener.onBounds(progress, progress.effortSpent / (options.effort ?? DEFAULTS.effort)),
  );
  return {
    async run() {
      const best = await inBackground((tasks) => {
        halt = tasks.stop;
        return tasks.solve(instance, options, { result, round: ++round }, onProgress);
      }, signal);
      listener.onResult({ lp: result.lp, ...best });
      return isStopped ? "cancelled" : "done";
    },
    async stop() {
      isStopped = true;
      await halt?.();
    },
  };
}
