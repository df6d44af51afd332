// The search and the check of its certificate share one formula. If that ruled out too much, both would agree on a
// bound that is too high. So before a solve answers, its own colouring is put to the same formula, with the same
// naming of colours, at its own number of colours. The formula must admit it.

import { colourAt, colourUses, type LinePlans } from "../problem/plan.ts";
import type { Problem } from "../problem/problem.ts";
import type { Bottleneck, SearchCertificate } from "../problem/result.ts";
import { type Inside, insideOf, insideWindow } from "./bottleneck.ts";
import { channelFormulaAdmits, scopeOf } from "./channels/bottleneck.ts";
import { demandsWithin } from "./channels/scope.ts";
import { failuresOf } from "./checker.ts";
import { Evaluation, MOST_STATED } from "./evaluation.ts";
import { encode, type Family, type Naming } from "./formula.ts";
import { formulaOn, pointsThatMatter } from "./numbering.ts";
import { unlessTooCostly } from "./propagation.ts";
import { eachFails, isOfDemand } from "./unserved.ts";

/** The colours 1..`count` for a family's points, renamed as `Naming` says that any colouring can be. */
function renamed(
  family: Family,
  numbers: readonly number[],
  count: number,
  { order, around }: Naming,
): number[] {
  const names = new Map([[0, 0]]);
  for (const [point, colour] of family.fixed?.entries() ?? [])
    if (colour > 0) names.set(numbers[point], colour);
  let next = names.size;
  if (around !== undefined && next === 1) {
    const member = new Set(family.pointsOf(around));
    const heard = order.filter((point) => member.has(point)).map((point) => numbers[point]);
    const unique = heard.filter(
      (number) => number > 0 && heard.indexOf(number) === heard.lastIndexOf(number),
    );
    const demand = Math.min(family.k, member.size);
    for (const [index, number] of unique.slice(0, demand).entries())
      names.set(number, count - demand + index + 1);
  }
  for (const point of order) if (!names.has(numbers[point])) names.set(numbers[point], next++);
  return numbers.map((number) => names.get(number) ?? 0);
}

/** Whether the formula for `count` colours holds for a colouring, whose colours may have any numbers. */
export function satisfies(
  family: Family,
  numbers: readonly number[],
  count: number,
  naming: Naming,
): boolean {
  const evaluation = new Evaluation(renamed(family, numbers, count, naming), count);
  encode(evaluation, family, count, naming);
  return evaluation.isSatisfied;
}

/** What each search behind a bound was about, with its certificate if it left one. */
function searchesOf(problem: Problem, bottleneck: Bottleneck): [Inside, SearchCertificate | undefined][] {
  if (bottleneck.by === "search") return [[insideOf(problem, bottleneck), bottleneck.certificate]];
  const steps = bottleneck.by === "nesting" ? bottleneck.certificate.steps : [];
  const searched = steps.filter(({ refutation }) => refutation);
  if (searched.length === 0) return [];
  const inside = insideOf(problem, bottleneck);
  return searched.map(({ interval, refutation }) => [insideWindow(inside, interval), refutation]);
}

/** Whether the formula of every search behind a bottleneck admits a plan, on the demands that it serves. */
export function formulasAdmit(problem: Problem, bottleneck: Bottleneck, plans: LinePlans): boolean {
  if (bottleneck.withRules) {
    const inside = demandsWithin(problem.demands, scopeOf(problem, bottleneck));
    const fails = eachFails(inside, failuresOf({ ...problem, demands: inside }, plans).filter(isOfDemand));
    const demands = inside.filter(() => !fails.next().value);
    return unlessTooCostly(() => channelFormulaAdmits({ ...problem, demands }, bottleneck, plans)) ?? true;
  }
  const { from, to, order: places } = bottleneck;
  const count = colourUses(plans).size;
  return searchesOf(problem, bottleneck).every(([inside, certificate]) => {
    const plan = plans[inside.line];
    // The plan may colour points of intervals that the search could do without.
    const coloured = inside.sets || places ? [] : plan.point.filter((point) => from <= point && point <= to);
    const others = places?.map((_, place) => place + 1) ?? coloured;
    const order = [
      ...new Set([...(certificate?.order ?? []), ...pointsThatMatter(inside, count), ...others]),
    ];
    const { family, naming, points } = formulaOn(inside, order, certificate?.around ?? 0);
    if (family.size * count > MOST_STATED) return true;
    const numbers = points.map((point) => colourAt(plan, places ? places[point - 1] : point));
    return satisfies(family, numbers, count, naming);
  });
}
