// From the rows of a table to an instance. While every heard set is a run on its line and nothing joins the
// lines, they are problems of intervals. Otherwise all masts are numbered together, and the sets are listed.

import type { Coverage, Track } from "../problem/geography/coverage.ts";
import type { PointOnLine } from "../problem/instance/instance.ts";
import { type Instance, instanceOf, type Line, type Mast, onLine } from "../problem/instance/instance.ts";
import { runsAlong } from "./along-line.ts";
import { heardSets, type SetLimits, tooMuchOverlap } from "./heard-sets.ts";
import { spotsOnLines } from "./levels/on-lines.ts";
import type { LevelRequest } from "./levels/sampling.ts";
import { type LineEntries, lineOfEach, type Sites, sortAlongLine } from "./sites.ts";

interface Receivers extends Pick<Coverage, "unit" | "sampled"> {
  readonly ends?: "open" | "masts";
  /** Set for spots with levels, which follow from the ranges. */
  readonly levels?: LevelRequest;
}

export interface Network {
  readonly instance: Instance;
  /** The point that an entry has become, with its line if the instance has `lines`. */
  pointOf(entry: number): PointOnLine;
}

/** `map` would first make an object of each number. */
function valuesAt(values: ArrayLike<number>, entries: readonly number[]): number[] {
  const found = new Array<number>(entries.length);
  for (let order = 0; order < entries.length; order++) found[order] = values[entries[order]];
  return found;
}

function trackOf(
  { position, from, to }: Sites,
  { entries, ...line }: LineEntries,
  { ends }: Receivers,
): Track {
  return {
    ...onLine(line),
    from: valuesAt(from, entries),
    to: valuesAt(to, entries),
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
  limits: SetLimits,
): Covered | undefined {
  const [points, lineOf] = [new Int32Array(sites.name.length), new Int32Array(sites.name.length)];
  const found: Line[] = [];
  let count = 0;
  for (const [index, { entries, ...line }] of lines.entries()) {
    const intervals = runsAlong(tracks[index]);
    if (!intervals) return undefined;
    count += intervals.length;
    if (count > limits.maxIntervals) throw tooMuchOverlap("intervals", limits.maxIntervals);
    const masts = entries.map((entry, order) => {
      points[entry] = order + 1;
      lineOf[entry] = index;
      return mastOf(sites, entry);
    });
    found.push({ ...line, intervals, masts });
  }
  const pointOf: Network["pointOf"] = (entry) => ({ point: points[entry], ...onLine(lines[lineOf[entry]]) });
  return { instance: instanceOf(found), tracks, pointOf };
}

/** The masts of all lines, numbered together, and the point of each entry. Measured masts have only their names. */
export function numberedMasts(
  sites: Sites,
  lines: readonly LineEntries[],
  sampled: boolean,
): { masts: Mast[]; points: Int32Array } {
  const [masts, points] = [[] as Mast[], new Int32Array(sites.name.length)];
  const pointOfMast = new Int32Array(sites.name.length);
  for (const { entries, ...line } of lines) {
    for (const entry of entries) {
      const first = sites.mast?.[entry] ?? entry;
      pointOfMast[first] ||= masts.push(
        Object.assign(sampled ? { name: sites.name[entry] } : mastOf(sites, entry), onLine(line)),
      );
      points[entry] = pointOfMast[first];
    }
  }
  return { masts, points };
}

function asSets(
  sites: Sites,
  lines: readonly LineEntries[],
  bare: readonly Track[],
  sampled: boolean,
  limits: SetLimits,
): Covered {
  const { masts, points: pointAt } = numberedMasts(sites, lines, sampled);
  const tracks = lines.map(({ entries }, index): Track => {
    const [points, at] = [valuesAt(pointAt, entries), valuesAt(sites.position, entries)];
    const isElsewhere = !sampled && points.some((point, order) => masts[point - 1].position !== at[order]);
    return { ...bare[index], points, ...(isElsewhere && { at }) };
  });
  return {
    instance: { sets: heardSets(tracks, limits), masts },
    tracks,
    pointOf: (entry) => ({ point: pointAt[entry] }),
  };
}

/** Whether some group has masts on several lines, which then share more than their colours. */
function joinsLines({ groups = [], name }: Sites, lines: readonly LineEntries[]): boolean {
  if (groups.length === 0 || lines.length < 2) return false;
  const lineOf = lineOfEach(lines, name.length);
  return groups.some((group) => group.some((entry) => lineOf[entry] !== lineOf[group[0]]));
}

/** Sorts each line's entries in place. Every line has at least one. */
export function networkOf(
  sites: Sites,
  lines: readonly LineEntries[],
  receivers: Receivers,
  limits: SetLimits,
): Network {
  const { unit, sampled = false } = receivers;
  for (const { entries } of lines) sortAlongLine(sites, entries);
  if (receivers.levels) {
    const { masts, points } = numberedMasts(sites, lines, false);
    const instance = { ...spotsOnLines(sites, lines, points, receivers, receivers.levels, limits), masts };
    return { instance, pointOf: (entry) => ({ point: points[entry] }) };
  }
  const bare = lines.map((line) => trackOf(sites, line, receivers));
  const intervals =
    sites.mast || sampled || joinsLines(sites, lines) ? undefined : asIntervals(sites, lines, bare, limits);
  const { instance, tracks, ...rest } = intervals ?? asSets(sites, lines, bare, sampled, limits);
  const coverage: Coverage = { ...(unit && { unit }), ...(sampled && { sampled }), tracks };
  return { instance: tracks.length > 0 ? { ...instance, coverage } : instance, ...rest };
}
