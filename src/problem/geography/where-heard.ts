// Where on the ground an interval or a set is heard. This only labels what the checker has found.

import type { Demand } from "../demands.ts";
import { onLine } from "../instance/instance.ts";
import type { Stretch, Track } from "./coverage.ts";
import { combined, toggled } from "./fingerprint.ts";
import type { Geography } from "./geography.ts";
import { walk } from "./walk.ts";

/** For each interval or set, the stretches that hear exactly its masts. */
export function whereHeard(
  geography: Geography,
  wanted: readonly Demand[],
  tracks: readonly Track[] = geography.tracks,
): (readonly Stretch[])[] {
  if (wanted.length === 0 || tracks.length === 0) return [];
  const upTo = [0];
  const printUpTo = (point: number): number => {
    while (upTo.length <= point) upTo.push(toggled(upTo[upTo.length - 1], upTo.length));
    return upTo[point];
  };
  const tracked = new Set(tracks.map(({ line }) => line));
  const byLine = new Map<string | undefined, Map<number, Stretch[]>>();
  const found = wanted.map((one) => {
    if (!("set" in one) && !tracked.has(one.line)) return [];
    const [line, print] =
      "set" in one
        ? [undefined, one.set.reduce(toggled, 0)]
        : [one.line, combined(printUpTo(one.interval[0] - 1), printUpTo(one.interval[1]))];
    const byPrint = byLine.get(line) ?? new Map<number, Stretch[]>();
    const stretches = byPrint.get(print) ?? [];
    byLine.set(line, byPrint.set(print, stretches));
    return stretches;
  });
  for (const track of tracks) {
    const byPrint = byLine.get(geography.lineOf(track)?.name);
    if (!byPrint) continue;
    const line = onLine({ name: track.line });
    let print = 0;
    const toggle = (point: number): void => {
      print = toggled(print, point);
    };
    const piece = (from: number, to: number): void => {
      const stretches = byPrint.get(print);
      const last = stretches?.at(-1);
      const goesOn = last !== undefined && last.line === track.line && last.to === from;
      if (goesOn) stretches?.pop();
      stretches?.push({ ...line, from: goesOn ? last.from : from, to });
    };
    walk(track, { enter: toggle, leave: toggle, piece });
  }
  return found;
}
