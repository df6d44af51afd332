// What the attempts of one solve share. The clause searches live here, so that one limit holds their memory.

import { farthestLeft, farthestRight, type Hypergraph, type Window } from "../../../intervals/hypergraph.ts";
import type { Budget } from "../../budget.ts";
import type { Random } from "../../random.ts";
import { STEPS_PER_VARIABLE, VARIABLE_LIMIT } from "../../sat/colour-search.ts";
import { IntervalClauseSearch, planFormula } from "../clause-search.ts";

/** The most searches that are kept from one call to the next. */
const KEPT_SEARCHES = 3;

export class IntervalContext {
  readonly graph: Hypergraph;
  readonly budget: Budget;
  readonly random: Random;
  private reaches: { readonly left: Int32Array; readonly right: Int32Array } | undefined;
  /** Oldest first. */
  private readonly kept = new Map<string, IntervalClauseSearch>();

  constructor(graph: Hypergraph, budget: Budget, random: Random) {
    this.graph = graph;
    this.budget = budget;
    this.random = random;
  }

  /** How far the intervals through each point extend. */
  get reach(): { readonly left: Int32Array; readonly right: Int32Array } {
    this.reaches ??= { left: farthestLeft(this.graph), right: farthestRight(this.graph) };
    return this.reaches;
  }

  /**
   * Clause learning on a window, unless its formula is too large for the memory or for `steps`. It keeps what it has
   * learnt from one call to the next, room permitting.
   */
  clauseSearch(window: Window, count: number, steps: number): IntervalClauseSearch | undefined {
    const key = `${count} ${window.from} ${window.to}`;
    const kept = this.kept.get(key);
    const room = Math.min(VARIABLE_LIMIT, steps / STEPS_PER_VARIABLE);
    const plan = kept?.plan ?? planFormula(this.graph, window, count, room, this.budget);
    if (!plan) return undefined;
    this.kept.delete(key);
    this.makeRoom(plan.size);
    const search = kept ?? new IntervalClauseSearch(plan, this.random);
    this.kept.set(key, search);
    return search;
  }

  private makeRoom(size: number): void {
    let total = size;
    for (const search of this.kept.values()) total += search.plan.size;
    for (const [oldest, search] of this.kept) {
      if (total <= VARIABLE_LIMIT && this.kept.size < KEPT_SEARCHES) break;
      this.kept.delete(oldest);
      total -= search.plan.size;
    }
  }
}
