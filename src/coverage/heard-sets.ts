// The distinct sets of masts that are heard along any tracks.

import type { Track } from "../problem/geography/coverage.ts";
import { walk } from "../problem/geography/walk.ts";
import { SizeError } from "../problem/input-error.ts";
import type { PointSet } from "../problem/instance/instance.ts";
import { compareSets } from "../problem/numbered/ranking.ts";
import { notice } from "../words/notice.ts";
import { DistinctSets } from "./distinct-sets.ts";

/** The most intervals or sets that may be listed, and the most that the sets' sizes may add up to. */
export interface SetLimits {
  readonly maxIntervals: number;
  readonly maxMembers: number;
  /** When it is finite, the two above only say what fits in memory. */
  readonly maxHeapBytes?: number;
}

/** Heavy overlap makes the sum of the sizes quadratic, so it has a bound even where the caller sets none. */
const MOST_MEMBERS = 50_000_000;

/** The refusal for masts that are heard in too many ways. */
export function tooMuchOverlap(field: "intervals" | "sets" | "members", limit: number): SizeError {
  const things = field === "members" ? "points in all their sets together" : field;
  return new SizeError(notice("tooMuchOverlap", { limit, things }), { field });
}

/** The sets, in order. Throws a `SizeError` before memory is spent. */
export function heardSets(tracks: readonly Track[], limits: SetLimits): PointSet[] {
  const mostMembers = Math.min(limits.maxMembers, MOST_MEMBERS);
  const found = new DistinctSets();
  const heard = new Set<number>();
  let members = 0;
  const piece = (_from: number, _to: number, count: number): void => {
    if (
      count === 0 ||
      !found.add(
        [...heard].sort((a, b) => a - b),
        count,
      )
    )
      return;
    members += count;
    if (members > mostMembers) throw tooMuchOverlap("members", mostMembers);
    if (found.sets.length > limits.maxIntervals) throw tooMuchOverlap("sets", limits.maxIntervals);
  };
  for (const track of tracks)
    walk(track, { enter: (point) => heard.add(point), leave: (point) => heard.delete(point), piece });
  return found.sets.sort(compareSets);
}
