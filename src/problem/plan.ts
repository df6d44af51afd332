// A colouring as a caller gives it, validated and sorted line by line.

import { notice } from "../words/notice.ts";
import { InputError, wrongField } from "./input-error.ts";
import type { Line } from "./instance/instance.ts";
import { countBelow, runStarts } from "./numbered/ranking.ts";
import { isRecord, isWhole } from "./values.ts";

/** The coloured points of one line, in order. */
export interface LinePlan {
  readonly point: Float64Array;
  readonly colour: Float64Array;
}

export type LinePlans = readonly LinePlan[];

/** The colour of a point, or 0. */
export function colourAt(plan: LinePlan, point: number): number {
  const entry = countBelow(plan.point, point);
  return plan.point[entry] === point ? plan.colour[entry] : 0;
}

/** How often each colour occurs. */
export function colourUses(plans: LinePlans = []): Map<number, number> {
  const uses = new Map<number, number>();
  for (const { colour } of plans)
    for (let entry = 0; entry < colour.length; entry++)
      if (colour[entry] > 0) uses.set(colour[entry], (uses.get(colour[entry]) ?? 0) + 1);
  return uses;
}

/** Without the entries that say that a point has no colour. */
export function colouredOnly({ point, colour }: LinePlan): LinePlan {
  return { point: point.filter((_, entry) => colour[entry] > 0), colour: colour.filter(Boolean) };
}

/**
 * Gives a function that finds the line of a point in a caller's list. It throws an `InputError` for a point that
 * the instance cannot have, and asks `fieldOf` for the place of its "line" or "point".
 */
export function lineFinder(
  lines: readonly Omit<Line, "intervals">[],
  lastPoint = Infinity,
): (name: unknown, point: unknown, fieldOf: (part: "line" | "point") => string) => number {
  const lineIndex = new Map<unknown, number>(lines.map((line, index) => [line.name, index]));
  if (lines.length === 1) lineIndex.set(undefined, 0);
  return (name, point, fieldOf) => {
    // With sets the masts of all lines are numbered together, and an entry may repeat its mast's line.
    const line =
      lineIndex.get(name) ??
      (name !== undefined && name === lines[0]?.masts?.[Number(point) - 1]?.line ? 0 : -1);
    if (line < 0) throw wrongField(fieldOf("line"), "a line of the instance", name);
    const masts = lines[line].masts;
    if (!isWhole(point, masts ? 1 : 0) || (masts && point > masts.length)) {
      const wanted = masts ? `a mast's number, from 1 to ${masts.length}` : "a whole number";
      throw wrongField(fieldOf("point"), wanted, point);
    }
    if (point > lastPoint) throw wrongField(fieldOf("point"), `at most points, ${lastPoint}`, point);
    return line;
  };
}

/**
 * Splits a list of coloured points among the lines. Throws an `InputError` for an entry that is none.
 * `fixed` and `current` may say with colour 0 that a point has no colour.
 */
export function planByLine(
  lines: readonly Omit<Line, "intervals">[],
  colouring: unknown,
  list: "colouring" | "fixed" | "current" = "colouring",
  lastPoint = Infinity,
): LinePlan[] {
  if (!Array.isArray(colouring)) throw wrongField(list, "a list of {point, colour}", colouring);
  const findLine = lineFinder(lines, lastPoint);
  const lineOf = new Int32Array(colouring.length);
  const least = list === "colouring" ? 1 : 0;
  for (let index = 0; index < colouring.length; index++) {
    const entry: unknown = colouring[index];
    if (!isRecord(entry)) throw wrongField(`${list}[${index}]`, "an object {point, colour}", entry);
    const line = findLine(entry.line, entry.point, (part) => `${list}[${index}].${part}`);
    if (!isWhole(entry.colour, least)) {
      const wanted =
        least === 1 ? "at least 1 (leave uncoloured points out)" : "a whole number, or 0 for none";
      throw wrongField(`${list}[${index}].colour`, wanted, entry.colour);
    }
    lineOf[index] = line;
  }
  const starts = runStarts(lineOf, lines.length);
  const byLine = new Int32Array(colouring.length);
  const slots = starts.slice();
  for (let index = 0; index < colouring.length; index++) byLine[slots[lineOf[index]]++] = index;
  const byPoint = (a: number, b: number): number => colouring[a].point - colouring[b].point;
  return lines.map((_, line) => {
    const indices = byLine.subarray(starts[line], starts[line + 1]);
    if (indices.some((index, order) => order > 0 && byPoint(indices[order - 1], index) > 0))
      indices.sort(byPoint);
    const point = new Float64Array(indices.length);
    const colour = new Float64Array(indices.length);
    for (let order = 0; order < indices.length; order++) {
      point[order] = colouring[indices[order]].point;
      colour[order] = colouring[indices[order]].colour;
      if (order > 0 && point[order] === point[order - 1]) {
        throw new InputError(notice("colouredTwice", { list, index: indices[order], point: point[order] }), {
          field: `${list}[${indices[order]}]`,
        });
      }
    }
    return { point, colour };
  });
}

/** For each entry of a plan, the nearest entries of the same colour: −1 or the plan's length for none. */
export function sameColourNeighbours({ colour }: LinePlan): { previous: Int32Array; next: Int32Array } {
  const previous = new Int32Array(colour.length);
  const next = new Int32Array(colour.length).fill(colour.length);
  const latest = new Map<number, number>();
  for (let entry = 0; entry < colour.length; entry++) {
    previous[entry] = latest.get(colour[entry]) ?? -1;
    if (previous[entry] >= 0) next[previous[entry]] = entry;
    latest.set(colour[entry], entry);
  }
  return { previous, next };
}

/** Whether an entry has a colour that no other has from `first` to `last`. */
export function isAlone(
  { previous, next }: ReturnType<typeof sameColourNeighbours>,
  entry: number,
  first: number,
  last: number,
): boolean {
  return previous[entry] < first && next[entry] > last;
}
