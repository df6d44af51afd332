// Between the points that an engine sees, which are numbered once across all lines, and the problem's own.

import type { Reduction } from "../intervals/reduction.ts";
import type { Colours } from "../problem/numbered/colours.ts";
import { countBelow } from "../problem/numbered/ranking.ts";
import { renumbered } from "../problem/numbered/set-system.ts";
import type { LinePlans } from "../problem/plan.ts";

/** The problem's number for each point, line after line. */
export type Numbering = Omit<Reduction, "graph">;

/** The line that a point lies on. */
export function lineAt({ lineStart }: Numbering, point: number): number {
  return countBelow(lineStart, point + 1) - 1;
}

/** The coloured points in order. With `numbers`, colour c is listed as `numbers[c - 1]`. */
export function plansFrom(
  { coordinate, lineStart }: Numbering,
  colours: Colours,
  numbers?: readonly number[],
): LinePlans {
  let listed = 0;
  for (let at = 0; at < colours.length; at++) if (colours[at] > 0) listed++;
  const [point, colour] = [new Float64Array(listed), new Float64Array(listed)];
  listed = 0;
  return Array.from(lineStart.subarray(1), (after, line) => {
    const first = listed;
    for (let at = lineStart[line]; at < after; at++) {
      if (colours[at] === 0) continue;
      point[listed] = coordinate[at];
      colour[listed++] = numbers ? numbers[colours[at] - 1] : colours[at];
    }
    return { point: point.subarray(first, listed), colour: colour.subarray(first, listed) };
  });
}

/** The number that a plan gives each point, and `unlisted` where it gives none. Other points are passed over. */
export function numbersOf(
  { coordinate, lineStart }: Numbering,
  plans: LinePlans,
  unlisted = 0,
): Float64Array {
  const numbers = new Float64Array(coordinate.length).fill(unlisted);
  for (const [index, { point, colour }] of plans.entries()) {
    const own = coordinate.subarray(lineStart[index], lineStart[index + 1]);
    for (let entry = 0; entry < point.length; entry++) {
      const place = countBelow(own, point[entry]);
      if (own[place] === point[entry]) numbers[lineStart[index] + place] = colour[entry];
    }
  }
  return numbers;
}

/** A plan as an engine's colours: first the numbers that are `known`, and then the others in order of first use. */
export function coloursFrom(numbering: Numbering, plans: LinePlans, known?: readonly number[]): Colours {
  return renumbered(numbersOf(numbering, plans), known).colours;
}

/** The given numbers, and then the least others, until there are `count`. */
export function palette(given: readonly number[], count: number): number[] {
  const numbers = new Set(given);
  for (let number = 1; numbers.size < count; number++) numbers.add(number);
  return [...numbers];
}
