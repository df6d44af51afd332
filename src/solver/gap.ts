// The one loop that closes the gap. Two questions are open at any time: whether the lower bound is enough,
// and whether one colour fewer than the best colouring is. Either answer to either moves a bound.

import type { Bounds } from "./bounds.ts";
import type { Budget } from "./budget.ts";

/** Work on the question whether some number of colours suffices. */
export interface Attempt {
  /** Steps spent on it so far. */
  readonly spent: number;
  /** Whether no engine can do more about it. */
  readonly hopeless: boolean;
  /** Works for one round, and improves the bounds if that gives the answer. */
  advance(): Promise<void>;
}

/** Shares work equally between the open questions, until the bounds meet or the budget is spent. */
export async function closeGap(
  bounds: Pick<Bounds, "lower" | "upper" | "closed">,
  budget: Budget,
  ask: (count: number) => Attempt,
  betweenRounds?: () => void,
): Promise<void> {
  let open = new Map<number, Attempt>();
  while (!bounds.closed && budget.left > 0) {
    const counts = [...new Set([bounds.lower, bounds.upper - 1])];
    open = new Map(counts.map((count) => [count, open.get(count) ?? ask(count)]));
    const [next] = [...open.values()].filter(({ hopeless }) => !hopeless).sort((a, b) => a.spent - b.spent);
    if (!next) return;
    await next.advance();
    betweenRounds?.();
    await budget.breathe();
  }
}
