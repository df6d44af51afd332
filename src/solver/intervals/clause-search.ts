// Clause learning on the intervals inside a window. They are reduced on their own, which often halves the points.
// It is told what the nesting bound knows: which windows must show how many colours. The search would otherwise
// have to discover each such fact for every choice of colours.

import type { Hypergraph, Window } from "../../intervals/hypergraph.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import type { SearchCertificate } from "../../problem/result.ts";
import { familyOfIntervals, type Naming } from "../../proof/formula.ts";
import { counting } from "../arrays.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import { ColourSearch } from "../sat/colour-search.ts";
import { type Crowded, Nesting } from "./nesting.ts";
import { type Piece, pieceOf } from "./piece.ts";

/** What a formula is written from, and about how many variables it will have. */
export interface FormulaPlan {
  readonly piece: Piece;
  readonly count: number;
  readonly nesting: Nesting;
  readonly crowded: readonly Crowded[];
  readonly size: number;
}

/** The plan for a window's formula, unless that would have more than `room` variables. */
export function planFormula(
  whole: Hypergraph,
  window: Window,
  count: number,
  room: number,
  budget: Budget,
): FormulaPlan | undefined {
  let intervals = 0;
  for (let interval = whole.ending[window.from]; interval < whole.ending[window.to + 1]; interval++) {
    if (whole.left[interval] >= window.from) intervals++;
  }
  if (intervals === 0 || 5 * count * intervals > room) return undefined;
  const piece = pieceOf(whole, window);
  const { points, k } = piece.graph;
  budget.spend(5000 + 200 * intervals);
  let size = count * (4 * points + 5 * intervals) + intervals * k * (count - k);
  if (size > room) return undefined;
  const nesting = new Nesting(piece.graph, count + 1, budget);
  const crowded = nesting.crowded();
  for (const { colours } of crowded) size += colours * (count - colours + 1) + 2 * count;
  if (size > room) return undefined;
  budget.engines.onFormula?.(size);
  return { piece, count, nesting, crowded, size };
}

/** Names the colours where they are scarcest: from the most crowded window on, and in the interval around it. */
function namingFor({ left, right, points }: Hypergraph, crowded: readonly Crowded[]): Required<Naming> {
  const [scarce = { from: 0, to: points - 1 }] = crowded.toSorted(
    (a, b) => b.colours - a.colours || a.to - a.from - (b.to - b.from),
  );
  const suits = (interval: number): number =>
    (Math.min(right[interval], scarce.to) - Math.max(left[interval], scarce.from)) * points +
    (right[interval] - left[interval]);
  return {
    order: Array.from({ length: points }, (_, index) => (scarce.from + index) % points),
    around: left.reduce((best, _, interval) => (suits(interval) > suits(best) ? interval : best), 0),
  };
}

export class IntervalClauseSearch extends ColourSearch {
  readonly plan: FormulaPlan;
  private readonly naming: Required<Naming>;

  constructor(plan: FormulaPlan, random: Random) {
    const { piece, count, crowded } = plan;
    const naming = namingFor(piece.graph, crowded);
    const all = counting(piece.graph.points);
    const lemmas = crowded.map(({ from, to, colours }) => ({ points: all.subarray(from, to + 1), colours }));
    super(familyOfIntervals(piece.graph), count, random, naming, lemmas);
    this.plan = plan;
    this.naming = naming;
  }

  /** After `coloured`: writes the window's colours into a colouring of the whole line. */
  copyTo(whole: Colours, { from, to }: Window): void {
    whole.fill(0, from, to + 1);
    for (const [point, colour] of this.colours.entries()) whole[this.plan.piece.coordinate[point]] = colour;
  }

  /** After `impossible`: the certificate on the points of the whole line, if it fits. */
  certificate(): SearchCertificate | undefined {
    const { piece, nesting, crowded } = this.plan;
    const steps = nesting.steps();
    const lemmas = crowded.map(({ from, to, colours, step }) => {
      const { interval, colours: claimed } = steps[step];
      if (interval[0] === from && interval[1] === to && claimed === colours) return step;
      return steps.push({ interval: [from, to], colours, uses: [step] }) - 1;
    });
    const order = this.naming.order.map((point) => piece.coordinate[point]);
    return this.refutation({ ...this.naming, order, steps, lemmas }).certificate;
  }
}
