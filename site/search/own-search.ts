// A search in this browser, which sends nothing anywhere.

import { proxy } from "comlink";
import { DEFAULTS, type Options } from "../../src/problem/options.ts";
import { improvesOn } from "../../src/problem/status.ts";
import type { Progress } from "../../src/solver/solve.ts";
import { inBackground } from "../background/background.ts";
import type { Solved } from "../solved.ts";
import { type Ending, isAboutColours, type SearchListener } from "./search.ts";

/** Bounds say nothing of unserved or changes. So a search for those gives its result after this effort, then twice as much, and so on. */
const FIRST_SLICE = 0.1;

/** Each round searches differently from those before it. */
let round = 0;

export async function ownSearch(
  { instance, result: start }: Solved,
  { method, effort: allowance = DEFAULTS.effort }: Options<"solve">,
  listener: SearchListener,
): Promise<Ending> {
  let [result, spent, isStopped] = [start, 0, false];
  const onProgress = proxy((progress: Progress) =>
    listener.onBounds(progress, (spent + progress.effortSpent) / allowance),
  );
  await inBackground(async (tasks) => {
    listener.onStart(() => {
      isStopped = true;
      return tasks.stop();
    });
    for (let slice = FIRST_SLICE, isLast = false; !isLast; slice *= 2) {
      isLast = isAboutColours(result) || allowance - spent < 2 * slice;
      const effort = isLast ? allowance - spent : slice;
      const best = await tasks.solve(instance, { method, effort }, { result, round: ++round }, onProgress);
      spent += effort;
      isLast ||= isStopped || best.status === "optimal";
      if (!isLast && !improvesOn(best, result)) continue;
      result = { lp: start.lp, ...best };
      listener.onResult(result);
    }
  }, listener.signal);
  return isStopped ? "cancelled" : "done";
}
