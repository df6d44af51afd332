// What the parts of the default method share: the instance, the budget, and the engines that are worth
// keeping between rounds.

import { farthestLeft, farthestRight, type Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/colours.ts";
import type { Budget } from "../../budget.ts";
import type { Random } from "../../random.ts";
import { ClauseSearch, encodingSize, STEPS_PER_VARIABLE } from "../clause-search.ts";
import type { HighsSource } from "../lp/highs-source.ts";
import { Nesting, nestingCapacity } from "../nesting.ts";
import { isAllFree, type Task } from "../task.ts";

/** The most variables that all live clause searches may have together. */
const VARIABLE_LIMIT = 120_000;

export class Workshop {
  readonly graph: Hypergraph;
  readonly budget: Budget;
  readonly random: Random;
  readonly highs: HighsSource;
  private reaches: { readonly left: Int32Array; readonly right: Int32Array } | undefined;
  /** Oldest first. */
  private readonly clauseSearches = new Map<string, { search: ClauseSearch; size: number }>();

  constructor(graph: Hypergraph, budget: Budget, random: Random, highs: HighsSource) {
    this.graph = graph;
    this.budget = budget;
    this.random = random;
    this.highs = highs;
  }

  /** How far the intervals through each point extend. */
  get reach(): { readonly left: Int32Array; readonly right: Int32Array } {
    this.reaches ??= { left: farthestLeft(this.graph), right: farthestRight(this.graph) };
    return this.reaches;
  }

  /**
   * A clause search for a task whose points start at `offset`, or none if it is too large for the memory or
   * for `steps`. One with no fixed point keeps what it has learnt from one call to the next, room permitting.
   */
  clauseSearch(task: Task, offset: number, steps: number): ClauseSearch | undefined {
    const { graph, count } = task;
    const key = `${count} ${offset} ${graph.points}`;
    const allFree = isAllFree(task);
    const kept = allFree ? this.clauseSearches.get(key) : undefined;
    if (kept) {
      this.clauseSearches.delete(key);
      this.clauseSearches.set(key, kept);
      return kept.search;
    }
    const room = Math.min(VARIABLE_LIMIT, steps / STEPS_PER_VARIABLE);
    if (encodingSize(task, []) > room || graph.points > nestingCapacity(graph.k)) return undefined;
    const crowded = new Nesting(graph, count + 1, this.budget).crowded();
    const size = encodingSize(task, crowded);
    if (size > room) return undefined;
    let total = size;
    for (const entry of this.clauseSearches.values()) total += entry.size;
    for (const [oldest, entry] of this.clauseSearches) {
      if (total <= VARIABLE_LIMIT && this.clauseSearches.size < 3) break;
      this.clauseSearches.delete(oldest);
      total -= entry.size;
    }
    const search = new ClauseSearch(task, crowded, this.random);
    if (allFree) this.clauseSearches.set(key, { search, size });
    return search;
  }
}

/** A colouring cut down to its `count` most frequent colours, as a place to start from. */
export function cutDown(colours: Colours, count: number): Colours {
  const uses: number[] = [];
  for (const colour of colours) uses[colour] = (uses[colour] ?? 0) + 1;
  const ranked = [...uses.keys()]
    .filter((colour) => colour > 0 && uses[colour] > 0)
    .sort((a, b) => uses[b] - uses[a]);
  const renamed = new Int32Array(uses.length);
  for (const [rank, colour] of ranked.slice(0, count).entries()) renamed[colour] = rank + 1;
  return colours.map((colour) => renamed[colour]);
}
