// Clause learning on the intervals inside a window, with no point fixed. They are reduced on their own, which
// often halves the points, and a refutation comes with its certificate.

import type { Hypergraph, Window } from "../../intervals/hypergraph.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import type { SearchCertificate } from "../../problem/result.ts";
import type { Bounds } from "../bounds.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import { STEPS_PER_VARIABLE, VARIABLE_LIMIT } from "../sat/colour-search.ts";
import { type Outcome, pursue, type Search } from "../search.ts";
import { encodingSize, IntervalClauseSearch } from "./clause-search.ts";
import { type Piece, pieceOf } from "./lp/piece.ts";
import { Nesting } from "./nesting.ts";
import { wholeTask } from "./task.ts";

/** Steps for the certificate of a bound that was found without one, in rounds. A longer proof would not fit. */
const CERTIFYING_ROUNDS = 20;
const CERTIFYING_STEPS = 5e7;

/** The most variables that are worth writing for a search of so many steps. */
export function roomFor(steps: number): number {
  return Math.min(VARIABLE_LIMIT, steps / STEPS_PER_VARIABLE);
}

export class WindowSearch implements Search {
  readonly engine = "clauseLearning";
  /** About how many variables it has. */
  readonly size: number;
  private readonly window: Window;
  private readonly count: number;
  private readonly piece: Piece;
  private readonly nesting: Nesting;
  private readonly random: Random;
  private clauses: IntervalClauseSearch | undefined;

  /** A search that writes its formula when it first runs, or none if that would have over `room` variables. */
  static within(
    graph: Hypergraph,
    window: Window,
    count: number,
    room: number,
    budget: Budget,
    random: Random,
  ): WindowSearch | undefined {
    let intervals = 0;
    for (let interval = graph.ending[window.from]; interval < graph.ending[window.to + 1]; interval++) {
      if (graph.left[interval] >= window.from) intervals++;
    }
    if (intervals === 0 || 5 * count * intervals > room) return undefined;
    const piece = pieceOf(graph, window);
    budget.spend(5000 + 200 * intervals);
    if (encodingSize(wholeTask(piece.graph, count), []) > room) return undefined;
    const search = new WindowSearch(
      window,
      count,
      piece,
      new Nesting(piece.graph, count + 1, budget),
      random,
    );
    return search.size <= room ? search : undefined;
  }

  private constructor(window: Window, count: number, piece: Piece, nesting: Nesting, random: Random) {
    this.window = window;
    this.count = count;
    this.piece = piece;
    this.nesting = nesting;
    this.random = random;
    this.size = encodingSize(wholeTask(piece.graph, count), nesting.crowded());
  }

  /** For the window's points, of which the first is 0. */
  get colours(): Colours {
    const { from, to } = this.window;
    const colours = new Int32Array(to - from + 1);
    for (const [point, colour] of this.clauses?.colours.entries() ?? [])
      colours[this.piece.coordinate[point] - from] = colour;
    return colours;
  }

  /** Whether a proof may still come with a certificate. */
  get isLogged(): boolean {
    return this.clauses?.isLogged ?? true;
  }

  run(budget: Budget, steps: number): Outcome {
    this.clauses ??= new IntervalClauseSearch(
      wholeTask(this.piece.graph, this.count),
      this.nesting.crowded(),
      this.random,
    );
    return this.clauses.run(budget, steps);
  }

  /** After `impossible`: the certificate, if it fits. */
  certificate(): SearchCertificate | undefined {
    const own = this.clauses?.certificate(this.nesting.steps());
    return own && { ...own, order: own.order.map((point) => this.piece.coordinate[point]) };
  }
}

/** Proves again by clause learning a bound that a sweep or branching has found, so that `verify` can check it. */
export async function certify(
  graph: Hypergraph,
  bounds: Bounds,
  solve: Budget,
  random: Random,
): Promise<void> {
  const { reason } = bounds;
  if (reason?.proof.by !== "search" || reason.proof.certificate || !solve.engines.isOn("clauseLearning"))
    return;
  const budget = solve.apart(CERTIFYING_ROUNDS * CERTIFYING_STEPS);
  const search = WindowSearch.within(
    graph,
    reason.window,
    reason.colours - 1,
    VARIABLE_LIMIT,
    budget,
    random,
  );
  while (search?.isLogged && budget.left > 0) {
    if ((await pursue(search, budget, CERTIFYING_STEPS)) === "unknown") continue;
    const certificate = search.certificate();
    if (certificate) bounds.reason = { ...reason, proof: { by: "search", certificate } };
    return;
  }
}
