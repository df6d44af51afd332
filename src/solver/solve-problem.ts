// From a problem to a plan and a lower bound that have both been checked.

import { colouredOnly, colourUses, type LinePlans } from "../problem/plan.ts";
import { fixedIn, linesToServe, type Problem } from "../problem/problem.ts";
import type { Bottleneck } from "../problem/result.ts";
import { judgeBound } from "../proof/bound.ts";
import { failuresOf } from "../proof/checker.ts";
import { formulasAdmit } from "../proof/formula-check.ts";
import { closeToCurrent } from "./closeness.ts";
import type { Run, Solution } from "./run.ts";
import { solveLines } from "./solve-lines.ts";
import { solveSets } from "./solve-sets.ts";

function ownFault(what: string): Error {
  return new Error(`cfcolour found ${what} that fails its own check. Please report this instance.`);
}

/** The bottleneck once it has been checked, without a certificate that is too costly to check. */
function checked(problem: Problem, { plans, lowerBound, bottleneck }: Solution): Bottleneck | undefined {
  const verdict = judgeBound(problem, { bottleneck, lowerBound });
  if (
    colourUses(plans).size < lowerBound ||
    (verdict !== "proven" && (verdict !== "unchecked" || !bottleneck))
  )
    throw ownFault("a lower bound");
  if (bottleneck && !formulasAdmit(problem, bottleneck, plans)) throw ownFault("a formula");
  if (verdict === "proven" || !bottleneck) return bottleneck;
  const { certificate: _, ...bare } = bottleneck;
  return { ...bare, by: "search" };
}

/** Throws unless a plan serves every demand and keeps every rule. */
export function requireValid(problem: Problem, plans: LinePlans): void {
  if (failuresOf(problem, plans).length > 0) throw ownFault("a colouring");
}

/** `earlier` is the bottleneck of the bound that the run takes as proven. The plan is for the caller to check. */
export async function solveProblem(problem: Problem, given: Run, earlier?: Bottleneck): Promise<Solution> {
  const { k, demands, current } = problem;
  const inUse = [current?.map(colouredOnly)].find(
    (plans) => plans && failuresOf(problem, plans).length === 0,
  );
  const run = { ...given, known: given.known ?? inUse };
  const found = await (demands.noun === "set" || fixedIn(problem)
    ? solveSets(problem, run)
    : solveLines(linesToServe(problem), k, run));
  const isAsGood = (plans?: LinePlans): boolean =>
    plans !== undefined && colourUses(plans).size <= colourUses(found.plans).size;
  const plans = current
    ? ([inUse, run.known].find(isAsGood) ?? (await closeToCurrent(problem, current, found.plans, run)))
    : found.plans;
  const solution = { ...found, plans, bottleneck: found.bottleneck ?? earlier };
  return { ...solution, bottleneck: checked(problem, solution) };
}
