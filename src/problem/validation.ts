// Written by hand because a schema library copies its input, and an instance can hold millions of pairs.

import { notice } from "../words/notice.ts";
import { validateCoverage } from "./coverage-validation.ts";
import { validateGround } from "./ground.ts";
import { InputError, wrongField } from "./input-error.ts";
import { type Instance, linesOf } from "./instance.ts";
import { refuseUnknown } from "./known-fields.ts";
import { planByLine } from "./plan.ts";
import { isRecord, isWhole } from "./values.ts";

const INSTANCE_FIELDS = [
  "intervals",
  "sets",
  "masts",
  "lines",
  "k",
  "points",
  "colourAll",
  "fixed",
  "current",
  "coverage",
  "ground",
  "input",
];
const LINE_FIELDS = ["name", "intervals", "masts"];
const MAST_FIELDS = ["name", "position", "latitude", "longitude", "range"];
const SET_MAST_FIELDS = [...MAST_FIELDS, "line"];

/**
 * Returns its argument if that is an instance, and throws an `InputError` that names the field if not.
 *
 * @example
 * validateInstance({ intervals: [[4, 1]] }); // throws: intervals[0] is reversed …
 */
export function validateInstance(value: unknown): Instance {
  if (!isRecord(value)) throw wrongField("instance", 'an object such as {"intervals": [[1, 4]]}', value);
  refuseUnknown(value, INSTANCE_FIELDS, "");
  const { k, points, lines, sets, colourAll } = value;
  if (k !== undefined && !isWhole(k, 1)) throw wrongField("k", "a whole number of at least 1", k);
  if (points !== undefined && !isWhole(points)) throw wrongField("points", "a whole number", points);
  if (colourAll !== undefined && typeof colourAll !== "boolean")
    throw wrongField("colourAll", "true or false", colourAll);
  if (sets !== undefined) validateSets(value, points);
  else if (lines === undefined) validateLine(value, "", points);
  else if (value.intervals === undefined && value.masts === undefined) validateLines(lines, points);
  else throw new InputError(notice("linesAndIntervals"), { field: "lines" });
  if (value.coverage !== undefined) validateCoverage(value.coverage);
  const instance = value as Instance;
  if (value.ground !== undefined) validateGround(value.ground, instance.sets);
  for (const list of ["fixed", "current"] as const) {
    if (instance[list] === undefined) continue;
    planByLine(linesOf(instance), instance[list], list);
    const past = instance[list].findIndex(({ point }) => point > (points ?? point));
    if (past >= 0)
      throw wrongField(`${list}[${past}].point`, `at most points, ${points}`, instance[list][past].point);
  }
  return instance;
}

/** An instance, still to be validated, with the `k` and `colourAll` that options or a plan put in place of its own. */
export function overridden(
  instance: Instance,
  { k, colourAll }: Pick<Instance, "k" | "colourAll">,
): Instance {
  if (!isRecord(instance as unknown)) return instance;
  return { ...instance, ...(k !== undefined && { k }), ...(colourAll !== undefined && { colourAll }) };
}

/** Refuses an instance of sets. `what` completes "… exists for intervals only". */
export function requireIntervals(instance: Instance, what: string): void {
  if (instance.sets) throw new InputError(notice("needsIntervals", { what }), { field: "sets" });
}

function pastLastPoint(
  field: string,
  point: number,
  last: number,
  points: number | undefined,
  isEnd: boolean,
): InputError {
  return new InputError(
    notice("pastLastPoint", { field, isEnd, point, points: last === points && points, masts: last }),
    { field },
  );
}

function validateLines(lines: unknown, points: number | undefined): void {
  if (!Array.isArray(lines)) throw wrongField("lines", "a list", lines);
  const names = new Set<unknown>();
  for (const [index, line] of lines.entries()) {
    const path = `lines[${index}]`;
    if (!isRecord(line)) throw wrongField(path, "an object with a name and intervals", line);
    refuseUnknown(line, LINE_FIELDS, `${path}.`);
    const mayBeUnnamed = lines.length === 1 && line.name === undefined;
    if (!mayBeUnnamed && (typeof line.name !== "string" || names.has(line.name))) {
      throw wrongField(`${path}.name`, "text that names no other line", line.name);
    }
    names.add(line.name);
    validateLine(line, `${path}.`, points);
  }
}

function validateLine(line: Record<string, unknown>, path: string, points: number | undefined): void {
  const { intervals, masts } = line;
  if (!Array.isArray(intervals))
    throw wrongField(`${path}intervals`, "a list of [from, to] pairs", intervals);
  const mastCount = masts === undefined ? undefined : countMasts(masts, `${path}masts`, true);
  const first = mastCount === undefined ? 0 : 1;
  const last = Math.min(points ?? Number.MAX_SAFE_INTEGER, mastCount ?? Number.MAX_SAFE_INTEGER);
  for (let index = 0; index < intervals.length; index++) {
    const pair: unknown = intervals[index];
    const isPair = Array.isArray(pair) && pair.length === 2;
    if (isPair && isWhole(pair[0], first) && isWhole(pair[1], pair[0]) && pair[1] <= last) continue;
    const field = `${path}intervals[${index}]`;
    if (!isPair) throw wrongField(field, "a pair [from, to]", pair);
    for (const end of [0, 1]) {
      if (isWhole(pair[end], first)) continue;
      throw wrongField(`${field}[${end}]`, `a whole number from ${first} to 2^53 − 1`, pair[end]);
    }
    const [from, to] = pair;
    if (from > to) throw new InputError(notice("reversedInterval", { field, from, to }), { field });
    throw pastLastPoint(field, to, last, points, true);
  }
}

function validateSets(instance: Record<string, unknown>, points: number | undefined): void {
  const { sets, masts } = instance;
  if (instance.intervals !== undefined || instance.lines !== undefined) {
    throw new InputError(notice("setsAndIntervals"), { field: "sets" });
  }
  if (!Array.isArray(sets)) throw wrongField("sets", "a list of lists of points", sets);
  const mastCount = masts === undefined ? undefined : countMasts(masts, "masts", false);
  const first = mastCount === undefined ? 0 : 1;
  const last = Math.min(points ?? Number.MAX_SAFE_INTEGER, mastCount ?? Number.MAX_SAFE_INTEGER);
  for (let index = 0; index < sets.length; index++) {
    const set: unknown = sets[index];
    if (!Array.isArray(set)) throw wrongField(`sets[${index}]`, "a list of points", set);
    for (let member = 0; member < set.length; member++) {
      const point: unknown = set[member];
      if (isWhole(point, first) && point <= last) continue;
      const field = `sets[${index}][${member}]`;
      if (!isWhole(point, first)) throw wrongField(field, `a whole number from ${first} to 2^53 − 1`, point);
      throw pastLastPoint(field, point, last, points, false);
    }
  }
}

/** The masts of a line are `inOrder` of their positions. Those that go with sets need no position. */
function countMasts(masts: unknown, path: string, inOrder: boolean): number {
  if (!Array.isArray(masts)) throw wrongField(path, "a list", masts);
  for (const [index, mast] of masts.entries()) {
    const field = `${path}[${index}]`;
    if (!isRecord(mast)) throw wrongField(field, `an object with a ${inOrder ? "position" : "name"}`, mast);
    refuseUnknown(mast, inOrder ? MAST_FIELDS : SET_MAST_FIELDS, `${field}.`);
    const { name, line, position, latitude, longitude, range } = mast;
    if ((inOrder || position !== undefined) && !Number.isFinite(position)) {
      throw wrongField(`${field}.position`, "a number", position);
    }
    if (inOrder && index > 0 && (position as number) < masts[index - 1].position) {
      throw wrongField(`${field}.position`, "no less than the position before it", position);
    }
    if (name !== undefined && typeof name !== "string") throw wrongField(`${field}.name`, "text", name);
    if (line !== undefined && typeof line !== "string") throw wrongField(`${field}.line`, "text", line);
    if (latitude === undefined && longitude === undefined && range === undefined) continue;
    if (range !== undefined && !(Number.isFinite(range) && (range as number) >= 0))
      throw wrongField(`${field}.range`, "a number of km, at least 0", range);
    requireDegrees(latitude, 90, `${field}.latitude`);
    requireDegrees(longitude, 180, `${field}.longitude`);
  }
  return masts.length;
}

function requireDegrees(value: unknown, most: number, field: string): void {
  if (typeof value === "number" && Math.abs(value) <= most) return;
  throw wrongField(field, `a number from −${most} to ${most}`, value);
}
