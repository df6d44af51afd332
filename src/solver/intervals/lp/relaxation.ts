// The paper's LP on a persistent HiGHS model: a weight x for each node of the conflict graph, min(k, size)
// in all for each interval, at most q on each clique, and q as small as possible. The model gets the cliques
// that the separation oracle finds too heavy, until none is.

import type { Highs, Model } from "highs";
import { demand, type Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Budget } from "../../budget.ts";
import { cliquesOfDuals, type NodeClique } from "./dual-cliques.ts";
import { Formulation } from "./formulation.ts";
import { oracleSize, Separation } from "./separation.ts";

/** Limits that keep HiGHS within the memory of a Worker. */
const MAX_NODES = 4500;
const MAX_CELLS = 20_000;
const MAX_ROWS = 18_000;

export const TOLERANCE = 1e-6;

/**
 * What a model, a call to HiGHS and each of its iterations cost, fitted to measurements. `size` is per row and
 * column. Non-zero duals and fractional values tell how dense the basis has become, and it fills in faster the
 * more of the points an average interval spans. A sparse instance is thousands of tiny models, which cost
 * little but their fixed parts.
 */
const STEPS_PER_MODEL = { fixed: 900_000, node: 6000 };
const STEPS_PER_RUN = { fixed: 300_000, size: 400 };
const STEPS_PER_ITERATION = { fixed: 1500, size: 3, dual: 36, fraction: 30, span: 3 };
const ITERATIONS_PER_RUN = 1000;

/** `above`: the value passed the ceiling. `within`: no clique is heavier than allowed. */
export type Settled = "above" | "within" | "unknown";

/** Whether a hypergraph is small enough for the LP. */
export function fitsRelaxation(graph: Hypergraph): boolean {
  const { nodes, cells } = oracleSize(graph);
  return nodes <= MAX_NODES && cells <= MAX_CELLS;
}

export class Relaxation {
  readonly graph: Hypergraph;
  readonly oracle: Separation;
  /** The optimum of the rows so far, which the full LP's is no less than, and the x that attains it. */
  value = 0;
  weights: Float64Array;
  private readonly highs: Highs;
  private readonly model: Model;
  private readonly formulation: Formulation;
  /** How much of the formulation the model has. */
  private columns: number;
  private rows = 0;
  private duals: Float64Array = new Float64Array(0);

  /** Runs `work` on the LP of a hypergraph in which every point lies in an interval. */
  static async use<Value>(
    highs: Highs,
    graph: Hypergraph,
    work: (lp: Relaxation) => Promise<Value>,
  ): Promise<Value> {
    const lp = new Relaxation(highs, graph);
    try {
      return await work(lp);
    } finally {
      lp.model.dispose();
    }
  }

  private constructor(highs: Highs, graph: Hypergraph) {
    this.highs = highs;
    this.graph = graph;
    this.oracle = new Separation(graph);
    const { nodes, firstNode, intervalOf } = this.oracle;
    const demands = Float64Array.from(graph.left, (_, interval) => demand(graph, interval));
    const shape = { numRows: demands.length, numCols: nodes + 1 };
    this.columns = nodes + 1;
    this.weights = Float64Array.from(intervalOf, (at) => demands[at] / (firstNode[at + 1] - firstNode[at]));
    this.model = highs.createModel({
      ...shape,
      colCost: new Float64Array(nodes + 1).fill(1, nodes),
      colLower: new Float64Array(nodes + 1),
      colUpper: new Float64Array(nodes + 1).fill(1).fill(highs.infinity, nodes),
      rowLower: demands,
      rowUpper: demands,
      matrix: {
        ...shape,
        format: "csr",
        starts: firstNode,
        indices: intervalOf.map((_, node) => node),
        values: new Float64Array(nodes).fill(1),
      },
    });
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      solver: "simplex",
      simplex_iteration_limit: ITERATIONS_PER_RUN,
    });
    this.formulation = new Formulation(graph, this.oracle);
    this.separate(0);
  }

  /** Confines a node's weight. */
  bound(node: number, least: number, most: number): void {
    this.model.changeColBounds(node, least, most);
  }

  /**
   * Solves and separates in turn until the budget's count of spent steps reaches `until`. With a
   * `ceiling` it stops as soon as it is known on which side of that the full LP's value lies.
   */
  async settle(budget: Budget, until: number, ceiling?: number): Promise<Settled> {
    while (await this.solve(budget, until)) {
      if (ceiling !== undefined && this.value > ceiling + 100 * TOLERANCE) return "above";
      budget.spend(30 * (this.oracle.nodes + this.oracle.cells));
      this.separate(ceiling ?? this.value);
      if (this.formulation.rows.length === this.rows) return "within";
      if (this.formulation.rows.length > MAX_ROWS) break;
    }
    return "unknown";
  }

  /** The latest dual solution as cliques with whole weights. */
  cliques(): NodeClique[] {
    return cliquesOfDuals(this.formulation, this.duals);
  }

  /**
   * `run` throws for HiGHS's errors. Of its other statuses, `unknown` is numerical trouble with this model, and
   * no fault of the instance of HiGHS. The model is always feasible and bounded, so the rest cannot be right.
   * Each run counts its iterations from 0, and goes on from the last one's basis.
   */
  private async solve(budget: Budget, until: number): Promise<boolean> {
    const { model } = this;
    this.passNewRows(budget);
    const { optimal, iterationLimit, unknown } = this.highs.constants.modelStatus;
    while (budget.left > 0 && budget.spent < until) {
      const { modelStatus } = model.run();
      if (modelStatus !== optimal && modelStatus !== iterationLimit && modelStatus !== unknown) {
        throw new Error(`HiGHS ended with status ${modelStatus}.`);
      }
      const { colValue, rowDual } = model.getSolution();
      budget.spend(this.stepsOfRun(colValue, rowDual));
      await budget.yieldIfDue();
      if (modelStatus === unknown) break;
      if (modelStatus === iterationLimit) continue;
      this.value = colValue[this.oracle.nodes];
      this.weights = colValue;
      this.duals = rowDual.subarray(this.graph.left.length);
      return true;
    }
    return false;
  }

  private stepsOfRun(values: Float64Array, duals: Float64Array): number {
    const price = STEPS_PER_ITERATION;
    const size = values.length + duals.length;
    const nonZero = duals.reduce((count, dual) => count + +(Math.abs(dual) > 1e-9), 0);
    const fractions = values.reduce(
      (count, value) => count + +(Math.abs(value - Math.round(value)) > TOLERANCE),
      0,
    );
    const span = this.oracle.nodes / (this.graph.left.length * this.graph.points);
    const iteration =
      (price.fixed + price.size * size + price.dual * nonZero + price.fraction * fractions) *
      (1 + price.span * span);
    const iterations = Number(this.model.info.get("simplex_iteration_count"));
    return STEPS_PER_RUN.fixed + STEPS_PER_RUN.size * size + iterations * iteration;
  }

  /** Adds the heaviest clique of each interval in which it weighs more than `allowed`. */
  private separate(allowed: number): void {
    const { oracle } = this;
    oracle.weigh(this.weights);
    for (let interval = 0; interval < this.graph.left.length; interval++) {
      if (oracle.weightWithin(interval) > allowed + TOLERANCE)
        this.formulation.addClique(oracle.cliqueWithin(interval));
    }
  }

  private passNewRows(budget: Budget): void {
    const { columns, rows } = this.formulation;
    if (rows.length === this.rows) return;
    if (this.rows === 0) budget.spend(STEPS_PER_MODEL.fixed + STEPS_PER_MODEL.node * this.oracle.nodes);
    const starts = [0];
    const [indices, values]: number[][] = [[], []];
    for (const { head, parts } of rows.slice(this.rows)) {
      indices.push(head, ...parts);
      starts.push(values.push(1, ...parts.map(() => -1)));
    }
    const atLeastZero = (count: number): [Float64Array, Float64Array] => [
      new Float64Array(count),
      new Float64Array(count).fill(this.highs.infinity),
    ];
    if (columns > this.columns) this.model.addVars(...atLeastZero(columns - this.columns));
    const [lower, upper] = atLeastZero(rows.length - this.rows);
    this.model.addRows({
      lower,
      upper,
      matrix: {
        format: "csr",
        numRows: lower.length,
        numCols: columns,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    });
    budget.spend(1000 * lower.length);
    [this.columns, this.rows] = [columns, rows.length];
  }
}
