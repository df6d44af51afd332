import { checkColouring } from "../hypergraph/checker.ts";
import { colourCount } from "../hypergraph/hypergraph.ts";
import { SizeError, wrongField } from "../hypergraph/input-error.ts";
import { type Instance, linesOf } from "../hypergraph/instance.ts";
import { reduce } from "../hypergraph/reduction.ts";
import type { Result } from "../hypergraph/result.ts";
import { isRecord, validateInstance } from "../hypergraph/validation.ts";
import { certificateFault } from "../hypergraph/verify.ts";
import { DEFAULTS, type Options, parseOptions } from "../options.ts";
import { closeGap } from "./auto/auto.ts";
import { Workshop } from "./auto/workshop.ts";
import { Bounds } from "./bounds.ts";
import { Budget, STEPS_PER_EFFORT } from "./budget.ts";
import { bottleneckOf, colouringOf, coloursOf } from "./coordinates.ts";
import { greedyColouring } from "./greedy.ts";
import type { HighsSource } from "./lp/highs-source.ts";
import { Pipeline } from "./lp/pipeline.ts";
import { nestingBound } from "./nesting.ts";
import { pruned } from "./pruning.ts";
import { Random } from "./random.ts";

/** The nesting bound has an allowance of its own, so that even a solve with no effort has a useful bound. */
const NESTING_STEPS = 1e9;

/** The most that k times the points and intervals may be. The work that no budget limits grows with it. */
const MAX_VOLUME = 1e10;

/** The bounds at one moment of a solve. */
export interface Progress {
  readonly colours: number;
  readonly lowerBound: number;
  /** Work so far, in units of effort. */
  readonly effortSpent: number;
}

export interface SolveOptions extends Options<"solve"> {
  /** Called with the first bounds, and whenever one improves. */
  readonly onProgress?: (progress: Progress) => void;
  /** When it fires, the solve ends with its best result so far. */
  readonly signal?: AbortSignal;
}

/** Where a solve takes up earlier work. */
export interface Resumption {
  /** A result of this solver for the same instance and k. Its lower bound is trusted. */
  readonly result: Result;
  /** 1 for the first resumption, then 2, and so on. Each round searches differently. */
  readonly round: number;
}

/** The library's `solve`, given a source of HiGHS. A resumed solve is never worse than where it starts. */
export async function solveWith(
  highs: HighsSource,
  given: Instance,
  options: SolveOptions = {},
  resumption?: Resumption,
): Promise<Result> {
  if (!isRecord(options as unknown)) throw wrongField("options", "an object", options);
  const { onProgress, signal, ...table } = options;
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw wrongField("onProgress", "a function", onProgress);
  if (signal !== undefined && typeof signal?.aborted !== "boolean")
    throw wrongField("signal", "an AbortSignal", signal);
  const { k: wanted, method = DEFAULTS.method, effort = DEFAULTS.effort } = parseOptions(table);
  const k = wanted ?? validateInstance(given).k ?? DEFAULTS.k;
  const instance = wanted === undefined ? given : validateInstance(isRecord(given) ? { ...given, k } : given);
  const lines = linesOf(instance);
  const reduction = reduce(instance);
  const { graph } = reduction;
  const input = instance.input && { input: instance.input };
  if (graph.points === 0) {
    const lp = method === "lp" && { lp: { value: 0 } };
    return { status: "optimal", k, colours: 0, lowerBound: 0, colouring: [], ...lp, ...input };
  }

  if (graph.k * (graph.points + graph.left.length) > MAX_VOLUME) {
    const size = `${graph.points} points that matter and ${graph.left.length} intervals`;
    throw new SizeError(`k = ${k} is too large for ${size}. Lower k, or split the instance.`, { field: "k" });
  }

  const budget = new Budget(effort * STEPS_PER_EFFORT, signal);
  const start = resumption
    ? coloursOf(lines, reduction, resumption.result.colouring)
    : greedyColouring(graph);
  const bounds = new Bounds(start, ({ upper, lower }) =>
    onProgress?.({ colours: upper, lowerBound: lower, effortSpent: budget.spent / STEPS_PER_EFFORT }),
  );
  bounds.lower = resumption?.result.lowerBound ?? 0;
  const pipeline = method === "lp" ? new Pipeline(highs, graph, bounds, budget) : undefined;
  await pipeline?.relax();
  bounds.raise(nestingBound(graph, bounds.upper, new Budget(NESTING_STEPS)));
  await pipeline?.round();
  if (method === "auto") {
    await closeGap(new Workshop(graph, budget, new Random(resumption?.round ?? 0), highs), bounds);
  }

  const best = pruned(graph, bounds.best);
  const colouring = colouringOf(lines, reduction, best);
  const [colours, lowerBound] = [colourCount(best), bounds.lower];
  const bottleneck = bounds.reason
    ? bottleneckOf(lines, reduction, bounds.reason)
    : resumption?.result.bottleneck;
  if (checkColouring(instance, colouring).length > 0 || colours < lowerBound) {
    throw new Error("cfcolour found a colouring that fails its own check. Please report this instance.");
  }
  if (!bottleneck || (bottleneck.by !== "search" && certificateFault(instance, bottleneck, lowerBound))) {
    throw new Error("cfcolour found a lower bound that fails its own check. Please report this instance.");
  }
  const lp = pipeline && { lp: { value: pipeline.value } };
  const status = colours === lowerBound ? "optimal" : "feasible";
  return { status, k, colours, lowerBound, colouring, bottleneck, ...lp, ...input };
}
