// From a problem to a plan and a lower bound that have both been checked.

import { colouredOnly, colourUses, type LinePlans } from "../problem/plan.ts";
import {
  channelsIn,
  fixedIn,
  hasChannelRules,
  hasMargin,
  linesToServe,
  type Problem,
} from "../problem/problem.ts";
import type { Bottleneck, Unserved } from "../problem/result.ts";
import { judgeBound } from "../proof/bound.ts";
import { failuresOf } from "../proof/checker.ts";
import { formulasAdmit } from "../proof/formula-check.ts";
import { isOfDemand, unservedOf } from "../proof/unserved.ts";
import { closeToCurrent } from "./closeness.ts";
import type { Run, Solution } from "./run.ts";
import { ownFault } from "./run.ts";
import { solveChannels } from "./solve-channels.ts";
import { solveLines } from "./solve-lines.ts";
import { solveSets } from "./solve-sets.ts";

/** The solution, once the formula of each search behind its bound has admitted its plan. */
function admitted(problem: Problem, solution: Solution): Solution {
  const { bottleneck, plans } = solution;
  if (bottleneck && !formulasAdmit(problem, bottleneck, plans)) throw ownFault("a formula");
  return solution;
}

/** The bottleneck once it has been checked, without a certificate that is too costly to check. */
function checked(problem: Problem, { lowerBound, bottleneck }: Solution): Bottleneck | undefined {
  const verdict = judgeBound(problem, { bottleneck, lowerBound });
  if (verdict !== "proven" && (verdict !== "unchecked" || !bottleneck)) throw ownFault("a lower bound");
  if (verdict === "proven" || !bottleneck) return bottleneck;
  const { certificate: _, ...bare } = bottleneck;
  return { ...bare, by: "search" };
}

/**
 * What a plan leaves unserved, which only a list of channels excuses. Throws if it breaks a rule, or serves everything
 * with fewer colours than the bound.
 */
export function unservedIfSound(
  problem: Problem,
  plans: LinePlans,
  lowerBound: number,
): Unserved | undefined {
  const failures = failuresOf(problem, plans);
  if (!failures.every((failure) => isOfDemand(failure) && channelsIn(problem))) throw ownFault("a colouring");
  if (failures.length === 0 && colourUses(plans).size < lowerBound) throw ownFault("a lower bound");
  return unservedOf(problem, failures);
}

/** For a problem whose colours are interchangeable, unless they are fixed. */
async function solvePlain(problem: Problem, given: Run): Promise<Solution> {
  const { k, demands, current } = problem;
  const inUse = [current?.map(colouredOnly)].find(
    (plans) => plans && failuresOf(problem, plans).length === 0,
  );
  const run = { ...given, known: given.known ?? inUse };
  const found = await (demands.noun !== "interval" || fixedIn(problem)
    ? solveSets(problem, run)
    : solveLines(linesToServe(problem), k, run));
  if (!current) return found;
  const isAsGood = (plans?: LinePlans): boolean =>
    plans !== undefined && colourUses(plans).size <= colourUses(found.plans).size;
  const plans =
    [inUse, run.known].find(isAsGood) ?? (await closeToCurrent(problem, current, found.plans, run));
  return { ...found, plans };
}

/** `earlier` is the bottleneck of the bound that the run takes as proven. The plan is for the caller to check. */
export async function solveProblem(problem: Problem, run: Run, earlier?: Bottleneck): Promise<Solution> {
  const hasRules = hasChannelRules(problem) || hasMargin(problem);
  const found = await (hasRules
    ? solveChannels(problem, run, async (plain, own) => admitted(plain, await solvePlain(plain, own)))
    : solvePlain(problem, run));
  const solution = { ...found, bottleneck: found.bottleneck ?? earlier };
  // A bound that was found without the rules has been put to the plan that was found with it.
  if (!hasRules || solution.bottleneck?.withRules) admitted(problem, solution);
  return { ...solution, bottleneck: checked(problem, solution) };
}
