import { coverageOf } from "../coverage/report.ts";
import { MAX_WRITTEN_OUT } from "../intervals/written-out.ts";
import { Geography } from "../problem/geography/geography.ts";
import { wrongField } from "../problem/input-error.ts";
import type { Instance } from "../problem/instance/instance.ts";
import { overridden, validateInstance } from "../problem/instance/validation.ts";
import { DEFAULTS, type Options, parseOptions } from "../problem/options.ts";
import { colourUses } from "../problem/plan.ts";
import { channelsIn, type Problem, problemOf } from "../problem/problem.ts";
import { numbersInUse, readingAfter } from "../problem/reading-after.ts";
import type { Result } from "../problem/result.ts";
import { statusOf } from "../problem/status.ts";
import { isRecord } from "../problem/values.ts";
import { shown } from "../words/quoting.ts";
import { Budget, STEPS_PER_EFFORT } from "./budget.ts";
import { changesBetween } from "./closeness.ts";
import type { Engines } from "./engines.ts";
import type { HighsSource } from "./intervals/lp/highs-source.ts";
import { Random } from "./random.ts";
import type { Run, Solution } from "./run.ts";
import { solveProblem, unservedIfSound } from "./solve-problem.ts";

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

/** Throws an `InputError` for options that are not in the table, and are wrong. */
function validateOwnOptions({ onProgress, onTurn, signal, maxMembers = 0 }: SolveOptions): void {
  for (const [name, listener] of Object.entries({ onProgress, onTurn }))
    if (listener !== undefined && typeof listener !== "function")
      throw wrongField(name, "a function", listener);
  if (signal !== undefined && typeof signal?.aborted !== "boolean")
    throw wrongField("signal", "an AbortSignal", signal);
  if (typeof maxMembers !== "number" || !(maxMembers >= 0))
    throw wrongField("maxMembers", "a number", maxMembers);
}

/** The colouring is checked as it is listed, so that what is checked is what leaves. */
function resultOf(
  problem: Problem,
  geography: Geography,
  { plans, lowerBound, bottleneck, fewestChanges, lpValue }: Solution,
  echoed: Pick<Result, "colourAll">,
): Result {
  const colouring = geography.colouringOf(plans);
  const unserved = unservedIfSound(problem, geography.plansOf(colouring), lowerBound);
  const channels = channelsIn(problem);
  const reception = problem.demands.noun === "spot" ? problem.demands.reception : {};
  const figures = {
    ...(problem.minimise === "changes" && { minimise: problem.minimise }),
    colours: colourUses(plans).size,
    lowerBound,
    ...(problem.current && { changes: changesBetween(problem.current, plans) }),
    ...(fewestChanges && { fewestChanges }),
    ...(unserved && { unserved }),
  };
  return {
    status: statusOf(figures),
    k: problem.k,
    ...echoed,
    ...(channels && { channels }),
    ...Object.fromEntries(Object.entries(reception).filter(([, value]) => value !== undefined)),
    ...figures,
    colouring,
    ...(bottleneck && { bottleneck: geography.withMasts(bottleneck) }),
    ...(lpValue !== undefined && { lp: { value: lpValue } }),
  };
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
  validateOwnOptions(options);
  const { method = DEFAULTS.method, effort = DEFAULTS.effort, ...asked } = parseOptions(table);
  const instance = validateInstance(overridden(given, asked));
  const [problem, geography] = [problemOf(instance), new Geography(instance)];
  let bracket: Omit<Progress, "effortSpent"> | undefined = resumption && {
    colours: resumption.result.colours,
    lowerBound: resumption.result.lowerBound,
  };
  const tell = (listener?: (progress: Progress) => void): void =>
    bracket && listener?.({ ...bracket, effortSpent: budget.spent / STEPS_PER_EFFORT });
  const budget = new Budget(effort * STEPS_PER_EFFORT, signal, () => tell(onTurn), engines);
  const run: Run = {
    method,
    budget,
    highs,
    maxMembers: Math.min(maxMembers, MAX_WRITTEN_OUT),
    random: new Random(resumption?.round ?? 0),
    known: resumption && geography.plansOf(resumption.result.colouring),
    proven: resumption?.result.lowerBound ?? 0,
    report(colours, lowerBound) {
      if (colours === bracket?.colours && lowerBound === bracket.lowerBound) return;
      bracket = { colours, lowerBound };
      tell(onProgress);
    },
    isRadio: geography.receivers !== undefined,
    nameOf(line, point) {
      const name = geography.lines[line].masts?.[point - 1].name;
      return name === undefined ? String(point) : shown(name);
    },
  };
  const quickRun = (): Run => ({
    ...run,
    method: method === "lp" ? "auto" : method,
    budget: new Budget(Math.min(effort, QUICK_EFFORT) * STEPS_PER_EFFORT, signal),
    random: new Random(0),
    known: undefined,
    proven: 0,
    report: () => undefined,
  });
  const echoed = { ...((instance.colourAll || given.colourAll) && { colourAll: instance.colourAll }) };
  // With no `await` here, the objects of a resumed result are free for the collector while the solve runs.
  return solveProblem(problem, run, resumption?.result.bottleneck).then(async (solution) => {
    const coverage = await coverageOf(problem, geography, solution, (inner) =>
      solveProblem(inner, quickRun()),
    );
    const result = resultOf(problem, geography, solution, echoed);
    const facts = { ...coverage, colours: result.colours, numbersInUse: numbersInUse(instance) };
    const input = instance.input && readingAfter(instance.input, facts);
    return {
      ...result,
      ...(input && { input }),
      ...(coverage && { coverage }),
    };
  });
}
