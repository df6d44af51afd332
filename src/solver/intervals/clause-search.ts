// Clause learning on the direct encoding, told what the nesting bound knows: which windows must show how
// many colours. The search would otherwise have to discover each such fact for every choice of colours.

import { demand, type Hypergraph } from "../../intervals/hypergraph.ts";
import type { Colours } from "../../problem/colours.ts";
import { Encoding } from "../../proof/encoding.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import { SatSolver } from "../sat/sat-solver.ts";
import type { Outcome, Search } from "../search.ts";
import type { Crowded } from "./nesting.ts";
import { isAllFree, type Task } from "./task.ts";

/** Steps that it takes to encode a task, for each variable. */
export const STEPS_PER_VARIABLE = 900;

/** About how many variables a task's encoding has. */
export function encodingSize({ graph, count }: Task, crowded: readonly Crowded[]): number {
  const lemmas = crowded.reduce((sum, { colours }) => sum + colours * (count - colours + 1) + 2 * count, 0);
  return (
    count * (4 * graph.points + 5 * graph.left.length) +
    graph.left.length * graph.k * (count - graph.k) +
    lemmas
  );
}

/**
 * With no point fixed the colours are interchangeable. Name them where they are scarcest: the last ones are
 * those unique in the interval around the most crowded window, and each group first appears in order.
 */
function breakSymmetry(
  encoding: Encoding,
  graph: Hypergraph,
  count: number,
  crowded: readonly Crowded[],
): void {
  const { left, right, points } = graph;
  const [scarce = { from: 0, to: points - 1 }] = crowded.toSorted(
    (a, b) => b.colours - a.colours || a.to - a.from - (b.to - b.from),
  );
  const suits = (interval: number): number =>
    (Math.min(right[interval], scarce.to) - Math.max(left[interval], scarce.from)) * points +
    (right[interval] - left[interval]);
  const around = left.reduce((best, _, interval) => (suits(interval) > suits(best) ? interval : best), 0);
  const others = Math.max(0, count - demand(graph, around));
  const order = Array.from({ length: points }, (_, index) => (scarce.from + index) % points);
  encoding.pinUnique(left[around], right[around], others + 1);
  encoding.orderColours(order, 1, others);
  encoding.orderColours(
    order.filter((point) => point >= left[around] && point <= right[around]),
    others + 1,
    count,
  );
}

export class ClauseSearch implements Search {
  readonly colours: Colours;
  private readonly count: number;
  private readonly solver = new SatSolver();
  private readonly encoding: Encoding;

  constructor(task: Task, crowded: readonly Crowded[], random: Random) {
    const { graph, count, start, free } = task;
    const { solver } = this;
    const encoding = new Encoding(solver, graph.points, count);
    this.colours = new Int32Array(graph.points);
    this.count = count;
    this.encoding = encoding;
    for (let point = 0; point < graph.points; point++) {
      for (let colour = 1; colour <= count; colour++) {
        const has = encoding.has(point, colour);
        if (point < free.from || point > free.to) solver.addClause([start[point] === colour ? has : -has]);
        else if (random.below(4) === 0) solver.suggest(-has);
      }
    }
    if (isAllFree(task)) breakSymmetry(encoding, graph, count, crowded);
    for (let interval = 0; interval < graph.left.length; interval++) {
      encoding.requireUnique(graph.left[interval], graph.right[interval], demand(graph, interval));
    }
    for (const { from, to, colours } of crowded) encoding.requireShown(from, to, colours);
  }

  run(budget: Budget, steps: number): Outcome {
    const answer = this.solver.run(budget, steps);
    if (answer !== "satisfiable") return answer === "unknown" ? answer : "impossible";
    for (let point = 0; point < this.colours.length; point++) {
      for (let colour = 1; colour <= this.count; colour++) {
        if (this.solver.isTrue(this.encoding.has(point, colour))) this.colours[point] = colour;
      }
    }
    return "coloured";
  }
}
