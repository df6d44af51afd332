import { withCoverage } from "../coverage/report.ts";
import { wrongField } from "../problem/input-error.ts";
import { type ColouredPoint, type Instance, linesOf } from "../problem/instance.ts";
import { DEFAULTS, type Options, parseOptions } from "../problem/options.ts";
import { planByLine } from "../problem/plan.ts";
import type { Bottleneck, Result } from "../problem/result.ts";
import { overridden, validateInstance } from "../problem/validation.ts";
import { isRecord } from "../problem/values.ts";
import { judgeBound } from "../proof/bound.ts";
import { checkColouring } from "../proof/checker.ts";
import { Budget, STEPS_PER_EFFORT } from "./budget.ts";
import { changesBetween, closeToCurrent } from "./closeness.ts";
import type { Engines } from "./engines.ts";
import type { HighsSource } from "./intervals/lp/highs-source.ts";
import { distinctColours, entryOf } from "./listing.ts";
import { Random } from "./random.ts";
import type { Run } from "./run.ts";
import { MAX_WRITTEN_OUT } from "./sets/compile.ts";
import { solveLines } from "./solve-lines.ts";
import { solveSets } from "./solve-sets.ts";

/** The most effort for a side question about coverage. */
const QUICK_EFFORT = 0.02;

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
  /** Called about every tenth of a second of work, just before the solver lets the event loop turn. */
  readonly onTurn?: (progress: Progress) => void;
  /** When it fires, the solve ends with its best result so far. */
  readonly signal?: AbortSignal;
  /** Intervals are written out as sets for `fixed` and `current`. This bounds the sum of their sizes. */
  readonly maxMembers?: number;
}

/** Where a solve takes up earlier work. */
export interface Resumption {
  /** A result of this solver for the same instance and k. Its lower bound is trusted. */
  readonly result: Result;
  /** 1 for the first resumption, then 2, and so on. Each round searches differently. */
  readonly round: number;
}

/** The plan in use as a result lists it, if it is valid. */
function validCurrent(instance: Instance): ColouredPoint[] | undefined {
  if (!instance.current) return undefined;
  const lines = linesOf(instance);
  const colouring = planByLine(lines, instance.current, "current")
    .flatMap(({ point, colour }, line) =>
      Array.from(point, (at, entry) => entryOf(lines[line], at, colour[entry])),
    )
    .filter(({ colour }) => colour > 0);
  return checkColouring(instance, colouring).length === 0 ? colouring : undefined;
}

/** The bottleneck once it has been checked, without a certificate that is too costly to check. */
function checked(instance: Instance, lowerBound: number, bottleneck?: Bottleneck): Bottleneck | undefined {
  const verdict = judgeBound(instance, { bottleneck, lowerBound });
  if (verdict === "proven") return bottleneck;
  if (verdict !== "unchecked" || !bottleneck) {
    throw new Error("cfcolour found a lower bound that fails its own check. Please report this instance.");
  }
  const { certificate: _, ...bare } = bottleneck;
  return { ...bare, by: "search" };
}

/** The library's `solve`, given a source of HiGHS. A resumed solve is never worse than where it starts. */
export async function solveWith(
  highs: HighsSource,
  given: Instance,
  options: SolveOptions = {},
  resumption?: Resumption,
  engines?: Engines,
): Promise<Result> {
  if (!isRecord(options as unknown)) throw wrongField("options", "an object", options);
  const { onProgress, onTurn, signal, maxMembers = MAX_WRITTEN_OUT, ...table } = options;
  for (const [name, listener] of Object.entries({ onProgress, onTurn }))
    if (listener !== undefined && typeof listener !== "function")
      throw wrongField(name, "a function", listener);
  if (signal !== undefined && typeof signal?.aborted !== "boolean")
    throw wrongField("signal", "an AbortSignal", signal);
  if (typeof maxMembers !== "number" || !(maxMembers >= 0))
    throw wrongField("maxMembers", "a number", maxMembers);
  const { method = DEFAULTS.method, effort = DEFAULTS.effort, ...asked } = parseOptions(table);
  const instance = validateInstance(overridden(given, asked));
  const { k = DEFAULTS.k, colourAll, fixed, current, input } = instance;
  let bracket: Omit<Progress, "effortSpent"> | undefined = resumption && {
    colours: resumption.result.colours,
    lowerBound: resumption.result.lowerBound,
  };
  const tell = (listener?: (progress: Progress) => void): void =>
    bracket && listener?.({ ...bracket, effortSpent: budget.spent / STEPS_PER_EFFORT });
  const budget = new Budget(effort * STEPS_PER_EFFORT, signal, () => tell(onTurn), engines);
  const inUse = validCurrent(instance);
  const run: Run = {
    method,
    budget,
    highs,
    maxMembers: Math.min(maxMembers, MAX_WRITTEN_OUT),
    random: new Random(resumption?.round ?? 0),
    known: resumption?.result.colouring ?? inUse,
    proven: resumption?.result.lowerBound ?? 0,
    report(colours, lowerBound) {
      if (colours === bracket?.colours && lowerBound === bracket.lowerBound) return;
      bracket = { colours, lowerBound };
      tell(onProgress);
    },
  };
  const found = await (instance.sets || fixed?.length ? solveSets : solveLines)(instance, run);

  const { lowerBound, lpValue } = found;
  const kept =
    current &&
    [inUse, run.known].find((plan) => plan && distinctColours(plan) <= distinctColours(found.colouring));
  const colouring =
    kept ?? (current ? await closeToCurrent(instance, found.colouring, run) : found.colouring);
  const colours = distinctColours(colouring);
  if (checkColouring(instance, colouring).length > 0 || colours < lowerBound) {
    throw new Error("cfcolour found a colouring that fails its own check. Please report this instance.");
  }
  const bottleneck = checked(instance, lowerBound, found.bottleneck ?? resumption?.result.bottleneck);
  const result: Result = {
    status: colours === lowerBound ? "optimal" : "feasible",
    k,
    ...((colourAll || given.colourAll) && { colourAll }),
    colours,
    lowerBound,
    ...(current && { changes: changesBetween(instance, current, colouring) }),
    colouring,
    ...(bottleneck && { bottleneck }),
    ...(lpValue !== undefined && { lp: { value: lpValue } }),
    ...(input && { input }),
  };
  const quick = {
    method: method === "lp" ? "auto" : method,
    effort: Math.min(effort, QUICK_EFFORT),
    signal,
    maxMembers,
  } as const;
  return withCoverage(instance, result, (inner) => solveWith(highs, inner, quick));
}
