import { reduce } from "../intervals/reduction.ts";
import { colourCount } from "../problem/colours.ts";
import { SizeError, wrongField } from "../problem/input-error.ts";
import { type Instance, linesOf } from "../problem/instance.ts";
import { DEFAULTS, type Options, parseOptions } from "../problem/options.ts";
import type { Result } from "../problem/result.ts";
import { validateInstance } from "../problem/validation.ts";
import { isRecord } from "../problem/values.ts";
import { judgeBound } from "../proof/bound.ts";
import { checkColouring } from "../proof/checker.ts";
import { Bounds } from "./bounds.ts";
import { Budget, STEPS_PER_EFFORT } from "./budget.ts";
import { bottleneckOf, colouringOf, coloursOf } from "./intervals/coordinates.ts";
import { greedyColouring } from "./intervals/greedy.ts";
import type { HighsSource } from "./intervals/lp/highs-source.ts";
import { tighten } from "./intervals/methods.ts";
import { pruned } from "./intervals/pruning.ts";
import { Random } from "./random.ts";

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
  const value = await tighten(graph, bounds, {
    method,
    budget,
    random: new Random(resumption?.round ?? 0),
    highs,
  });

  const best = pruned(graph, bounds.best);
  const colouring = colouringOf(lines, reduction, best);
  const [colours, lowerBound] = [colourCount(best), bounds.lower];
  const bottleneck = bounds.reason
    ? bottleneckOf(lines, reduction, bounds.reason)
    : resumption?.result.bottleneck;
  if (checkColouring(instance, colouring).length > 0 || colours < lowerBound) {
    throw new Error("cfcolour found a colouring that fails its own check. Please report this instance.");
  }
  if (!bottleneck || typeof judgeBound(instance, { bottleneck, lowerBound }) === "object") {
    throw new Error("cfcolour found a lower bound that fails its own check. Please report this instance.");
  }
  const lp = value !== undefined && { lp: { value } };
  const status = colours === lowerBound ? "optimal" : "feasible";
  return { status, k, colours, lowerBound, colouring, bottleneck, ...lp, ...input };
}
