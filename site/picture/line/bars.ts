// The bars beneath the axis: a line's intervals, or the intervals or sets of a proof.

import type { Interval } from "../../../src/problem/instance/instance.ts";
import { distinctSorted } from "../../../src/problem/numbered/ranking.ts";
import { type Group, groupKey } from "../../../src/proof/groups.ts";
import { firstWhere } from "../numeric.ts";
import { packRows, type Rows } from "./rows.ts";

export interface Bars {
  /** The stops at the ends of each distinct bar, sorted. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** When the bars are a proof's: what each stands for. */
  readonly groups?: readonly Group[];
  readonly rows: Rows;
}

/** The stop of a point, or −1 if it has none. */
export type StopOf = (point: number) => number;

export function intervalBars(intervals: readonly Interval[], stopOf: StopOf, stops: number): Bars {
  const keys = distinctSorted(
    Float64Array.from(intervals, ([from, to]) => stopOf(from) * stops + stopOf(to)),
  );
  const first = Int32Array.from(keys, (key) => Math.floor(key / stops));
  const last = Int32Array.from(keys, (key) => key % stops);
  return { first, last, rows: packRows(first, last) };
}

/** The first and the last stop of a group. The first is −1 if some of it lies off the line. */
export function endsOf({ from, to, points = [from, to] }: Group, stopOf: StopOf): [number, number] {
  const stops = points.map(stopOf).sort((a, b) => a - b);
  return [stops[0], stops[stops.length - 1]];
}

export function groupBars(all: readonly Group[], stopOf: StopOf): Bars {
  const placed = all
    .map((group) => ({ group, ends: endsOf(group, stopOf) }))
    .filter(({ ends }) => ends[0] >= 0)
    .sort((a, b) => a.ends[0] - b.ends[0] || a.ends[1] - b.ends[1]);
  const [first, last] = [0, 1].map((end) => Int32Array.from(placed, ({ ends }) => ends[end]));
  return { first, last, groups: placed.map(({ group }) => group), rows: packRows(first, last) };
}

/** The bar of a group, or −1 if it has none. */
export function barOf({ first, last, groups }: Bars, group: Group, stopOf: StopOf): number {
  const [from, to] = endsOf(group, stopOf);
  let bar = firstWhere(0, first.length, (at) => (first[at] - from || last[at] - to) >= 0);
  while (groups && first[bar] === from && groupKey(groups[bar]) !== groupKey(group)) bar++;
  return first[bar] === from && last[bar] === to ? bar : -1;
}
