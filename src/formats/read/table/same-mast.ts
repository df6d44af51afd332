// Which rows are one mast. By default each row is a mast of its own; a name joins rows that list its stretches
// or the spots where it is heard, and with `junctions` its rows on different lines.

import type { LineEntries, Sites } from "../../../coverage/sites.ts";
import { sortByValue } from "../../../problem/numbered/ranking.ts";
import { notice } from "../../../words/notice.ts";
import { listing } from "../../../words/quoting.ts";
import type { Context } from "../reader.ts";
import { advise, normalised, Tally } from "../reader.ts";
import type { TableWithRoles } from "./layout/data-rows.ts";
import { hasSignal } from "./roles/signal-columns.ts";
import { speltAlike } from "./spellings.ts";

/**
 * For each name, the index of the first that equals it. A `Map` takes several times as long over a million names,
 * so this is a hash table with open addressing. Its random seed keeps a file from making names collide.
 */
function firstOfEach(names: readonly string[]): Int32Array {
  const firsts = new Int32Array(names.length);
  const hashes = new Int32Array(names.length);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * names.length + 1))).fill(-1);
  const [mask, seed] = [slots.length - 1, (Math.random() * 2 ** 30) | 0];
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    let hash = seed;
    for (let at = 0; at < name.length; at++) {
      hash = Math.imul(hash ^ name.charCodeAt(at), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hashes[index] = hash;
  }
  for (let index = 0; index < names.length; index++) {
    let slot = hashes[index] & mask;
    while (slots[slot] >= 0 && (hashes[slots[slot]] !== hashes[index] || names[slots[slot]] !== names[index]))
      slot = (slot + 1) & mask;
    if (slots[slot] < 0) slots[slot] = index;
    firsts[index] = slots[slot];
  }
  return firsts;
}

/** The first entry of each name that stands on several lines. */
function sharedNames(
  names: readonly string[],
  nameIds: Int32Array,
  lines: readonly LineEntries[],
): Map<string, number> {
  const shared = new Map<string, number>();
  if (lines.length < 2) return shared;
  const firsts = new Int32Array(names.length).fill(-1);
  for (const { entries } of lines) {
    for (const entry of entries)
      if (firsts[nameIds[entry]] >= 0) shared.set(names[entry], firsts[nameIds[entry]]);
    for (const entry of entries)
      if (names[entry] !== "" && firsts[nameIds[entry]] < 0) firsts[nameIds[entry]] = entry;
  }
  return shared;
}

/** For where names say which rows are one mast. */
export function warnOfMastSpellings(names: Iterable<string>, { warnings }: Context): void {
  const alike = speltAlike(names);
  if (alike.length > 0)
    warnings.push(
      notice("mastsSpeltAlike", { names: listing(alike[0]), more: alike.length - 1 || undefined }),
    );
}

/** As `Sites.mast`: nothing if no mast has two entries. Sorts each line's entries by position. */
export function sameMasts(
  { layout, rows, form, roles, context }: TableWithRoles,
  { name: written, position }: Sites,
  lines: readonly LineEntries[],
): Int32Array | undefined {
  const { junctions, kind } = context.options;
  const names = written.every((name) => normalised(name) === name) ? written : written.map(normalised);
  const nameIds = firstOfEach(names);
  const shared = sharedNames(names, nameIds, lines);
  const mast = nameIds.map((_, entry) => entry);
  const [twins, joined, moved] = Array.from({ length: 3 }, () => new Tally());
  // For each name, its latest entry on the line at hand.
  const latest = new Int32Array(names.length).fill(-1);
  let distinct = 0;
  for (const { entries } of lines) {
    sortByValue(entries, position);
    for (let order = 0; order < entries.length; order++) {
      const entry = entries[order];
      const name = names[entry];
      if (name === "") continue;
      const before = latest[nameIds[entry]];
      latest[nameIds[entry]] = entry;
      const junction = junctions ? shared.get(name) : undefined;
      if (before < 0) distinct++;
      if (junction !== undefined) mast[entry] = junction;
      else if (before < 0) continue;
      else if (form === "heard") mast[entry] = mast[before];
      else if (form === "stretch" && (roles.position === undefined || position[before] === position[entry])) {
        mast[entry] = mast[before];
        joined.add(rows[entry], name);
      } else if (position[before] === position[entry]) twins.add(rows[entry], name);
      else moved.add(rows[entry], name);
    }
    for (let order = 0; order < entries.length; order++) latest[nameIds[entries[order]]] = -1;
  }
  twins.report(context.warnings, "twinMast");
  joined.report(context.warnings, "furtherStretch");
  if (
    kind === undefined &&
    form === "reach" &&
    moved.count >= (hasSignal(layout) ? 1 : Math.max(2, distinct))
  ) {
    advise(context, notice("couldBeHeard", { name: moved.first?.cells }), ["kind", "heard"]);
  }
  if (junctions || form === "heard")
    warnOfMastSpellings(
      new Set(lines.flatMap(({ entries }) => entries.map((entry) => names[entry]))),
      context,
    );
  if (junctions === undefined && shared.size > 0) {
    const warning = notice("sharedNames", {
      names: listing([...shared.keys()], 3),
      isOne: shared.size === 1,
    });
    advise(context, warning, ["junctions", true]);
  }
  return mast.some((first, entry) => first !== entry) ? mast : undefined;
}
