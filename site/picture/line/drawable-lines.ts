// The lines of an instance that can be drawn. Spots have no tracks, so theirs are made here: a mast is on one
// wherever it can serve.

import { demandsOf } from "../../../src/problem/demands.ts";
import type { Track } from "../../../src/problem/geography/coverage.ts";
import { Geography, type MastLine } from "../../../src/problem/geography/geography.ts";
import type { Instance, Interval } from "../../../src/problem/instance/instance.ts";
import type { Spots } from "../../../src/problem/spots.ts";
import { inSteps, type Steps } from "../slices.ts";

/** The spots of a line in order, and the stretch for which each stands. A measured spot stands for itself alone. */
export interface LineSpots {
  readonly indices: readonly number[];
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/** With sets or spots, all have the instance's one list of masts as their `line`. */
export interface DrawableLine {
  readonly name?: string;
  readonly line: MastLine;
  readonly intervals: readonly Interval[];
  readonly track?: Track;
  readonly spots?: LineSpots;
}

/** Whether there is anything to draw along a line. Sets and spots must say where they are heard. */
export function hasLine(instance: Instance): boolean {
  const geography = new Geography(instance);
  const { spots } = instance;
  if (spots) return spots.length > 0 && spots.every(({ position }) => position !== undefined);
  if (geography.isNetwork) return geography.tracks.length > 0;
  return geography.mastCount > 0 || demandsOf(instance).count > 0;
}

/** The spots of each line or route. */
export function* spotsByLine({ spots }: Spots, step = 0): Steps<Map<string | undefined, LineSpots>> {
  const lists = new Map<string | undefined, number[]>();
  yield* inSteps(spots.length, (index) => {
    if (!lists.get(spots[index].line)?.push(index)) lists.set(spots[index].line, [index]);
  });
  const lines = new Map<string | undefined, LineSpots>();
  for (const [name, indices] of lists) {
    indices.sort((a, b) => (spots[a].position ?? 0) - (spots[b].position ?? 0));
    const at = new Float64Array(indices.map((index) => spots[index].position ?? 0));
    // Sampled spots lie only about a step apart, and their stretches are to meet.
    const edge = (own: number, other: number, side: number): number =>
      Math.abs(other - own) <= 1.5 * step ? (own + other) / 2 : own + (side * step) / 2;
    const [from, to] = [-1, 1].map((side) => at.map((own, order) => edge(own, at[order + side], side)));
    lines.set(name, { indices, from, to });
    yield;
  }
  return lines;
}

/** A mast whose position on this line is not known stands where it is loudest. */
function* trackOf(
  { masts }: MastLine,
  demands: Spots,
  name: string | undefined,
  spots: LineSpots,
): Steps<Track> {
  const [points, from, to]: number[][] = [[], [], []];
  const heard = new Map<number, { entry: number; order: number; level: number; position: number }>();
  yield* inSteps(spots.indices.length, (order) => {
    const spot = demands.spots[spots.indices[order]];
    const [least, { levels, position = 0 }] = [demands.servingLevel(spot), spot];
    for (const [at, point] of spot.points.entries()) {
      if (levels[at] < least) continue;
      const mast = heard.get(point) ?? { entry: 0, order: -2, level: -Infinity, position };
      if (mast.order < order - 1) {
        mast.entry = points.push(point) - 1;
        from.push(spots.from[order]);
      }
      if (levels[at] > mast.level) [mast.level, mast.position] = [levels[at], position];
      mast.order = order;
      to[mast.entry] = spots.to[order];
      heard.set(point, mast);
    }
  });
  const at = points.map((point) => {
    const { line = name, position } = masts?.[point - 1] ?? {};
    return (line === name ? position : undefined) ?? heard.get(point)?.position ?? 0;
  });
  return { line: name, points, from, to, at };
}

export function* drawableLinesOf(instance: Instance): Steps<DrawableLine[]> {
  const [{ lines, tracks, sampling }, demands] = [new Geography(instance), demandsOf(instance)];
  const [line] = lines;
  if (demands.noun === "set")
    return tracks.map((track) => ({ name: track.line, line, intervals: [], track }));
  if (demands.noun === "spot") {
    const drawable: DrawableLine[] = [];
    for (const [name, spots] of yield* spotsByLine(demands, sampling?.step))
      drawable.push({ name, line, intervals: [], spots, track: yield* trackOf(line, demands, name, spots) });
    return drawable;
  }
  const byName = new Map(tracks.map((track) => [track.line, track]));
  return demands.lines.map(({ name, intervals }, index) => ({
    name,
    line: lines[index],
    intervals,
    track: byName.get(name),
  }));
}
