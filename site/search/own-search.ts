// A search in this browser, which sends nothing anywhere.

import { proxy } from "comlink";
import { DEFAULTS, type Options } from "../../src/problem/options.ts";
import type { Progress } from "../../src/solver/solve.ts";
import { inBackground } from "../background/background.ts";
import type { Solved } from "../solved.ts";
import type { Ending, SearchListener } from "./search.ts";

/** Each round searches differently from those before it. */
let round = 0;

export async function ownSearch(
  { instance, result }: Solved,
  options: Options<"solve">,
  listener: SearchListener,
): Promise<Ending> {
  let ending: Ending = "done";
  const onProgress = proxy((progress: Progress) =>
    listener.onBounds(progress, progress.effortSpent / (options.effort ?? DEFAULTS.effort)),
  );
  const best = await inBackground((tasks) => {
    listener.onStart(() => {
      ending = "cancelled";
      return tasks.stop();
    });
    return tasks.solve(instance, options, { result, round: ++round }, onProgress);
  }, listener.signal);
  listener.onResult({ lp: result.lp, ...best });
  return ending;
}
