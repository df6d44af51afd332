// Solves sets, and intervals with fixed points. Whatever is intervals once nothing is fixed goes to the interval
// engines first: with nothing fixed that is the answer, and otherwise a lower bound and a draft.

import { tooLarge } from "../intervals/written-out.ts";
import { InputError } from "../problem/input-error.ts";
import { type Colours, colourCount, palette } from "../problem/numbered/colours.ts";
import { keepingFixed, setCount } from "../problem/numbered/set-system.ts";
import { fixedIn, linesToServe, type Problem } from "../problem/problem.ts";
import type { Bottleneck, NestingStep } from "../problem/result.ts";
import { notice } from "../words/notice.ts";
import { bottleneckAt, fixedBottleneck } from "./bottleneck.ts";
import { Bounds } from "./bounds.ts";
import { coloursFrom, plansFrom } from "./listing.ts";
import type { Run, Solution } from "./run.ts";
import { prunedOnSets } from "./sets/colouring/pruning.ts";
import { renamedTowards } from "./sets/colouring/renaming.ts";
import { SetContext } from "./sets/context.ts";
import { tightenSets } from "./sets/methods.ts";
import type { SetBound } from "./sets/proving/bound.ts";
import { type Compiled, compileSets } from "./sets/system/compile.ts";
import { firstColouring } from "./sets/system/first-colouring.ts";
import { runPlaces } from "./sets/system/run-order.ts";
import { solveLines } from "./solve-lines.ts";
import { solveRuns } from "./solve-runs.ts";

/** With fixed points, the share of the budget that goes to the same intervals without them. */
const UNFIXED_SHARE = 1 / 3;

/** Intervals keep a point for each colour that could be refuted, so they come with a first valid colouring. */
function prepare(problem: Problem, run: Run): [Compiled, Colours?] {
  for (let keep = 2 * problem.k + 8; ; keep *= 2) {
    const compiled = compileSets(problem, [run.known], keep, run.maxMembers);
    if (!compiled.system) throw tooLarge(run.maxMembers);
    if (problem.demands.noun !== "interval") return [compiled];
    const start = firstColouring(problem, compiled, run);
    if (colourCount(start) <= keep + 1) return [compiled, start];
  }
}

/**
 * The bottleneck of intervals that were solved with nothing fixed. A certificate from search is checked on a formula
 * that has the fixed points in its window, which this one's did not. As a nesting step it is checked without them.
 */
function despiteFixed(problem: Problem, { bottleneck, lowerBound }: Solution): Bottleneck | undefined {
  if (bottleneck?.by !== "search" || !bottleneck.certificate) return bottleneck;
  const { from, to, certificate: refutation } = bottleneck;
  if (!fixedIn(problem)?.some(({ point }) => point.some((at) => from <= at && at <= to))) return bottleneck;
  const step: NestingStep = { interval: [from, to], colours: lowerBound, uses: [], refutation };
  return { ...bottleneck, by: "nesting", certificate: { steps: [step] } };
}

export async function solveSets(problem: Problem, run: Run): Promise<Solution> {
  const { demands } = problem;
  const isLine = demands.noun === "interval";
  const [compiled, coloured] = prepare(problem, run);
  const { system, numbers } = compiled;
  const { fixed } = system;
  const places = isLine ? undefined : runPlaces(system);
  if (places && !fixed) return solveRuns(demands, compiled, places, run);
  const start = coloured ?? firstColouring(problem, compiled, run);
  if (run.method === "lp") {
    throw new InputError(notice("lpNeedsIntervals", { hasFixed: fixed !== undefined }), { field: "method" });
  }

  const bounds = new Bounds<SetBound>(start, ({ upper, lower }) => run.report(upper, lower));
  let bottleneck: Bottleneck | undefined;
  const adopt = (lowerBound: number, reason: Bottleneck | undefined): void => {
    if (lowerBound <= bounds.lower) return;
    [bounds.lower, bottleneck] = [lowerBound, reason];
    run.report(bounds.upper, lowerBound);
  };
  adopt(run.proven, undefined);
  if (numbers.length > 0) adopt(numbers.length, fixedBottleneck(problem));
  if (run.known) bounds.offer(coloursFrom(compiled, run.known, numbers));
  let hint: Colours | undefined;
  if (fixed && (places || isLine)) {
    const { budget } = run;
    const report = (_: number, lower: number): void =>
      run.report(bounds.upper, Math.max(lower, bounds.lower));
    const unfixed: Run = { ...run, known: undefined, proven: 0, budget: budget.part(UNFIXED_SHARE), report };
    const found = await (places
      ? solveRuns(demands, compiled, places, unfixed)
      : solveLines(linesToServe(problem), problem.k, unfixed));
    adopt(found.lowerBound, isLine ? despiteFixed(problem, found) : found.bottleneck);
    const renamed = renamedTowards(coloursFrom(compiled, found.plans), fixed, numbers.length);
    hint = keepingFixed(system, renamed);
  }
  if (setCount(system) > 0)
    await tightenSets(new SetContext(system, run.budget, run.random, isLine), bounds, run.method, hint);
  const best = prunedOnSets(system, bounds.best);
  return {
    plans: plansFrom(compiled, best, palette(numbers, colourCount(best))),
    lowerBound: bounds.lower,
    bottleneck: bounds.reason
      ? bottleneckAt(demands, compiled, bounds.reason.points, bounds.reason.proof)
      : bottleneck,
  };
}
