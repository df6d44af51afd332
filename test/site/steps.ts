import type { Steps } from "../../site/picture/slices.ts";

/** Does work that the page would do in slices. */
export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
