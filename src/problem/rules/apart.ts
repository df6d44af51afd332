// `apart`: the colours of some points, such as the masts of one site, differ by at least so much.

import { MAST_FIELDS } from "../instance/demand-fields.ts";
import type { Field } from "../instance/field.ts";
import type { Apart, Instance } from "../instance/instance.ts";
import { linesOf, onLine } from "../instance/instance.ts";
import { listOf, optional, recordOf, wholeFrom } from "../instance/shape.ts";
import { compareSets, distinctPoints } from "../numbered/ranking.ts";
import type { LinePlan } from "../plan.ts";
import { colourAt, lineFinder } from "../plan.ts";

/** Two `points` whose `colours` differ by less than `by`. */
export interface ApartViolation extends Apart {
  readonly kind: "apart";
  readonly colours: readonly number[];
}

/** The entries of each line that have two points or more, in order. Throws an `InputError` for one that is wrong. */
function byLine(list: readonly Apart[], instance: Instance): Apart[][] {
  const lines = linesOf(instance);
  const [findLine, found] = [lineFinder(lines, instance.points), lines.map((): Apart[] => [])];
  for (const [index, { points: given, by, line: name }] of list.entries()) {
    let line = 0;
    for (const [at, point] of given.entries())
      line = findLine(name, point, (part) => `apart[${index}].${part === "line" ? part : `points[${at}]`}`);
    const points = distinctPoints(given);
    if (points.length > 1) found[line].push({ points, by, ...onLine(lines[line]) });
  }
  return found.map((entries) => entries.sort((a, b) => compareSets(a.points, b.points) || a.by - b.by));
}

/** In order of their colours, each point is compared with the next. */
function tooClose(entry: Apart, plan: LinePlan): ApartViolation[] {
  const coloured = entry.points
    .map((point) => ({ point, colour: colourAt(plan, point) }))
    .filter(({ colour }) => colour > 0)
    .sort((a, b) => a.colour - b.colour);
  return coloured.slice(1).flatMap((high, before) => {
    const pair = [coloured[before], high].sort((a, b) => a.point - b.point);
    if (high.colour - coloured[before].colour >= entry.by) return [];
    const [points, colours] = [pair.map(({ point }) => point), pair.map(({ colour }) => colour)];
    return { kind: "apart", ...entry, points, colours };
  });
}

const ENTRY = {
  points: listOf(wholeFrom(0, "a whole number"), "a list of points"),
  by: wholeFrom(1, "a whole number of at least 1"),
  line: MAST_FIELDS.line,
};

export const APART: Field<readonly Apart[], ApartViolation> = {
  shape: optional(
    listOf(recordOf(ENTRY, "an object {points, by}")),
    "Any two of these points that are coloured differ by at least so much. It needs channels",
  ),
  validate: byLine,
  canonical(list, instance) {
    const entries = byLine(list, instance).flat();
    return entries.length > 0 ? entries : undefined;
  },
  carried: (list, move) =>
    list.map(({ points, by, line }) => {
      const moved = points.map((point) => move({ point, line }));
      return { points: moved.map(({ point }) => point), by, ...onLine({ name: moved[0]?.line }) };
    }),
  rule(list, instance) {
    const apart = byLine(list, instance);
    if (apart.every(({ length }) => length === 0)) return undefined;
    return { apart, check: (plan, line) => apart[line].flatMap((entry) => tooClose(entry, plan)) };
  },
};
