// Which mast each row of a plan means. A spreadsheet rounds positions to ten digits and turns names such
// as 007 or 1-4 into numbers and dates, so the position decides, and the name only among masts that share it.

import { pointOf } from "../../../problem/geography/coverage.ts";
import type { Geography } from "../../../problem/geography/geography.ts";
import type { Mast } from "../../../problem/instance/instance.ts";
import { countBelow } from "../../../problem/numbered/ranking.ts";
import { notice } from "../../../words/notice.ts";
import { inert } from "../../write/plan-csv.ts";
import { rowError } from "../reader.ts";

export interface PlanRow {
  readonly row: number;
  readonly name: string;
  /** As the instance spells it. Absent when the row names none. */
  readonly line?: string;
  /** NaN when the row gives none. */
  readonly position: number;
}

/** A name as it comes back from a plan that we wrote. */
export function asWritten(name: string): string {
  return inert(name).replace(/\r\n?/g, "\n").replaceAll("\ufeff", "").trim();
}

/** A name without what a spreadsheet or a typist may change: apostrophes, case, and leading zeros. */
export function loosely(name: string): string {
  const plain = name.normalize().replace(/['\s]/g, "").toLowerCase();
  return /^[+-]?\d+([.,]\d+)?$/.test(plain) ? String(Number(plain.replace(",", "."))) : plain;
}

function grouped<Key>(items: Iterable<number>, keyOf: (item: number) => Key): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The first mast at a row's position, or at the nearest one that rounds to it. */
function firstAt(positions: Float64Array, { row, position }: PlanRow): number {
  const above = countBelow(positions, position);
  const distance = (mast: number): number => Math.abs((positions[mast] ?? Infinity) - position);
  const nearest = distance(above) <= distance(above - 1) ? above : above - 1;
  if (distance(nearest) <= 1e-9 * Math.max(1, Math.abs(position)))
    return countBelow(positions, positions[nearest]);
  throw rowError(notice("noMastAtPosition", { row, position }));
}

/** For each row the first mast of that name which no earlier row has, if one is left. */
function matchNames(
  masts: readonly Mast[],
  among: readonly number[],
  rows: readonly PlanRow[],
  keyOf: (name: string) => string,
): (number | undefined)[] {
  const named = grouped(among.toReversed(), (mast) => keyOf(asWritten(masts[mast].name ?? "")));
  return rows.map(({ name }) => named.get(keyOf(name))?.pop());
}

/** How a message names a position. */
type Called = (position: number) => string;

/** Tells apart the rows at one position, where the masts from `first` on stand. */
function matchAt(masts: readonly Mast[], first: number, rows: readonly PlanRow[], called: Called): number[] {
  const { position = 0 } = masts[first];
  const here: number[] = [];
  for (let mast = first; masts[mast]?.position === position; mast++) here.push(mast);
  if (here.length === 1) return rows.map(() => first);
  const exact = matchNames(masts, here, rows, String);
  const matched = exact.includes(undefined) ? matchNames(masts, here, rows, loosely) : exact;
  const taken = new Set(matched);
  // A name changed beyond recognition is known by its order, if every mast here has a row.
  const left = rows.length === here.length ? here.filter((mast) => !taken.has(mast)).reverse() : [];
  return rows.map(({ row, name }, index) => {
    const mast = matched[index] ?? left.pop();
    if (mast !== undefined) return mast;
    throw rowError(notice("noMastOfName", { row, count: here.length, place: called(position), name }));
  });
}

/** Rows without a position need a name that only one mast has, or a row for each mast of that name. */
function matchByName(masts: readonly Mast[], rows: readonly PlanRow[]): number[] {
  const exact = matchNames(masts, [...masts.keys()], rows, String);
  const isComplete = rows.length === masts.length && !exact.includes(undefined);
  if (isComplete && masts.every(({ position }) => position === undefined)) return exact as number[];
  const spelt = grouped(masts.keys(), (mast) => asWritten(masts[mast].name ?? ""));
  const named = grouped(masts.keys(), (mast) => loosely(masts[mast].name ?? ""));
  return rows.map(({ row, name }) => {
    const found = spelt.get(name) ?? named.get(loosely(name)) ?? [];
    if (found.length === 1 && name !== "") return found[0];
    throw rowError(notice("nameOfSeveral", { row, name, count: found.length }));
  });
}

/** The index of each row's mast. Rows that nothing else tells apart take their masts in order. */
export function matchMasts(
  masts: readonly Mast[],
  rows: readonly PlanRow[],
  called: Called = String,
): Int32Array {
  const positions = Float64Array.from(masts, ({ position }) => position ?? Infinity);
  const matched = new Int32Array(rows.length);
  const isTaken = new Uint8Array(masts.length);
  const take = (entry: number, mast: number): void => {
    if (isTaken[mast]) throw rowError(notice("mastListedTwice", { row: rows[entry].row }));
    isTaken[mast] = 1;
    matched[entry] = mast;
  };
  const byPlace = grouped(rows.keys(), (entry) =>
    Number.isNaN(rows[entry].position) ? undefined : firstAt(positions, rows[entry]),
  );
  for (const [first, entries] of byPlace) {
    const here = entries.map((entry) => rows[entry]);
    const found = first === undefined ? matchByName(masts, here) : matchAt(masts, first, here, called);
    for (const [index, entry] of entries.entries()) take(entry, found[index]);
  }
  return matched;
}

/**
 * `matchMasts` for the masts of sets, which come in any order. In a plan that names no lines a row may mean any mast, and
 * a junction may be listed on its own line or on each that it stands on.
 */
export function matchNetwork(geography: Geography, rows: readonly PlanRow[]): Int32Array {
  const [{ masts = [] }] = geography.lines;
  const matched = new Int32Array(rows.length);
  const mastsOn = grouped(masts.keys(), (mast) => masts[mast].line);
  const tracks = new Map(geography.tracks.map((track) => [track.line, track]));
  const byLine = grouped(rows.keys(), (entry) => rows[entry].line);
  for (const [line, entries] of byLine) {
    const isAny = line === undefined && (byLine.size === 1 || !mastsOn.has(line));
    const own = isAny ? [...masts.keys()] : (mastsOn.get(line) ?? []);
    const places = new Map(own.map((mast) => [mast, masts[mast].position]));
    const track = line === undefined ? undefined : tracks.get(line);
    for (let order = 0; track && order < track.from.length; order++) {
      const mast = pointOf(track, order) - 1;
      if (!places.has(mast)) places.set(mast, track.at?.[order] ?? masts[mast].position);
    }
    const sorted = [...places].sort((a, b) => (a[1] ?? Number.MAX_VALUE) - (b[1] ?? Number.MAX_VALUE));
    const found = matchMasts(
      sorted.map(([mast, position]) => ({ name: masts[mast].name, position })),
      entries.map((entry) => rows[entry]),
    );
    for (const [order, entry] of entries.entries()) matched[entry] = sorted[found[order]][0];
  }
  return matched;
}
