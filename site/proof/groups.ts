// The intervals or sets that a lower bound rests on, whichever kind of proof it has.

import {
  type Instance,
  type Interval,
  type Line,
  linesOf,
  type PointSet,
} from "../../src/problem/instance.ts";
import { distinctPoints } from "../../src/problem/ranking.ts";
import type { Bottleneck, NestingStep } from "../../src/problem/result.ts";
import { insideOf } from "../../src/proof/bottleneck.ts";
import { figure, listed, pointName, stretchName } from "../words.ts";

/** In letters. Masts may be named by their whole address. */
const LONGEST_LIST = 140;

/** An interval, or a set from its least point to its greatest. */
export interface Group {
  readonly line?: string;
  readonly from: number;
  readonly to: number;
  /** A set's points, in order. */
  readonly points?: readonly number[];
}

/** Whether something of a result lies on this line. What names no line lies on the only one. */
export function liesOn(line: Line, thing: { readonly line?: string }): boolean {
  return thing.line === undefined || thing.line === line.name;
}

export function lineOf(instance: Instance, thing: { readonly line?: string }): Line {
  const lines = linesOf(instance);
  return lines.find((line) => liesOn(line, thing)) ?? lines[0];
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
  if (bottleneck.by === "lp") return bottleneck.certificate.intervals.map(ofRun);
  const searched = (from = 0, to = Infinity): Group[] => {
    const { sets, intervals } = insideOf(instance, bottleneck);
    return sets?.map(setGroup) ?? intervals?.filter((run) => run[0] >= from && run[1] <= to).map(ofRun) ?? [];
  };
  if (bottleneck.by === "search") return searched();
  return bottleneck.certificate.steps.flatMap((step) =>
    step.refutation ? searched(...step.interval) : stepGroup(bottleneck, step),
  );
}

export function keyOf({ from, to, points }: Group): string {
  return points?.join() ?? `${from}-${to}`;
}

/** Each once. */
export function proofGroups(instance: Instance, bottleneck: Bottleneck): Group[] {
  return [...new Map(groupsUsed(instance, bottleneck).map((group) => [keyOf(group), group])).values()];
}

/** "Ashby to Corfe", "points 1 to 4", "Ashby, Corfe and Deal" or "points 2, 5 and 9". */
export function groupName(line: Line, { from, to, points }: Group): string {
  if (!points || from === to) return stretchName(line, from, to);
  if (!line.masts) return `points ${listed(points, figure, 12)}`;
  const inFull = listed(points, (point) => pointName(line, point), 7);
  return inFull.length > LONGEST_LIST ? listed(points, (point) => pointName(line, point), 3) : inFull;
}
