// The fields that say what is to be coloured: intervals, lines or sets, and the masts that their points stand for.

import * as z from "zod";
import { notice } from "../../words/notice.ts";
import { FARTHEST } from "../geography/flat.ts";
import { MOST_DEGREES } from "../geography/ground.ts";
import { InputError, wrongField } from "../input-error.ts";
import { compareSets, distinctSets } from "../numbered/ranking.ts";
import { isWhole } from "../values.ts";
import { dropped, type Field } from "./field.ts";
import type { Instance, Interval, Line, Mast, PointSet } from "./instance.ts";
import {
  anyList,
  leaf,
  listOf,
  NUMBER,
  optional,
  optionShape,
  recordOf,
  requireShape,
  type Shape,
  TEXT,
} from "./shape.ts";

const point = z.int().min(0);
export const intervalSchema = z
  .array(point)
  .min(2)
  .max(2)
  .describe("[from, to], both included, with from ≤ to");
const PAIRS = anyList(z.array(intervalSchema), "a list of [from, to] pairs");

const DISTINCT_NAME = "text that names no other line";
const LINE_NAME = leaf(z.string(), DISTINCT_NAME, (name) => typeof name === "string");

function within(most: number): Shape {
  const holds = (value: unknown): boolean => typeof value === "number" && Math.abs(value) <= most;
  return leaf(z.number().min(-most).max(most), `a number from −${most} to ${most}`, holds);
}

const RANGE = leaf(
  z.number().min(0),
  "a length of at least 0",
  (length) => Number.isFinite(length) && Number(length) >= 0,
);

export const MAST_FIELDS = {
  name: optional(TEXT),
  position: optional(NUMBER),
  line: optional(TEXT, "The line's name, when it has one"),
  latitude: optional(within(MOST_DEGREES.latitude)),
  longitude: optional(within(MOST_DEGREES.longitude)),
  x: optional(within(FARTHEST), "On a flat plan, in ground.unit"),
  y: optional(within(FARTHEST)),
  range: optional(RANGE, "With latitude and longitude: the reach in km. With x and y: in their unit"),
  azimuth: optional(within(360), "For a sector: degrees clockwise from north"),
  beamwidth: optional(optionShape("beamwidth")),
} satisfies Record<keyof Mast, Shape>;

const { line: _, ...withoutLine } = MAST_FIELDS;
export const MAST = recordOf(MAST_FIELDS, "an object with a name", { id: "Mast" });
export const MASTS_IN_ORDER = optional(
  listOf(recordOf({ ...withoutLine, position: NUMBER }, "an object with a position")),
  "In order along the line: point p is masts[p − 1]",
);

/** `path` leads to the list. The masts of a line are `inOrder` of their positions. */
function validateMasts(masts: readonly Mast[], path: string, inOrder: boolean): void {
  for (let index = 0; index < masts.length; index++) {
    const { position = 0, latitude, longitude, x, y, range } = masts[index];
    if (inOrder && index > 0 && position < (masts[index - 1].position ?? 0))
      throw wrongField(`${path}[${index}].position`, "no less than the position before it", position);
    const isFlat = (x ?? y) !== undefined;
    if (isFlat && (latitude ?? longitude) !== undefined)
      throw wrongField(`${path}[${index}].x`, "left out of a mast with latitude and longitude", x);
    if (!isFlat && (latitude ?? longitude ?? range) === undefined) continue;
    for (const axis of isFlat ? (["x", "y"] as const) : (["latitude", "longitude"] as const))
      if (masts[index][axis] === undefined)
        requireShape(MAST_FIELDS[axis], undefined, `${path}[${index}].${axis}`);
  }
}

/** The points that intervals or sets may name. */
export class PointRange {
  readonly first: number;
  readonly last: number;
  private readonly points: number | undefined;

  constructor(masts: readonly Mast[] | undefined, points: number | undefined) {
    this.first = masts ? 1 : 0;
    this.last = Math.min(points ?? Number.MAX_SAFE_INTEGER, masts?.length ?? Number.MAX_SAFE_INTEGER);
    this.points = points;
  }

  requireWhole(point: unknown, field: string): void {
    if (!isWhole(point, this.first))
      throw wrongField(field, `a whole number from ${this.first} to 2^53 − 1`, point);
  }

  requireSet(set: PointSet, fieldOf: () => string): void {
    for (let member = 0; member < set.length; member++) {
      if (isWhole(set[member], this.first) && set[member] <= this.last) continue;
      this.requireWhole(set[member], `${fieldOf()}[${member}]`);
      throw this.passedBy(set[member], `${fieldOf()}[${member}]`, false);
    }
  }

  passedBy(point: number, field: string, isEnd: boolean): InputError {
    const points = this.last === this.points && this.points;
    return new InputError(notice("pastLastPoint", { field, isEnd, point, points, masts: this.last }), {
      field,
    });
  }
}

function validateIntervals({ intervals, masts }: Line, path: string, points: number | undefined): void {
  const range = new PointRange(masts, points);
  const { first, last } = range;
  for (let index = 0; index < intervals.length; index++) {
    const pair: unknown = intervals[index];
    const isPair = Array.isArray(pair) && pair.length === 2;
    if (isPair && isWhole(pair[0], first) && isWhole(pair[1], pair[0]) && pair[1] <= last) continue;
    const field = `${path}intervals[${index}]`;
    if (!isPair) throw wrongField(field, "a pair [from, to]", pair);
    for (const end of [0, 1]) range.requireWhole(pair[end], `${field}[${end}]`);
    const [from, to] = pair;
    throw from > to
      ? new InputError(notice("reversedInterval", { field, from, to }), { field })
      : range.passedBy(to, field, true);
  }
}

function validateSets(sets: readonly PointSet[], { masts, points }: Instance): void {
  const range = new PointRange(masts, points);
  for (let index = 0; index < sets.length; index++) {
    const set = sets[index];
    if (!Array.isArray(set)) throw wrongField(`sets[${index}]`, "a list of points", set);
    range.requireSet(set, () => `sets[${index}]`);
  }
}

function validateLines(lines: readonly Line[], { points }: Instance): void {
  const names = new Set<string | undefined>();
  for (const [index, line] of lines.entries()) {
    if (line.name === undefined ? lines.length > 1 : names.has(line.name))
      throw wrongField(`lines[${index}].name`, DISTINCT_NAME, line.name);
    names.add(line.name);
    validateMasts(line.masts ?? [], `lines[${index}].masts`, true);
    validateIntervals(line, `lines[${index}].`, points);
  }
}

/** An interval is ordered as the set of its two ends is. */
function distinctPairs(intervals: readonly Interval[]): Interval[] {
  return intervals
    .toSorted(compareSets)
    .filter((one, at, all) => at === 0 || compareSets(one, all[at - 1]) !== 0);
}

export const INTERVALS: Field<readonly Interval[]> = {
  shape: PAIRS,
  validate: (intervals, { masts, points }) => validateIntervals({ intervals, masts }, "", points),
  canonical: distinctPairs,
  carried: dropped,
};

export const SETS: Field<readonly PointSet[]> = {
  shape: anyList(
    z.array(z.array(point)).describe("Order and repeats do not matter"),
    "a list of lists of points",
  ),
  validate: validateSets,
  canonical: distinctSets,
  carried: dropped,
};

export const LINES: Field<readonly Line[]> = {
  shape: listOf(
    recordOf(
      { name: optional(LINE_NAME), intervals: PAIRS, masts: MASTS_IN_ORDER },
      "an object with a name and intervals",
    ),
  ),
  validate: validateLines,
  canonical: (lines) => lines.map((line) => ({ ...line, intervals: distinctPairs(line.intervals) })),
  carried: dropped,
};

/** Beside intervals they have the narrower shape `MASTS_IN_ORDER`. */
export const MASTS: Field<readonly Mast[]> = {
  shape: optional(listOf(MAST), "Point p is masts[p − 1]"),
  validate: (masts, { sets, spots }) => validateMasts(masts, "masts", !sets && !spots),
  carried: dropped,
};
