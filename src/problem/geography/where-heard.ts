// Where on the ground an interval or a set is heard. This only labels what the checker has found.

import type { Demand } from "../demands.ts";
import { onLine } from "../instance/instance.ts";
import { pointOf, type Stretch, type Track } from "./coverage.ts";
import { fingerprintOf, toggled, walkFingerprints } from "./fingerprint.ts";
import type { Geography } from "./geography.ts";

/** The intervals or sets that are looked for on one line. */
interface Search {
  readonly byFingerprint: Map<number, Stretch[]>;
  /** One point of each. It is heard wherever the whole is, so the rest of a track needs no walk. */
  readonly points: Set<number>;
}

/** A track that ends where the first of some points starts to be heard, and where the last stops. */
function narrowedTo(track: Track, points: ReadonlySet<number>): Track | undefined {
  let [first, last] = [Infinity, -Infinity];
  for (let entry = 0; entry < track.from.length; entry++) {
    if (!points.has(pointOf(track, entry))) continue;
    first = Math.min(first, track.from[entry]);
    last = Math.max(last, track.to[entry]);
  }
  const [low, high] = track.ends ?? [first, last];
  const ends = [Math.max(low, first), Math.min(high, last)] as const;
  return ends[0] <= ends[1] ? { ...track, ends } : undefined;
}

/** For each interval or set, the stretches that hear exactly its masts. */
export function whereHeard(
  geography: Geography,
  wanted: readonly Demand[],
  tracks: readonly Track[] = geography.tracks,
): (readonly Stretch[])[] {
  if (wanted.length === 0 || tracks.length === 0) return [];
  const searches = new Map<string | undefined, Search>();
  const found = wanted.map((one) => {
    const [line, point, fingerprint] =
      "set" in one
        ? [undefined, one.set[0], fingerprintOf(one.set)]
        : [one.line, one.interval[0], toggled(0, ...one.interval)];
    const search: Search = searches.get(line) ?? { byFingerprint: new Map(), points: new Set() };
    const stretches = search.byFingerprint.get(fingerprint) ?? [];
    search.byFingerprint.set(fingerprint, stretches);
    search.points.add(point);
    searches.set(line, search);
    return stretches;
  });
  for (const whole of tracks) {
    const search = searches.get(geography.lineOf(whole)?.name);
    const track = search && narrowedTo(whole, search.points);
    if (!track) continue;
    const line = onLine({ name: track.line });
    walkFingerprints(track, (fingerprint, from, to) => {
      const stretches = search.byFingerprint.get(fingerprint);
      const last = stretches?.at(-1);
      const goesOn = last !== undefined && last.line === track.line && last.to === from;
      if (goesOn) stretches?.pop();
      stretches?.push({ ...line, from: goesOn ? last.from : from, to });
    });
  }
  return found;
}
