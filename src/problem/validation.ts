// Written by hand because a schema library copies its input, and an instance can hold millions of pairs.

import { InputError, shown, wrongField } from "./input-error.ts";
import type { Instance } from "./instance.ts";

const INSTANCE_FIELDS = ["intervals", "masts", "lines", "k", "points", "input"];
const LINE_FIELDS = ["name", "intervals", "masts"];
const MAST_FIELDS = ["name", "position"];

/** Whether a value is a whole number from `least` to 2^53 − 1. */
export function isWhole(value: unknown, least = 0): value is number {
  return Number.isSafeInteger(value) && (value as number) >= least;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * Returns its argument if that is an instance, and throws an `InputError` that names the field if not.
 *
 * @example
 * validateInstance({ intervals: [[4, 1]] }); // throws: intervals[0] is reversed …
 */
export function validateInstance(value: unknown): Instance {
  if (!isRecord(value)) throw wrongField("instance", 'an object such as {"intervals": [[1, 4]]}', value);
  refuseUnknown(value, INSTANCE_FIELDS, "");
  const { k, points, lines } = value;
  if (k !== undefined && !isWhole(k, 1)) throw wrongField("k", "a whole number of at least 1", k);
  if (points !== undefined && !isWhole(points)) throw wrongField("points", "a whole number", points);
  if (lines === undefined) validateLine(value, "", points);
  else if (value.intervals === undefined && value.masts === undefined) validateLines(lines, points);
  else throw new InputError("Give either lines, or intervals and masts, but not both.", { field: "lines" });
  return value as Instance;
}

function refuseUnknown(value: Record<string, unknown>, known: readonly string[], path: string): void {
  for (const key in value) {
    if (known.includes(key)) continue;
    const field = path + key.slice(0, 40);
    throw new InputError(`${shown(field)} is not a known field. Use ${known.join(", ")}.`, { field });
  }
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
  const mastCount = masts === undefined ? undefined : countMasts(masts, `${path}masts`);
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
    const bound = last === points ? `points is ${points}` : `there are ${last} masts`;
    const fault = from > to ? `is reversed: write [${to}, ${from}]` : `ends at ${to}, but ${bound}`;
    throw new InputError(`${field} ${fault}.`, { field });
  }
}

function countMasts(masts: unknown, path: string): number {
  if (!Array.isArray(masts)) throw wrongField(path, "a list", masts);
  for (const [index, mast] of masts.entries()) {
    const field = `${path}[${index}]`;
    if (!isRecord(mast)) throw wrongField(field, "an object with a position", mast);
    refuseUnknown(mast, MAST_FIELDS, `${field}.`);
    const { name, position } = mast;
    if (!Number.isFinite(position)) throw wrongField(`${field}.position`, "a number", position);
    if (index > 0 && (position as number) < masts[index - 1].position) {
      throw wrongField(`${field}.position`, "no less than the position before it", position);
    }
    if (name !== undefined && typeof name !== "string") throw wrongField(`${field}.name`, "text", name);
  }
  return masts.length;
}
