// Which mast each row of a plan means. A spreadsheet rounds positions to ten digits and turns names such
// as 007 or 1-4 into numbers and dates, so the position decides, and the name only among masts that share it.

import { shown } from "../hypergraph/input-error.ts";
import type { Mast } from "../hypergraph/instance.ts";
import { countBelow } from "../hypergraph/ranking.ts";
import { inert } from "./plan-csv.ts";
import { rowError } from "./reader.ts";

export interface PlanRow {
  readonly row: number;
  readonly name: string;
  /** NaN when the row gives none. */
  readonly position: number;
}

/** A name as it comes back from a plan that we wrote. */
export function asWritten(name: string): string {
  return inert(name).replace(/\r\n?/g, "\n").replaceAll("\ufeff", "").trim();
}

/** A name without what a spreadsheet or a typist may change: apostrophes, case, and leading zeros. */
export function loosely(name: string): string {
  const plain = name.replace(/['\s]/g, "").toLowerCase();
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
  throw rowError(
    row,
    `of the plan has the position ${position}, where its line has no mast. Correct or delete it.`,
  );
}

/** The index of each row's mast. Rows that nothing else tells apart take their masts in order. */
export function matchMasts(masts: readonly Mast[], rows: readonly PlanRow[]): Int32Array {
  const positions = Float64Array.from(masts, ({ position }) => position);
  const matched = new Int32Array(rows.length).fill(-1);
  const isTaken = new Uint8Array(masts.length);
  const take = (entry: number, mast: number): void => {
    if (isTaken[mast])
      throw rowError(rows[entry].row, "of the plan lists a mast a second time. List it once.");
    isTaken[mast] = 1;
    matched[entry] = mast;
  };
  const shared = new Map<number, number[]>();
  let byName: Map<string, number[]> | undefined;
  for (const [entry, row] of rows.entries()) {
    if (Number.isNaN(row.position)) {
      byName ??= grouped(masts.keys(), (mast) => loosely(masts[mast].name ?? ""));
      const found = byName.get(loosely(row.name)) ?? [];
      if (found.length !== 1 || row.name === "") {
        const fault = `${shown(row.name)}, the name of ${found.length} masts on its line`;
        throw rowError(row.row, `of the plan has ${fault}. Give its position.`);
      }
      take(entry, found[0]);
      continue;
    }
    const first = firstAt(positions, row);
    if (positions[first + 1] !== positions[first]) take(entry, first);
    else if (!shared.get(first)?.push(entry)) shared.set(first, [entry]);
  }
  for (const [first, entries] of shared) {
    const here: number[] = [];
    for (let mast = first; positions[mast] === positions[first]; mast++) here.push(mast);
    const free = (): number[] => here.filter((mast) => !isTaken[mast]);
    const waiting = (): number[] => entries.filter((entry) => matched[entry] < 0);
    for (const keyOf of [String, loosely]) {
      const named = grouped(free().reverse(), (mast) => keyOf(asWritten(masts[mast].name ?? "")));
      for (const entry of waiting()) {
        const mast = named.get(keyOf(rows[entry].name))?.pop();
        if (mast !== undefined) take(entry, mast);
      }
    }
    const [left, unmatched] = [free(), waiting()];
    if (unmatched.length > 0 && unmatched.length !== left.length) {
      const { row, name } = rows[unmatched[0]];
      const fault = `${here.length} masts stand at ${positions[first]}, and no further one is called ${shown(name)}`;
      throw rowError(row, `of the plan fits no mast: ${fault}. Correct the name, or delete the row.`);
    }
    for (const [index, entry] of unmatched.entries()) take(entry, left[index]);
  }
  return matched;
}
