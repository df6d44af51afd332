import type { Instance } from "./hypergraph/instance.ts";
import type { Result } from "./hypergraph/result.ts";
import { HighsSource, type LoadHighs } from "./solver/lp/highs-source.ts";
import { type SolveOptions, solveWith } from "./solver/solve.ts";

export { bottleneckCnf } from "./formats/dimacs.ts";
export { EXPORTS, type Export, type ExportName } from "./formats/exports.ts";
export { readPlan } from "./formats/plan.ts";
export { previewTable, type TablePreview } from "./formats/preview.ts";
export { type ReadOptions, readInstance } from "./formats/read.ts";
export { checkColouring, type IntervalViolation } from "./hypergraph/checker.ts";
export {
  colourCoOccurrenceGraph,
  coOccurrenceGraph,
  type PointNode,
} from "./hypergraph/co-occurrence-graph.ts";
export { type ConflictNode, conflictGraph } from "./hypergraph/conflict-graph.ts";
export type { Graph } from "./hypergraph/graph.ts";
export { InputError, type Place, SizeError } from "./hypergraph/input-error.ts";
export type { Gap, Instance, Interval, Line, Mast, Reading } from "./hypergraph/instance.ts";
export { type Part, partition } from "./hypergraph/partition.ts";
export { type Reduction, reduce } from "./hypergraph/reduction.ts";
export { type Represented, representatives } from "./hypergraph/representatives.ts";
export type * from "./hypergraph/result.ts";
export { validateInstance } from "./hypergraph/validation.ts";
export { type BoundViolation, type Plan, type Verdict, type Violation, verify } from "./hypergraph/verify.ts";
export type { Progress, SolveOptions } from "./solver/solve.ts";

const highs = new HighsSource(async () => {
  // The package's types describe its CommonJS build, whose default export TypeScript sees one level down.
  const { default: load } = (await import("highs")) as unknown as { default: LoadHighs };
  return load();
});

/**
 * Colours an instance with as few colours as the budget allows. The colouring has been checked, and
 * `status` is `optimal` only with a proven lower bound. Bad input rejects with an `InputError`.
 *
 * @example
 * const result = await solve({ intervals: [[1, 4], [1, 2]], k: 1 }, { method: "auto" });
 */
export function solve(instance: Instance, options?: SolveOptions): Promise<Result> {
  return solveWith(highs, instance, options);
}
