// A problem cut down to some of its points.

import type { Demands } from "../../problem/demands.ts";
import { Runs, Sets } from "../../problem/demands.ts";
import type { Interval, SpotLevels } from "../../problem/instance/instance.ts";
import { countBelow } from "../../problem/numbered/ranking.ts";
import type { LinePlans } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import { Spots } from "../../problem/spots.ts";

/** For each line, disjoint runs of points in order. */
export type Scope = readonly (readonly Interval[])[];

/** The parts of some runs that lie in some others. */
function overlaps(runs: readonly Interval[], others: readonly Interval[]): Interval[] {
  const ends = runs.map(([, to]) => to);
  return others.flatMap(([from, to]) => {
    const found: Interval[] = [];
    for (let run = countBelow(ends, from); run < runs.length && runs[run][0] <= to; run++)
      found.push([Math.max(from, runs[run][0]), Math.min(to, runs[run][1])]);
    return found;
  });
}

/** A test for whether the points `from` to `to` of a line lie in a scope. */
function holding(scope: Scope): (line: number, from: number, to?: number) => boolean {
  const ends = scope.map((runs) => runs.map(([, to]) => to));
  return (line, from, to = from) => (scope[line][countBelow(ends[line], to)]?.[0] ?? Infinity) <= from;
}

export function planWithin(plans: LinePlans, scope: Scope): LinePlans {
  const holds = holding(scope);
  return plans.map(({ point, colour }, line) => ({
    point: point.filter((at) => holds(line, at)),
    colour: colour.filter((_, entry) => holds(line, point[entry])),
  }));
}

/** The intervals or sets that lie wholly in a scope, or the spots that one of its points can serve. */
export function demandsWithin(demands: Demands, scope: Scope): Demands {
  const holds = holding(scope);
  const [least, greatest] = [scope[0]?.[0]?.[0], scope[0]?.at(-1)?.[1] ?? -1];
  const isInside = (point: number): boolean => point >= least && point <= greatest && holds(0, point);
  if (demands.noun === "set")
    return new Sets(demands.sets.filter((set) => set.length > 0 && set.every(isInside)));
  if (demands.noun === "interval") {
    const inside = (line: number, runs: readonly Interval[]): Interval[] =>
      runs.filter((run) => holds(line, ...run));
    return new Runs(
      demands.lines.map(({ name, intervals }, line) => ({ name, intervals: inside(line, intervals) })),
    );
  }
  const isServedInside = (spot: SpotLevels): boolean => {
    for (let at = 0; at < spot.points.length; at++)
      if (isInside(spot.points[at]) && spot.levels[at] >= demands.servingLevel(spot)) return true;
    return false;
  };
  return new Spots(demands.spots.filter(isServedInside), demands.reception);
}

/** Those demands, and the rules as they apply to the scope's points. */
export function problemWithin(problem: Problem, scope: Scope): Problem {
  const holds = holding(scope);
  const demands = demandsWithin(problem.demands, scope);
  const rules = problem.rules.map(({ coloured, fixed, allowed, apart, ...rule }) => ({
    ...rule,
    coloured: coloured?.map((runs, line) => overlaps(runs, scope[line])),
    fixed: fixed && planWithin(fixed, scope),
    allowed: allowed?.map((entries, line) => entries.filter(({ point }) => holds(line, point))),
    apart: apart?.map((groups, line) =>
      groups
        .map((group) => ({ ...group, points: group.points.filter((point) => holds(line, point)) }))
        .filter(({ points }) => points.length > 1),
    ),
  }));
  return { ...problem, demands, rules, current: undefined };
}
