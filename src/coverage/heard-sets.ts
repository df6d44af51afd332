// The distinct sets of masts that are heard along any tracks.

import type { Track } from "../problem/geography/coverage.ts";
import { toggled } from "../problem/geography/fingerprint.ts";
import { walk } from "../problem/geography/walk.ts";
import { SizeError } from "../problem/input-error.ts";
import { onLine, type PointSet } from "../problem/instance/instance.ts";
import type { Gap } from "../problem/instance/reading.ts";
import { compareSets } from "../problem/numbered/ranking.ts";
import { notice } from "../words/notice.ts";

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

/** The sets, in order, and the stretches that hear no mast. Throws a `SizeError` before memory is spent. */
export function heardSets(tracks: readonly Track[], room: SetLimits): { sets: PointSet[]; gaps: Gap[] } {
  const mostMembers = Math.min(room.maxMembers, MOST_MEMBERS);
  const byPrint = new Map<number, PointSet>();
  const gaps: Gap[] = [];
  const heard = new Set<number>();
  let [print, members] = [0, 0];
  const isHeard = (set: PointSet): boolean =>
    set.length === heard.size && set.every((point) => heard.has(point));
  const record = (): void => {
    // Should two sets share a fingerprint, the later takes the next number that is free.
    let key = print;
    for (let known = byPrint.get(key); known; known = byPrint.get(++key)) if (isHeard(known)) return;
    members += heard.size;
    if (members > mostMembers) throw tooMuchOverlap("members", mostMembers);
    if (byPrint.size >= room.maxIntervals) throw tooMuchOverlap("sets", room.maxIntervals);
    byPrint.set(key, Array.from(Int32Array.from(heard).sort()));
  };
  for (const track of tracks) {
    walk(track, {
      enter(point) {
        heard.add(point);
        print = toggled(print, point);
      },
      leave(point) {
        heard.delete(point);
        print = toggled(print, point);
      },
      piece(from, to, count) {
        if (count > 0) record();
        else gaps.push({ ...onLine({ name: track.line }), from, to });
      },
    });
  }
  return { sets: [...byPrint.values()].sort(compareSets), gaps };
}
