// The default method. Two questions are open at any time: whether the lower bound is enough, and whether
// one colour fewer than the best colouring is. Either answer to either moves a bound.

import type { Bounds } from "../bounds.ts";
import { Attempt } from "./attempt.ts";
import type { Workshop } from "./workshop.ts";

/** Works until the bounds meet or the budget is spent. */
export async function closeGap(shop: Workshop, bounds: Bounds): Promise<void> {
  let attempts = new Map<number, Attempt>();
  while (!bounds.closed && shop.budget.left > 0) {
    const counts = [...new Set([bounds.lower, bounds.upper - 1])];
    attempts = new Map(
      counts.map((count) => [count, attempts.get(count) ?? new Attempt(shop, bounds, count)]),
    );
    const [next] = [...attempts.values()]
      .filter(({ hopeless }) => !hopeless)
      .sort((a, b) => a.spent - b.spent);
    if (!next) return;
    await next.advance();
    await shop.budget.breathe();
  }
}
