// Solves sets, and intervals with fixed points. Whatever is intervals once nothing is fixed goes to the interval
// engines first: with nothing fixed that is the answer, and otherwise a lower bound and a draft.

import { type Colours, colourCount } from "../problem/colours.ts";
import { InputError } from "../problem/input-error.ts";
import { type Instance, linesOf } from "../problem/instance.ts";
import type { Bottleneck } from "../problem/result.ts";
import { keepingFixed, setCount } from "../problem/set-system.ts";
import { notice } from "../words/notice.ts";
import { Bounds } from "./bounds.ts";
import { colouringOf, coloursFrom, numbersOf, palette } from "./listing.ts";
import type { Found, Run } from "./run.ts";
import { bottleneckOf, fixedBottleneck } from "./sets/bottleneck.ts";
import type { SetBound } from "./sets/bound.ts";
import { type Compiled, compileSets, WrittenOut } from "./sets/compile.ts";
import { doomedError } from "./sets/doomed.ts";
import { greedyColouring } from "./sets/greedy.ts";
import { tighten } from "./sets/methods.ts";
import { pruned } from "./sets/pruning.ts";
import { renamedTowards } from "./sets/renaming.ts";
import { runPlaces } from "./sets/run-order.ts";
import { Workshop } from "./sets/workshop.ts";
import { solveLines } from "./solve-lines.ts";
import { solveRuns } from "./solve-runs.ts";

/** With fixed points, the share of the budget that goes to the same intervals without them. */
const UNFIXED_SHARE = 1 / 3;

/** The system with a first valid colouring. Intervals keep a point for each colour that could be refuted. */
function prepare(instance: Instance, { known, maxMembers }: Run): [Compiled, Colours] {
  const lists = [instance.fixed, known];
  for (let keep = 2 * (instance.k ?? 1) + 8; ; keep *= 2) {
    const compiled = instance.sets
      ? compileSets(instance, lists)
      : new WrittenOut(instance, lists, keep).compile(maxMembers);
    const start = greedyColouring(compiled.system);
    if ("doomed" in start) throw doomedError(instance, compiled, start.doomed);
    if (instance.sets || colourCount(start) <= keep + 1) return [compiled, start];
  }
}

export async function solveSets(instance: Instance, run: Run): Promise<Found> {
  const lines = linesOf(instance);
  const [compiled, start] = prepare(instance, run);
  const { system, numbers } = compiled;
  const { fixed } = system;
  const places = instance.sets && runPlaces(system);
  if (places && !fixed) return solveRuns(instance, compiled, places, run);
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
  if (numbers.length > 0) adopt(numbers.length, fixedBottleneck(instance, compiled));
  if (run.known) bounds.offer(coloursFrom(numbersOf(lines, compiled, run.known), numbers));
  let hint: Colours | undefined;
  if (fixed && (places || !instance.sets)) {
    const { budget } = run;
    const report = (_: number, lower: number): void =>
      run.report(bounds.upper, Math.max(lower, bounds.lower));
    const unfixed: Run = { ...run, known: undefined, proven: 0, budget: budget.part(UNFIXED_SHARE), report };
    const found = await (places
      ? solveRuns(instance, compiled, places, unfixed)
      : solveLines(instance, unfixed));
    adopt(found.lowerBound, found.bottleneck);
    const renamed = renamedTowards(
      coloursFrom(numbersOf(lines, compiled, found.colouring)),
      fixed,
      numbers.length,
    );
    hint = keepingFixed(system, renamed);
  }
  if (setCount(system) > 0)
    await tighten(new Workshop(system, run.budget, run.random, !instance.sets), bounds, run.method, hint);
  const best = pruned(system, bounds.best);
  return {
    colouring: colouringOf(lines, compiled, best, palette(numbers, colourCount(best))),
    lowerBound: bounds.lower,
    bottleneck: bounds.reason ? bottleneckOf(instance, compiled, bounds.reason) : bottleneck,
  };
}
