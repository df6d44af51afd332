import type { Instance } from "./problem/instance/instance.ts";
import type { Result } from "./problem/result.ts";
import { HighsSource, type LoadHighs } from "./solver/intervals/lp/highs-source.ts";
import { type SolveOptions, solveWith } from "./solver/solve.ts";

export { withReach } from "./coverage/reach.ts";
export { readPlan } from "./formats/read/plans/plan.ts";
export { previewTable, type TablePreview } from "./formats/read/preview.ts";
export { readInstance } from "./formats/read/read.ts";
export type { ReadOptions } from "./formats/read/read-options.ts";
export { bottleneckCnf } from "./formats/write/dimacs.ts";
export { EXPORT_NAMES, EXPORTS, type Export, type ExportName } from "./formats/write/exports.ts";
export { sheetCsv } from "./formats/write/sheet-csv.ts";
export {
  colourCoOccurrenceGraph,
  coOccurrenceGraph,
  type PointNode,
} from "./intervals/co-occurrence-graph.ts";
export { type ConflictNode, conflictGraph } from "./intervals/conflict-graph.ts";
export type { Graph } from "./intervals/graph.ts";
export { type Part, partition } from "./intervals/partition.ts";
export { type Reduction, reduce } from "./intervals/reduction.ts";
export { type Represented, representatives } from "./intervals/representatives.ts";
export type { Coverage, CoverageSummary, Shortfall, Stretch, Track } from "./problem/geography/coverage.ts";
export type { Ground, Position, Route, Spot } from "./problem/geography/ground.ts";
export type { MeasureUnit, Unit } from "./problem/geography/units.ts";
export { InputError, type Place, SizeError } from "./problem/input-error.ts";
export type {
  Allowed,
  Apart,
  ColouredPoint,
  Instance,
  Interval,
  Line,
  Mast,
  PointSet,
  Sampling,
  SpotLevels,
} from "./problem/instance/instance.ts";
export type { BadRow, Gap, Reading, Remedy } from "./problem/instance/reading.ts";
export { validateInstance } from "./problem/instance/validation.ts";
export type * from "./problem/result.ts";
export type { AllowedViolation } from "./problem/rules/allowed.ts";
export type { ApartViolation } from "./problem/rules/apart.ts";
export type { ChannelsViolation } from "./problem/rules/channels.ts";
export type { UncolouredViolation } from "./problem/rules/colour-all.ts";
export type { FixedViolation } from "./problem/rules/fixed.ts";
export type { BoundViolation } from "./proof/bound.ts";
export type { IntervalViolation } from "./proof/check-intervals.ts";
export type { SetViolation } from "./proof/check-sets.ts";
export type { Drowned, SpotViolation } from "./proof/check-spots.ts";
export { checkColouring, type Failure } from "./proof/checker.ts";
export { type Plan, planInUse, type Verdict, type Violation, verify } from "./proof/verify.ts";
export type { Progress, SolveOptions } from "./solver/solve.ts";
export type { Notice } from "./words/notice.ts";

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
