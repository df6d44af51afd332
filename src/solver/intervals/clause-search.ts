// Clause learning on the direct encoding, told what the nesting bound knows: which windows must show how
// many colours. The search would otherwise have to discover each such fact for every choice of colours.

import type { Hypergraph } from "../../intervals/hypergraph.ts";
import type { NestingStep, SearchCertificate } from "../../problem/result.ts";
import { familyOfIntervals, type Naming } from "../../proof/formula.ts";
import type { Random } from "../random.ts";
import { ColourSearch } from "../sat/colour-search.ts";
import type { Crowded } from "./nesting.ts";
import { fixedOf, isAllFree, type Task } from "./task.ts";

/** About how many variables a task's encoding has. */
export function encodingSize({ graph, count }: Task, crowded: readonly Crowded[]): number {
  const lemmas = crowded.reduce((sum, { colours }) => sum + colours * (count - colours + 1) + 2 * count, 0);
  return (
    count * (4 * graph.points + 5 * graph.left.length) +
    graph.left.length * graph.k * (count - graph.k) +
    lemmas
  );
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
  private readonly naming: Required<Naming> | undefined;
  private readonly crowded: readonly Crowded[];

  constructor(task: Task, crowded: readonly Crowded[], random: Random) {
    const { graph, count } = task;
    const naming = isAllFree(task) ? namingFor(graph, crowded) : undefined;
    const fixed = fixedOf(task);
    const all = new Int32Array(graph.points).map((_, point) => point);
    const lemmas = crowded.map(({ from, to, colours }) => ({ points: all.subarray(from, to + 1), colours }));
    super(familyOfIntervals(graph, fixed), count, random, naming, lemmas);
    this.naming = naming;
    this.crowded = crowded;
  }

  /**
   * After `impossible` with no point fixed: the certificate, if it fits. `steps` are those of the nesting bound
   * that found the crowded windows.
   */
  certificate(steps: readonly NestingStep[]): SearchCertificate | undefined {
    if (!this.naming) return undefined;
    const all = [...steps];
    const lemmas = this.crowded.map(({ from, to, colours, step }) => {
      const { interval, colours: claimed } = steps[step];
      if (interval[0] === from && interval[1] === to && claimed === colours) return step;
      return all.push({ interval: [from, to], colours, uses: [step] }) - 1;
    });
    return this.refutation({ ...this.naming, steps: all, lemmas }).certificate;
  }
}
