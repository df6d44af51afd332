// The one loop that closes the gap. Two questions are open at any time: whether the lower bound is enough,
// and whether one colour fewer than the best colouring is. Either answer to either moves a bound.

import type { Bounds } from "./bounds.ts";
import type { Budget } from "./budget.ts";

/**
 * Work on the question whether some number of colours suffices. Each `next` works for one round, and improves the
 * bounds if that gives the answer.
 */
export interface Attempt {
  next(): Promise<unknown>;
}

interface Question {
  readonly attempt: Attempt;
  spent: number;
  /** Set when a round has found nothing to do: its engines lack the room, or are switched off. */
  isIdle: boolean;
}

export class Gap {
  private readonly bounds: Pick<Bounds, "lower" | "upper" | "closed">;
  private readonly budget: Budget;
  private readonly ask: (count: number) => Attempt;
  private readonly lowerShare: number;
  private open = new Map<number, Question>();

  /** The question about the lower bound gets `lowerShare` of the work that the other gets. */
  constructor(bounds: Gap["bounds"], budget: Budget, ask: (count: number) => Attempt, lowerShare = 1) {
    this.lowerShare = lowerShare;
    this.bounds = bounds;
    this.budget = budget;
    this.ask = ask;
  }

  /**
   * Shares work between the open questions, until the bounds meet or about `steps` are spent. A later call
   * goes on from there.
   */
  async close(steps = Number.POSITIVE_INFINITY): Promise<void> {
    const { bounds, budget } = this;
    for (const until = budget.spent + steps; !bounds.closed && budget.spent < until && budget.left > 0; ) {
      const counts = new Set([bounds.lower, bounds.upper - 1]);
      this.open = new Map(Array.from(counts, (count) => [count, this.question(count)]));
      const [next] = [...this.open.values()]
        .filter(({ isIdle }) => !isIdle)
        .sort((a, b) => a.spent - b.spent);
      if (!next) return;
      const upper = this.open.get(bounds.upper - 1);
      const before = budget.spent;
      await next.attempt.next();
      next.spent += (budget.spent - before) / (next === upper ? 1 : this.lowerShare);
      next.isIdle = budget.spent === before;
      await budget.yieldIfDue();
    }
  }

  private question(count: number): Question {
    return this.open.get(count) ?? { attempt: this.ask(count), spent: 0, isIdle: false };
  }
}
