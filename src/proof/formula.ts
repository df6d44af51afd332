// The whole formula for "do these colours suffice?", the same for the solver, the checker and the export.
// Stored certificates name its variables by number. So neither this nor the encoding may change without a
// new `encoding` version beside the old one.

import type { Hypergraph } from "../intervals/hypergraph.ts";
import { colourCount } from "../problem/numbered/colours.ts";
import { FREE, membersOf, type SetSystem, setCount } from "../problem/numbered/set-system.ts";
import { type ClauseSink, Encoding } from "./encoding.ts";

/** Intervals or sets on the points 0..points − 1. */
export interface Family extends Pick<SetSystem, "points" | "k" | "fixed"> {
  readonly size: number;
  pointsOf(index: number): Int32Array;
}

export function familyOfIntervals({ points, k, left, right }: Hypergraph, fixed?: Int32Array): Family {
  const all = new Int32Array(points).map((_, point) => point);
  return {
    points,
    k,
    fixed,
    size: left.length,
    pointsOf: (index) => all.subarray(left[index], right[index] + 1),
  };
}

export function familyOfSets(system: SetSystem): Family {
  const { points, k, fixed } = system;
  return { points, k, fixed, size: setCount(system), pointsOf: (index) => membersOf(system, index) };
}

/** Points that are known to show at least this many colours. */
export interface Lemma {
  readonly points: Int32Array;
  readonly colours: number;
}

/**
 * Colours that no point is fixed to are interchangeable, so any colouring can be renamed to one in which they
 * first appear in turn along `order`. If none is fixed, the last ones can also be the unique colours of the
 * member `around`; each of the two groups then first appears in turn.
 */
export interface Naming {
  /** Each point once. */
  readonly order: readonly number[];
  readonly around?: number;
}

function nameColours(encoding: Encoding, family: Family, count: number, { order, around }: Naming): void {
  const taken = family.fixed ? colourCount(family.fixed) : 0;
  if (around === undefined || taken > 0) {
    encoding.orderColours(order, taken + 1, count);
    return;
  }
  const points = family.pointsOf(around);
  const inside = new Set(points);
  const others = Math.max(0, count - Math.min(family.k, points.length));
  encoding.pinUnique(points, others + 1);
  encoding.orderColours(order, 1, others);
  encoding.orderColours(
    order.filter((point) => inside.has(point)),
    others + 1,
    count,
  );
}

/** Writes clauses that can be satisfied exactly when `count` colours suffice. The members, and then the lemmas, are its requirements. */
export function encode(
  sink: ClauseSink,
  family: Family,
  count: number,
  naming?: Naming,
  lemmas: readonly Lemma[] = [],
): Encoding {
  const encoding = new Encoding(sink, family.points, count);
  for (const [point, given] of family.fixed?.entries() ?? []) {
    if (given > count) sink.addClause([]);
    for (let colour = 1; given !== FREE && colour <= count; colour++) {
      sink.addClause([(given === colour ? 1 : -1) * encoding.has(point, colour)]);
    }
  }
  if (naming) nameColours(encoding, family, count, naming);
  for (let index = 0; index < family.size; index++) {
    const points = family.pointsOf(index);
    encoding.requireUnique(index, points, Math.min(family.k, points.length));
  }
  for (const [index, { points, colours }] of lemmas.entries())
    encoding.requireShown(family.size + index, points, colours);
  return encoding;
}
