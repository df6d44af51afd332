// Spots along lines, where the distance to a mast is the difference of the positions.

import type { Unit } from "../../problem/geography/units.ts";
import type { Instance } from "../../problem/instance/instance.ts";
import { onLine } from "../../problem/instance/instance.ts";
import type { SetLimits } from "../heard-sets.ts";
import type { LineEntries, Sites } from "../sites.ts";
import type { LevelRequest } from "./sampling.ts";
import { PathLoss, positionsAlong, type SpotList, sampled } from "./sampling.ts";

/** `points` has the point of each entry. Each line's entries are in order. */
export function spotsOnLines(
  { position, from, to }: Sites,
  lines: readonly LineEntries[],
  points: ArrayLike<number>,
  { unit, ends }: { readonly unit?: Unit; readonly ends?: "open" | "masts" },
  request: LevelRequest,
  limits: SetLimits,
): Instance {
  const loss = new PathLoss(request.options);
  const rangeOf = (entry: number): number => (to[entry] - from[entry]) / 2;
  const extents = lines.map(({ entries }) =>
    ends === "masts"
      ? [position[entries[0]], position[entries[entries.length - 1]]]
      : entries.reduce(
          ([low, high], entry) => [Math.min(low, from[entry]), Math.max(high, to[entry])],
          [Infinity, -Infinity],
        ),
  );
  const fill = (step: number, list: SpotList): void => {
    for (const [index, line] of lines.entries()) {
      const startOf = (entry: number): number => position[entry] - loss.farthest * rangeOf(entry);
      const rising = line.entries
        .filter((entry) => rangeOf(entry) > 0)
        .sort((a, b) => startOf(b) - startOf(a));
      let near: number[] = [];
      for (const at of positionsAlong(extents[index][0], extents[index][1], step)) {
        while (rising.length > 0 && startOf(rising[rising.length - 1]) <= at) near.push(rising.pop() ?? 0);
        near = near.filter((entry) => at - position[entry] <= loss.farthest * rangeOf(entry));
        // A junction may stand on one line twice.
        const strongest = new Map<number, number>();
        for (const entry of near) {
          const level = loss.level(rangeOf(entry), Math.abs(at - position[entry]));
          if (level >= (strongest.get(points[entry]) ?? loss.floor)) strongest.set(points[entry], level);
        }
        list.add({
          points: [...strongest.keys()],
          levels: [...strongest.values()],
          ...onLine(line),
          position: at,
        });
        if (list.excess > 1) return;
      }
    }
  };
  const ranges = lines.flatMap(({ entries }) => entries.map(rangeOf));
  const length = extents.reduce((sum, [low, high]) => sum + high - low, 0);
  const { fields } = sampled({ dimensions: 1, unit, ranges, length, fill }, loss, request, limits, false);
  return { ...fields, coverage: { ...(unit && { unit }), sampled: true, tracks: [] } };
}
