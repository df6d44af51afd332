// The nesting bound of a line of any length. A line that is much longer than its intervals is taken in pieces,
// which overlap by so much that nothing is lost. Otherwise it is taken whole, since each doubling of a window
// adds about k/2 colours. Where the steps may not suffice for that, shorter windows go first, so that there is
// always a good bound to fall back on.

import { demand, type Hypergraph, longestSize, restrict } from "../../intervals/hypergraph.ts";
import type { NestingStep } from "../../problem/result.ts";
import type { LowerBound } from "../bounds.ts";
import { Budget } from "../budget.ts";
import { Nesting, nestingCapacity } from "./nesting.ts";

/** The nesting bound has steps of its own, so that even a solve with no effort has a useful bound. */
const OWN_STEPS = 1e9;
/** A window of this many points over k² takes a small part of a second at worst. */
const QUICK_VOLUME = 2e6;
const GROWTH = 4;
/** Pieces overlap by this many of the longest intervals, since a proof may stick out of its last interval. */
const OVERLAP = 4;

/** The nesting bound's own steps, and after them a share of the solve's. */
export class NestingBudget extends Budget {
  private readonly solve: Budget;

  constructor(solve: Budget, share: number) {
    super(OWN_STEPS + (share > 0 ? share * solve.left : 0));
    this.solve = solve;
  }

  override get left(): number {
    return this.spent < OWN_STEPS || this.solve.left > 0 ? super.left : 0;
  }

  override spend(steps: number): void {
    super.spend(steps);
    if (this.spent > OWN_STEPS) this.solve.spend(Math.min(steps, this.spent - OWN_STEPS));
  }

  override yieldIfDue(): Promise<void> {
    return this.spent > OWN_STEPS ? this.solve.yieldIfDue() : super.yieldIfDue();
  }
}

/** The bound of one interval alone, which needs no table. */
function demandBound(graph: Hypergraph): LowerBound {
  const size = (interval: number): number => graph.right[interval] - graph.left[interval];
  let best = 0;
  for (let interval = 1; interval < graph.left.length; interval++) {
    const gain = demand(graph, interval) - demand(graph, best);
    if (gain > 0 || (gain === 0 && size(interval) < size(best))) best = interval;
  }
  const [from, to, colours] = [graph.left[best], graph.right[best], demand(graph, best)];
  const steps: NestingStep[] = [{ interval: [from, to], colours, uses: [] }];
  return { colours, window: { from, to }, proof: { by: "nesting", certificate: { steps } } };
}

/** The best nesting bound up to `ceiling` that the budget allows. */
export async function nestingBound(graph: Hypergraph, ceiling: number, budget: Budget): Promise<LowerBound> {
  const { k, points } = graph;
  const overlap = OVERLAP * longestSize(graph);
  let best = demandBound(graph);
  let fullSize = Math.min(points, Math.max(nestingCapacity(k), 2 * overlap));
  let size = fullSize;
  while (size > Math.max(QUICK_VOLUME / k ** 2, 8 * k)) size = Math.ceil(size / GROWTH);
  for (let from = 0; size > k && best.colours < ceiling && budget.left > 0; ) {
    const to = Math.min(points, from + size) - 1;
    const nesting = new Nesting(restrict(graph, { from, to }), 0, budget);
    do await budget.yieldIfDue();
    while (nesting.colours < ceiling && nesting.climb(budget, nesting.colours + 1 === ceiling));
    if (nesting.colours > best.colours) best = nesting.lowerBound(from);
    if (nesting.lacks === "room") fullSize = size >>= 1;
    else if (size < fullSize) size = Math.min(fullSize, GROWTH * size);
    else if (to === points - 1) break;
    else from += size - Math.min(size >> 1, overlap);
  }
  return best;
}
