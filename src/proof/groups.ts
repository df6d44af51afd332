// The intervals or sets that a lower bound rests on, whichever kind of proof it has.

import type { Instance, Interval, PointSet } from "../problem/instance/instance.ts";
import { distinctPoints } from "../problem/numbered/ranking.ts";
import { problemOf } from "../problem/problem.ts";
import type { Bottleneck, NestingStep } from "../problem/result.ts";
import { insideOf } from "./bottleneck.ts";
import { scopeOf } from "./channels/bottleneck.ts";
import { problemWithin } from "./channels/scope.ts";

/** An interval, or a set from its least point to its greatest. */
export interface Group {
  readonly line?: string;
  readonly from: number;
  readonly to: number;
  /** A set's points, in order. */
  readonly points?: readonly number[];
}

export function setGroup(set: PointSet): Group {
  const points = distinctPoints(set);
  return { from: points[0], to: points[points.length - 1], points };
}

/** For sets, a certificate's interval is a run of points, or of places in the bottleneck's `order`. */
function runGroup({ line, order, points }: Bottleneck, [from, to]: Interval): Group {
  if (order) return setGroup(order.slice(from - 1, to));
  return points ? setGroup(points.filter((point) => from <= point && point <= to)) : { line, from, to };
}

export function stepGroup(bottleneck: Bottleneck, { set, interval }: NestingStep): Group {
  return set ? setGroup(set) : runGroup(bottleneck, interval);
}

/** A search takes all that lies inside the bottleneck, or inside its step. */
function groupsUsed(instance: Instance, bottleneck: Bottleneck): Group[] {
  const ofRun = (interval: Interval): Group => runGroup(bottleneck, interval);
  if (bottleneck.by === "fixed") return [];
  if (bottleneck.withRules) {
    const problem = problemOf(instance);
    const inside = new Set(bottleneck.points);
    return Array.from(problemWithin(problem, scopeOf(problem, bottleneck)).demands, (demand) =>
      "set" in demand
        ? setGroup(demand.set.filter((point) => inside.has(point)))
        : { line: demand.line, from: demand.interval[0], to: demand.interval[1] },
    );
  }
  if (bottleneck.by === "lp") return bottleneck.certificate.intervals.map(ofRun);
  const searched = (from = 0, to = Infinity): Group[] => {
    const { sets, intervals } = insideOf(problemOf(instance), bottleneck);
    return sets?.map(setGroup) ?? intervals?.filter((run) => run[0] >= from && run[1] <= to).map(ofRun) ?? [];
  };
  if (bottleneck.by === "search") return searched();
  return bottleneck.certificate.steps.flatMap((step) =>
    step.refutation ? searched(...step.interval) : stepGroup(bottleneck, step),
  );
}

export function groupKey({ from, to, points }: Group): string {
  return points?.join() ?? `${from}-${to}`;
}

/** Each once. */
export function proofGroups(instance: Instance, bottleneck: Bottleneck): Group[] {
  return [...new Map(groupsUsed(instance, bottleneck).map((group) => [groupKey(group), group])).values()];
}
