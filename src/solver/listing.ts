// Between the points that an engine sees and a colouring as the caller lists it.

import type { Reduction } from "../intervals/reduction.ts";
import type { Colours } from "../problem/colours.ts";
import type { ColouredPoint, Line } from "../problem/instance.ts";
import { planByLine } from "../problem/plan.ts";
import { countBelow } from "../problem/ranking.ts";

/** The caller's coordinate of each point, line after line. */
export type Numbering = Pick<Reduction, "coordinate" | "lineStart">;

/** The same number, in the form that V8 stores inside an object and not as a box of its own. */
function smallIfPossible(whole: number): number {
  return whole < 2 ** 30 ? whole | 0 : whole;
}

/** A coloured point with all that is known of its mast. */
export function entryOf({ name, masts }: Line, point: number, colour: number): ColouredPoint {
  const entry: { -readonly [Field in keyof ColouredPoint]: ColouredPoint[Field] } = {
    point: smallIfPossible(point),
    colour: smallIfPossible(colour),
  };
  const mast = masts?.[point - 1];
  if ((mast?.line ?? name) !== undefined) entry.line = mast?.line ?? name;
  if (mast?.name !== undefined) entry.name = mast.name;
  if (mast?.position !== undefined) entry.position = mast.position;
  if (mast?.latitude !== undefined) [entry.latitude, entry.longitude] = [mast.latitude, mast.longitude];
  return entry;
}

/** The coloured points in order. With `numbers`, colour c is listed as `numbers[c - 1]`. */
export function colouringOf(
  lines: readonly Line[],
  { coordinate, lineStart }: Numbering,
  colours: Colours,
  numbers?: readonly number[],
): ColouredPoint[] {
  let listed = 0;
  for (let point = 0; point < colours.length; point++) if (colours[point] > 0) listed++;
  const colouring = new Array<ColouredPoint>(listed);
  listed = 0;
  for (const [index, line] of lines.entries()) {
    for (let point = lineStart[index]; point < lineStart[index + 1]; point++) {
      const colour = colours[point];
      if (colour > 0)
        colouring[listed++] = entryOf(line, coordinate[point], numbers ? numbers[colour - 1] : colour);
    }
  }
  return colouring;
}

/** The number that a list gives each point, and `unlisted` where it gives none. Other points are passed over. */
export function numbersOf(
  lines: readonly Line[],
  { coordinate, lineStart }: Numbering,
  list: readonly ColouredPoint[],
  unlisted = 0,
): Float64Array {
  const numbers = new Float64Array(coordinate.length).fill(unlisted);
  for (const [index, { point, colour }] of planByLine(lines, list, "current").entries()) {
    const own = coordinate.subarray(lineStart[index], lineStart[index + 1]);
    for (let entry = 0; entry < point.length; entry++) {
      const place = countBelow(own, point[entry]);
      if (own[place] === point[entry]) numbers[lineStart[index] + place] = colour[entry];
    }
  }
  return numbers;
}

/** Numbers as the colours 1 and up: first those `known`, and then the others in order of first use. */
export function coloursFrom(numbers: Float64Array, known: readonly number[] = []): Colours {
  const colourOf = new Map(known.map((number, index) => [number, index + 1]));
  return Int32Array.from(numbers, (number) => {
    if (number > 0 && !colourOf.has(number)) colourOf.set(number, colourOf.size + 1);
    return colourOf.get(number) ?? 0;
  });
}

/** The given numbers, and then the least others, until there are `count`. */
export function palette(given: readonly number[], count: number): number[] {
  const numbers = new Set(given);
  for (let number = 1; numbers.size < count; number++) numbers.add(number);
  return [...numbers];
}

export function distinctColours(colouring: readonly ColouredPoint[]): number {
  const used = new Set<number>();
  for (const { colour } of colouring) if (colour > 0) used.add(colour);
  return used.size;
}
