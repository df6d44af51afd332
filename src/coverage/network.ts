// From the rows of a table to an instance. While every heard set is a run on its line and no mast has two
// rows, the lines are problems of intervals. Otherwise all masts are numbered together, and the sets are listed.

import type { Coverage, Track } from "../problem/geography/coverage.ts";
import {
  type ColouredPoint,
  type Instance,
  instanceOf,
  type Line,
  type Mast,
  onLine,
} from "../problem/instance/instance.ts";
import type { Gap } from "../problem/instance/reading.ts";
import { runsAlong } from "./along-line.ts";
import { heardSets, type SetLimits, tooMuchOverlap } from "./heard-sets.ts";
import { type LineEntries, type Sites, sortAlongLine } from "./sites.ts";

export interface Receivers extends Pick<Coverage, "unit" | "sampled"> {
  readonly ends?: "open" | "masts";
}

export interface Network {
  readonly instance: Instance;
  readonly gaps: Gap[];
  /** The point that an entry has become, with its line if the instance has `lines`. */
  pointOf(entry: number): Pick<ColouredPoint, "point" | "line">;
}

function trackOf(
  { position, from, to }: Sites,
  { entries, ...line }: LineEntries,
  { ends }: Receivers,
): Track {
  return {
    ...onLine(line),
    from: entries.map((entry) => from[entry]),
    to: entries.map((entry) => to[entry]),
    ...(ends === "masts" && { ends: [position[entries[0]], position[entries[entries.length - 1]]] }),
  };
}

function mastOf({ name, position }: Sites, entry: number): Mast {
  return name[entry] === ""
    ? { position: position[entry] }
    : { name: name[entry], position: position[entry] };
}

type Covered = Network & { readonly tracks: readonly Track[] };

function asIntervals(
  sites: Sites,
  lines: readonly LineEntries[],
  tracks: readonly Track[],
  room: SetLimits,
): Covered | undefined {
  const [points, lineOf] = [new Int32Array(sites.name.length), new Int32Array(sites.name.length)];
  const found: Line[] = [];
  const gaps: Gap[] = [];
  let count = 0;
  for (const [index, { entries, ...line }] of lines.entries()) {
    const runs = runsAlong(tracks[index]);
    if (!runs) return undefined;
    count += runs.intervals.length;
    if (count > room.maxIntervals) throw tooMuchOverlap("intervals", room.maxIntervals);
    for (const gap of runs.gaps) gaps.push(gap);
    for (const [order, entry] of entries.entries()) [points[entry], lineOf[entry]] = [order + 1, index];
    found.push({ ...line, intervals: runs.intervals, masts: entries.map((entry) => mastOf(sites, entry)) });
  }
  const pointOf: Network["pointOf"] = (entry) => ({ point: points[entry], ...onLine(lines[lineOf[entry]]) });
  return { instance: instanceOf(found), gaps, tracks, pointOf };
}

function asSets(
  sites: Sites,
  lines: readonly LineEntries[],
  bare: readonly Track[],
  sampled: boolean,
  room: SetLimits,
): Covered {
  const masts: Mast[] = [];
  const byMast = new Map<number, number>();
  const pointAt = (entry: number): number | undefined => byMast.get(sites.mast?.[entry] ?? entry);
  const tracks = lines.map(({ entries, ...line }, index): Track => {
    const points = entries.map((entry) => {
      const mast = sampled ? { name: sites.name[entry] } : mastOf(sites, entry);
      const point = pointAt(entry) ?? masts.push({ ...mast, ...onLine(line) });
      byMast.set(sites.mast?.[entry] ?? entry, point);
      return point;
    });
    const at = entries.map((entry) => sites.position[entry]);
    const isElsewhere = !sampled && points.some((point, order) => masts[point - 1].position !== at[order]);
    return { ...bare[index], points, ...(isElsewhere && { at }) };
  });
  const { sets, gaps } = heardSets(tracks, room);
  return {
    instance: { sets, masts },
    gaps: sampled ? [] : gaps,
    tracks,
    pointOf: (entry) => ({ point: pointAt(entry) ?? 0 }),
  };
}

/** Sorts each line's entries in place. Every line has at least one. */
export function networkOf(
  sites: Sites,
  lines: readonly LineEntries[],
  receivers: Receivers,
  room: SetLimits,
): Network {
  const { unit, sampled = false } = receivers;
  for (const { entries } of lines) sortAlongLine(sites, entries);
  const bare = lines.map((line) => trackOf(sites, line, receivers));
  const intervals = sites.mast || sampled ? undefined : asIntervals(sites, lines, bare, room);
  const { instance, tracks, ...rest } = intervals ?? asSets(sites, lines, bare, sampled, room);
  const coverage: Coverage = { ...(unit && { unit }), ...(sampled && { sampled }), tracks };
  return { instance: tracks.length > 0 ? { ...instance, coverage } : instance, ...rest };
}
