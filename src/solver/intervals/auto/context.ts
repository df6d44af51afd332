// What the attempts of one solve share. The clause searches live here, so that one limit holds their memory.

import { farthestLeft, farthestRight, type Hypergraph, type Window } from "../../../intervals/hypergraph.ts";
import type { Budget } from "../../budget.ts";
import type { Random } from "../../random.ts";
import { VARIABLE_LIMIT } from "../../sat/colour-search.ts";
import { encodingSize, IntervalClauseSearch } from "../clause-search.ts";
import { Nesting } from "../nesting.ts";
import type { Task } from "../task.ts";
import { roomFor, WindowSearch } from "../window-search.ts";

/** The most searches that are kept from one call to the next. */
const KEPT_SEARCHES = 3;

export class IntervalContext {
  readonly graph: Hypergraph;
  readonly budget: Budget;
  readonly random: Random;
  private reaches: { readonly left: Int32Array; readonly right: Int32Array } | undefined;
  /** Oldest first. */
  private readonly kept = new Map<string, WindowSearch>();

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

  /** A clause search for a task with fixed points, or none if it is too large for the memory or for `steps`. */
  clauseSearch(task: Task, steps: number): IntervalClauseSearch | undefined {
    if (encodingSize(task, []) > roomFor(steps)) return undefined;
    const crowded = new Nesting(task.graph, task.count + 1, this.budget).crowded();
    const size = encodingSize(task, crowded);
    if (size > roomFor(steps)) return undefined;
    this.makeRoom(size);
    return new IntervalClauseSearch(task, crowded, this.random);
  }

  /** The same for a window. It keeps what it has learnt from one call to the next, room permitting. */
  windowSearch(window: Window, count: number, steps: number): WindowSearch | undefined {
    const key = `${count} ${window.from} ${window.to}`;
    const search =
      this.kept.get(key) ??
      WindowSearch.within(this.graph, window, count, roomFor(steps), this.budget, this.random);
    if (!search) return undefined;
    this.kept.delete(key);
    this.makeRoom(search.size);
    this.kept.set(key, search);
    return search;
  }

  private makeRoom(size: number): void {
    let total = size;
    for (const search of this.kept.values()) total += search.size;
    for (const [oldest, search] of this.kept) {
      if (total <= VARIABLE_LIMIT && this.kept.size < KEPT_SEARCHES) break;
      this.kept.delete(oldest);
      total -= search.size;
    }
  }
}
