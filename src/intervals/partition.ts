import { runsOf } from "../problem/demands.ts";
import { InputError } from "../problem/input-error.ts";
import { type ColouredPoint, type Instance, type Interval, onLine } from "../problem/instance/instance.ts";
import { countBelow } from "../problem/numbered/ranking.ts";
import { planByLine } from "../problem/plan.ts";
import { notice } from "../words/notice.ts";
import { eachRepresented } from "./representatives.ts";

/** Intervals of one line that each hold exactly one point of `hittingSet`. */
export interface Part {
  readonly colour: number;
  readonly line?: string;
  readonly intervals: readonly Interval[];
  readonly hittingSet: readonly number[];
}

/**
 * For k = 1, splits each line's distinct intervals into exactly hittable parts, one for each colour that
 * serves an interval there. An optimal colouring gives the fewest parts.
 *
 * @example
 * partition({ intervals: [[1, 4]] }, [{ point: 2, colour: 1 }]);
 * // [{ colour: 1, intervals: [[1, 4]], hittingSet: [2] }]
 */
export function partition(instance: Instance, colouring: readonly ColouredPoint[]): Part[] {
  const lines = runsOf(instance, "The partition");
  if ((instance.k ?? 1) !== 1) {
    throw new InputError(notice("partitionNeedsK1", { k: instance.k }), { field: "k" });
  }
  const plans = planByLine(lines, colouring);
  const byLine = new Map(
    lines.map(({ name }, index) => [
      name,
      { plan: plans[index], parts: new Map<number, { intervals: Interval[]; hitting: Set<number> }>() },
    ]),
  );
  for (const { interval, line, points } of eachRepresented(instance, colouring)) {
    const found = byLine.get(line);
    if (!found) continue;
    const colour = found.plan.colour[countBelow(found.plan.point, points[0])];
    const part = found.parts.get(colour) ?? { intervals: [], hitting: new Set() };
    found.parts.set(colour, part);
    part.intervals.push(interval);
    part.hitting.add(points[0]);
  }
  return [...byLine].flatMap(([name, { parts }]) =>
    [...parts]
      .sort(([a], [b]) => a - b)
      .map(([colour, { intervals, hitting }]) => ({
        colour,
        ...onLine({ name }),
        intervals,
        hittingSet: [...hitting].sort((a, b) => a - b),
      })),
  );
}
