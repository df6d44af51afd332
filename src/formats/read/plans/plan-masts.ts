// Which mast each row of a plan means. A spreadsheet rounds positions to ten digits and turns names such
// as 007 or 1-4 into numbers and dates, so the position decides, and the name only among masts that share it.

import { pointOf } from "../../../problem/geography/coverage.ts";
import type { Geography } from "../../../problem/geography/geography.ts";
import type { Mast } from "../../../problem/instance/instance.ts";
import { groupedBy } from "../../../problem/numbered/groups.ts";
import { countBelow, sortByValue } from "../../../problem/numbered/ranking.ts";
import { notice } from "../../../words/notice.ts";
import { withoutFormulas } from "../../write/plan-csv.ts";
import { rowError } from "../reader.ts";
import { decimalValue } from "../text/numbers.ts";

export interface PlanRow {
  readonly row: number;
  readonly name: string;
  /** As the instance spells it. Absent when the row names none. */
  readonly line?: string;
  /** NaN when the row gives none. */
  position: number;
  /** 0 for none. */
  colour: number;
}

/** A name as it comes back from a plan that we wrote. */
export function asWritten(name: string): string {
  return withoutFormulas(name).replace(/\r\n?/g, "\n").replaceAll("\ufeff", "").trim();
}

/** A name without what a spreadsheet or a typist may change: apostrophes, case, and leading zeros. */
export function loosely(name: string): string {
  const plain = name.normalize().replace(/['\s]/g, "").toLowerCase();
  return /^[+-]?\d+([.,]\d+)?$/.test(plain) ? String(decimalValue(plain)) : plain;
}

/** The first of some sorted positions that is a row's own, or the nearest that rounds to it, or −1. */
function firstAt(positions: Float64Array, { position }: PlanRow): number {
  const above = countBelow(positions, position);
  const distance = (mast: number): number => Math.abs((positions[mast] ?? Infinity) - position);
  const nearest = distance(above) <= distance(above - 1) ? above : above - 1;
  return distance(nearest) <= 1e-9 * Math.max(1, Math.abs(position))
    ? countBelow(positions, positions[nearest])
    : -1;
}

/** For each row the first mast of that name which no earlier row has, if one is left. */
function matchNames(
  masts: readonly Mast[],
  among: readonly number[],
  rows: readonly PlanRow[],
  keyOf: (name: string) => string,
): (number | undefined)[] {
  const named = groupedBy(among.toReversed(), (mast) => keyOf(asWritten(masts[mast].name ?? "")));
  return rows.map(({ name }) => named.get(keyOf(name))?.pop());
}

/** How a message names a position. */
type Called = (position: number) => string;

/** Tells apart the rows at one position, by the masts that stand `here`. With no `called`, a row may get −1. */
function matchAt(
  masts: readonly Mast[],
  here: readonly number[],
  rows: readonly PlanRow[],
  called?: Called,
): number[] {
  if (here.length === 1 && (called || rows.length === 1)) return rows.map(() => here[0]);
  const { position = 0 } = masts[here[0]];
  const exact = matchNames(masts, here, rows, String);
  const matched = exact.includes(undefined) ? matchNames(masts, here, rows, loosely) : exact;
  const taken = new Set(matched);
  // A name changed beyond recognition is known by its order, if every mast here has a row.
  const left = rows.length === here.length ? here.filter((mast) => !taken.has(mast)).reverse() : [];
  return rows.map(({ row, name }, index) => {
    const mast = matched[index] ?? left.pop();
    if (mast !== undefined || !called) return mast ?? -1;
    throw rowError(notice("noMastOfName", { row, count: here.length, place: called(position), name }));
  });
}

/** Rows without a position need a name that only one mast has, or a row for each mast of that name. */
function matchByName(masts: readonly Mast[], rows: readonly PlanRow[], mayStray: boolean): number[] {
  const exact = matchNames(masts, [...masts.keys()], rows, String);
  const isComplete = rows.length === masts.length && !exact.includes(undefined);
  if (isComplete && masts.every(({ position }) => position === undefined)) return exact as number[];
  const spelt = groupedBy(masts.keys(), (mast) => asWritten(masts[mast].name ?? ""));
  const named = groupedBy(masts.keys(), (mast) => loosely(masts[mast].name ?? ""));
  return rows.map(({ row, name }) => {
    const found = spelt.get(name) ?? named.get(loosely(name)) ?? [];
    if (found.length === 1 && name !== "") return found[0];
    if (found.length === 0 && mayStray) return -1;
    throw rowError(notice("nameOfSeveral", { row, name, count: found.length }));
  });
}

/** Gives each row that has no point yet the mast of its name that has no row, as a mast that has moved. */
export function matchMoved(masts: readonly Mast[], rows: readonly PlanRow[], points: Int32Array): Int32Array {
  const taken = new Set(points);
  const named = groupedBy(
    [...masts.keys()].filter((mast) => !taken.has(mast + 1)),
    (mast) => loosely(asWritten(masts[mast].name ?? "")),
  );
  for (const [name, entries] of groupedBy(
    [...rows.keys()].filter((entry) => points[entry] === 0),
    (entry) => loosely(rows[entry].name),
  )) {
    const found = named.get(name);
    if (name !== "" && entries.length === 1 && found?.length === 1) points[entries[0]] = found[0] + 1;
  }
  return points;
}

/**
 * The point of each row: its mast, counted from 1. Rows that nothing else tells apart take their masts in order.
 * A row that fits no mast is refused, or with `mayStray` gets 0.
 */
export function matchMasts(
  masts: readonly Mast[],
  rows: readonly PlanRow[],
  mayStray: boolean,
  called: Called = String,
): Int32Array {
  const positions = Float64Array.from(masts, ({ position }) => position ?? Infinity);
  const order = [...masts.keys()];
  sortByValue(order, positions);
  positions.sort();
  const mastsFrom = (first: number): number[] => {
    let after = first;
    while (positions[after] === positions[first]) after++;
    return order.slice(first, after);
  };
  const points = new Int32Array(rows.length);
  const isTaken = new Uint8Array(masts.length);
  const byPlace = groupedBy(rows.keys(), (entry) =>
    Number.isNaN(rows[entry].position) ? undefined : firstAt(positions, rows[entry]),
  );
  for (const [first, entries] of byPlace) {
    const here = entries.map((entry) => rows[entry]);
    if (first === -1 && mayStray) continue;
    if (first === -1)
      throw rowError(notice("noMastAtPosition", { row: here[0].row, position: here[0].position }));
    const found =
      first === undefined
        ? matchByName(masts, here, mayStray)
        : matchAt(masts, mastsFrom(first), here, mayStray ? undefined : called);
    for (const [index, mast] of found.entries()) {
      if (mast < 0) continue;
      if (isTaken[mast]) throw rowError(notice("mastListedTwice", { row: here[index].row }));
      isTaken[mast] = 1;
      points[entries[index]] = mast + 1;
    }
  }
  return points;
}

/**
 * `matchMasts` for the masts of sets, which all lines share. In a plan that names no lines a row may mean any mast, and
 * a junction may be listed on its own line or on each that it stands on.
 */
export function matchNetwork(geography: Geography, rows: readonly PlanRow[], mayStray: boolean): Int32Array {
  const [{ masts = [] }] = geography.lines;
  const points = new Int32Array(rows.length);
  const mastsOn = groupedBy(masts.keys(), (mast) => masts[mast].line);
  const tracks = new Map(geography.tracks.map((track) => [track.line, track]));
  const byLine = groupedBy(rows.keys(), (entry) => rows[entry].line);
  for (const [line, entries] of byLine) {
    const isAny = line === undefined && (byLine.size === 1 || !mastsOn.has(line));
    const own = isAny ? [...masts.keys()] : (mastsOn.get(line) ?? []);
    const places = new Map(own.map((mast) => [mast, masts[mast].position]));
    const track = line === undefined ? undefined : tracks.get(line);
    for (let order = 0; track && order < track.from.length; order++) {
      const mast = pointOf(track, order) - 1;
      if (!places.has(mast)) places.set(mast, track.at?.[order] ?? masts[mast].position);
    }
    const candidates = [...places.keys()];
    const found = matchMasts(
      candidates.map((mast) => ({ name: masts[mast].name, position: places.get(mast) })),
      entries.map((entry) => rows[entry]),
      mayStray,
    );
    for (const [order, entry] of entries.entries()) points[entry] = (candidates[found[order] - 1] ?? -1) + 1;
  }
  return points;
}
