// Between the points that an engine sees, which are numbered once across all lines, and the problem's own.

import type { Numbering } from "../intervals/reduction.ts";
import { numbersOf } from "../intervals/written-out.ts";
import type { Colours } from "../problem/numbered/colours.ts";
import { countBelow } from "../problem/numbered/ranking.ts";
import { renumbered } from "../problem/numbered/set-system.ts";
import type { LinePlans } from "../problem/plan.ts";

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

/** A plan as an engine's colours: first the numbers that are `known`, and then the others in order of first use. */
export function coloursFrom(numbering: Numbering, plans: LinePlans, known?: readonly number[]): Colours {
  return renumbered(numbersOf(numbering, plans), known).colours;
}

/** A plan as colours of a list of channels, with −1 for a number that is not among them. */
export function coloursOn(numbering: Numbering, plans: LinePlans, channels: readonly number[]): Colours {
  return coloursFrom(numbering, plans, channels).map((colour) => (colour > channels.length ? -1 : colour));
}
