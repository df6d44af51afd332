// Where on the ground an interval or a set is heard. This only labels what the checker has found.

import type { Stretch, Track } from "../problem/coverage.ts";
import { combined, toggled } from "../problem/fingerprint.ts";
import type { Spot } from "../problem/ground.ts";
import { type Instance, type Interval, onLine, type PointSet, tracksOf } from "../problem/instance.ts";
import { distinctPoints } from "../problem/ranking.ts";
import { walk } from "../problem/walk.ts";

/** An interval of a line, or a set of distinct points. */
export type Heard = { readonly interval: Interval; readonly line?: string } | { readonly set: PointSet };

/** For each interval or set, the stretches that hear exactly its masts. */
export function whereHeard(
  instance: Instance,
  wanted: readonly Heard[],
  tracks: readonly Track[] = tracksOf(instance),
): (readonly Stretch[])[] {
  if (wanted.length === 0 || tracks.length === 0) return wanted.map(() => []);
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
    const byPrint = byLine.get(instance.sets ? undefined : track.line);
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

/** For each set of distinct points, the spot that the instance keeps for it, if any. */
export function spotsOf(
  { sets = [], ground }: Instance,
  wanted: readonly { readonly set: PointSet }[],
): (Spot | undefined)[] {
  const spots = ground?.spots;
  if (!spots || wanted.length === 0) return [];
  const prints = wanted.map(({ set }) => set.reduce(toggled, 0));
  const found = new Map<number, Spot | undefined>(prints.map((print) => [print, undefined]));
  for (const [index, set] of sets.entries()) {
    const print = distinctPoints(set).reduce(toggled, 0);
    if (found.has(print)) found.set(print, { latitude: spots[2 * index + 1], longitude: spots[2 * index] });
  }
  return prints.map((print) => found.get(print));
}
