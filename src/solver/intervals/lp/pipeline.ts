// The paper's pipeline, `method: "lp"`: the LP, rounding, representatives, the co-occurrence graph and its
// colouring, with branching where the LP falls short. Stretches that no interval joins have LPs of their own.

import { farthestRight, type Hypergraph, restrict, type Window } from "../../../intervals/hypergraph.ts";
import { type Colours, colourCount } from "../../../problem/numbered/colours.ts";
import { CertificateError, cliqueBound } from "../../../proof/certificate.ts";
import type { Bounds, LowerBound } from "../../bounds.ts";
import type { Budget } from "../../budget.ts";
import { type Piece, pieceOf } from "../piece.ts";
import { branch } from "./branching.ts";
import type { HighsSource } from "./highs-source.ts";
import { fitsRelaxation, Relaxation } from "./relaxation.ts";

/** The share of the budget that the LP's own value may take when there is rounding to follow. */
const VALUE_SHARE = 0.6;
/** The share of the remaining budget that the search at one number of colours may take. */
const DIVE_SHARE = 0.6;
/** Points in the windows that stand in for a stretch too large for one LP. */
const WINDOW_POINTS = 128;

/** The stretches that no interval joins, longest first. */
function stretchesOf(graph: Hypergraph): Window[] {
  const stretches: Window[] = [];
  let from = 0;
  for (const [point, reach] of farthestRight(graph).entries()) {
    if (reach > point) continue;
    stretches.push({ from, to: point });
    from = point + 1;
  }
  return stretches.sort((a, b) => b.to - b.from - (a.to - a.from));
}

/** The bound that the LP's latest dual solution proves when checked as `verify` would check it. */
function certifiedBound({ intervals, graph }: Piece, lp: Relaxation): LowerBound | undefined {
  const { oracle } = lp;
  const cliques = lp.cliques().map(({ weight, nodes }) => ({
    weight,
    nodes: nodes.map((node) => [oracle.intervalOf[node], oracle.pointOf(node)] as const),
  }));
  const certificate = { intervals, cliques };
  const from = intervals.reduce((least, interval) => Math.min(least, interval[0]), intervals[0][0]);
  const window = { from, to: intervals[intervals.length - 1][1] };
  try {
    return {
      colours: cliqueBound(certificate, graph.k, () => true),
      window,
      proof: { by: "lp", certificate },
    };
  } catch (error) {
    if (error instanceof CertificateError) return undefined;
    throw error;
  }
}

export class Pipeline {
  /** The LP's optimum on the whole instance, or a lower bound on it if `relax` was cut short. */
  value = 0;
  private readonly source: HighsSource;
  private readonly graph: Hypergraph;
  private readonly bounds: Bounds;
  private readonly budget: Budget;
  private readonly stretches: Window[];
  /** Once HiGHS has failed, the solve goes on without it. */
  private failed = false;

  constructor(source: HighsSource, graph: Hypergraph, bounds: Bounds, budget: Budget) {
    this.source = source;
    this.graph = graph;
    this.bounds = bounds;
    this.budget = budget;
    this.stretches = stretchesOf(graph);
  }

  /** Finds the LP's value, and raises the lower bound to what its certificate proves. */
  async relax(): Promise<void> {
    const { budget, graph } = this;
    const roundable = fitsRelaxation(restrict(graph, this.stretches[0]));
    const until = budget.spent + (roundable ? VALUE_SHARE : 1) * budget.left;
    // One interval's own nodes are a clique.
    this.value = graph.k;
    for (const stretch of this.stretches) {
      // The LP cannot be above the colours that a stretch is known to manage with.
      if (colourCount(this.bounds.best.subarray(stretch.from, stretch.to + 1)) <= this.value) continue;
      for (const piece of this.piecesOf(stretch)) {
        if (budget.left === 0 || budget.spent >= until) return;
        const bound = await this.withRelaxation(piece, async (lp) => {
          await lp.settle(budget, until);
          this.value = Math.max(this.value, Math.round(lp.value * 1e6) / 1e6);
          return lp.value > this.bounds.lower ? certifiedBound(piece, lp) : undefined;
        });
        if (bound) this.bounds.raise(bound);
      }
    }
  }

  /** Dives and branches in each stretch that uses more colours than the lower bound. */
  async round(): Promise<void> {
    const { budget, bounds } = this;
    const colours = bounds.best.slice();
    for (let before = -1; budget.spent > before; ) {
      before = budget.spent;
      for (const stretch of this.stretches) {
        const own = colours.subarray(stretch.from, stretch.to + 1);
        if (budget.left > 0 && colourCount(own) > bounds.lower) await this.roundStretch(stretch, own);
      }
      bounds.offer(colours);
    }
  }

  private async roundStretch(stretch: Window, own: Colours): Promise<void> {
    const { budget, bounds } = this;
    const piece = pieceOf(this.graph, stretch);
    if (!fitsRelaxation(piece.graph)) return;
    const keep = (colours: Colours): void => {
      if (colourCount(colours) < colourCount(own)) own.set(colours);
    };
    let lower = bounds.lower;
    await this.withRelaxation(piece, async (lp) => {
      // Aim at the lower bound first. If that stays open, a colour fewer than now is easier.
      for (let count = lower, missed = -1; count < colourCount(own) && count > missed; ) {
        const outcome = await branch(lp, count, budget, budget.spent + DIVE_SHARE * budget.left, keep);
        if (outcome === "impossible") lower = count + 1;
        if (outcome === "unknown") missed = count;
        count = missed < 0 ? lower : Math.max(lower, colourCount(own) - 1);
      }
    });
    bounds.raise({ colours: lower, window: stretch, proof: { by: "search" } });
  }

  /** A stretch as one piece if it fits, else as overlapping windows, whose LPs are no higher. */
  private *piecesOf(stretch: Window, points = WINDOW_POINTS): Generator<Piece> {
    const piece = pieceOf(this.graph, stretch);
    this.budget.spend(20_000 + 200 * piece.intervals.length);
    if (fitsRelaxation(piece.graph)) {
      if (piece.intervals.length > 0) yield piece;
      return;
    }
    for (let from = stretch.from; from < stretch.to && this.budget.left > 0; from += points - (points >> 2)) {
      yield* this.piecesOf({ from, to: Math.min(stretch.to, from + points - 1) }, points >> 1);
    }
  }

  private async withRelaxation<Value>(
    piece: Piece,
    work: (lp: Relaxation) => Promise<Value>,
  ): Promise<Value | undefined> {
    if (this.failed) return undefined;
    const done = await this.source.attempt(async (highs) => ({
      value: await Relaxation.use(highs, piece.graph, work),
    }));
    this.failed = !done;
    return done?.value;
  }
}
