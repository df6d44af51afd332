// What a result says about coverage. Receivers behind the buffers hear sets that no train does, and those can
// cost a colour. Most bottlenecks at a line's end have a twin further in, so before anyone is warned the
// instance is solved again, briefly, without such sets.

import { type CoverageSummary, pointOf, type Track } from "../problem/coverage.ts";
import { type Instance, type Interval, linesOf, onLine, tracksOf } from "../problem/instance.ts";
import { distinctPoints } from "../problem/ranking.ts";
import type { Reading } from "../problem/reading.ts";
import { noticesOf, warningsOf } from "../problem/reading.ts";
import type { Bottleneck, Result } from "../problem/result.ts";
import { type Heard, whereHeard } from "../proof/where-heard.ts";
import { notice, worded } from "../words/notice.ts";
import { coverageSummary } from "./summary.ts";

/** Past this many intervals or sets, a second solve would cost more memory than the doubt is worth. */
const MOST_SOLVED_AGAIN = 50_000;

/** The tracks, each from its first mast to its last. One whose masts have no place on it is left whole. */
function betweenEndMasts(instance: Instance): Track[] {
  const mastsOf = new Map(linesOf(instance).map(({ name, masts }) => [name, masts]));
  return tracksOf(instance).map((track) => {
    const masts = mastsOf.get(instance.sets ? undefined : track.line) ?? [];
    let [first, last] = [Infinity, -Infinity];
    for (const entry of track.from.keys()) {
      const at = track.at?.[entry] ?? masts[pointOf(track, entry) - 1].position ?? Number.NaN;
      [first, last] = [Math.min(first, at), Math.max(last, at)];
    }
    return track.ends || !(first <= last) ? track : { ...track, ends: [first, last] };
  });
}

function heardIn({ sets, ...instance }: Instance, { from, to, line, points }: Bottleneck): Heard[] {
  const within = new Set(points);
  if (sets)
    return sets
      .filter((set) => set.every((point) => within.has(point)))
      .map((set) => ({ set: distinctPoints(set) }));
  const { intervals = [] } = linesOf(instance).find(({ name }) => name === line) ?? {};
  return intervals
    .filter(([left, right]) => left >= from && right <= to)
    .map((interval) => ({ interval, line }));
}

/** The instance with only the intervals or sets that are heard on these tracks. */
function heardOn(instance: Instance, tracks: readonly Track[]): Instance {
  const { coverage: _, ground: _ground, input: _input, current: _current, ...bare } = instance;
  const { sets } = instance;
  const lines = linesOf(instance);
  const all: Heard[] =
    sets?.map((set) => ({ set: distinctPoints(set) })) ??
    lines.flatMap((line) => line.intervals.map((interval) => ({ interval, ...onLine(line) })));
  const places = whereHeard(instance, all, tracks);
  let index = 0;
  const isHeard = (): boolean => places[index++].length > 0;
  const kept = (intervals: readonly Interval[]): Interval[] => intervals.filter(isHeard);
  if (sets) return { ...bare, sets: sets.filter(isHeard) };
  if (!instance.lines) return { ...bare, intervals: kept(lines[0].intervals) };
  return { ...bare, lines: lines.map((line) => ({ ...line, intervals: kept(line.intervals) })) };
}

/** Solves an instance with little effort. */
export type QuickSolve = (instance: Instance) => Promise<Pick<Result, "lowerBound">>;

async function restsBeyondEnds(instance: Instance, result: Result, solve: QuickSolve): Promise<boolean> {
  const { bottleneck, k, lowerBound } = result;
  if (!bottleneck || bottleneck.by === "fixed" || instance.coverage?.sampled) return false;
  const [inside, tracks] = [heardIn(instance, bottleneck), betweenEndMasts(instance)];
  const isWithin = whereHeard(instance, inside, tracks).map(({ length }) => length > 0);
  const beyond = inside.filter((_, index) => !isWithin[index]);
  if (!whereHeard(instance, beyond).some(({ length }) => length > 0)) return false;
  const size =
    instance.sets?.length ?? linesOf(instance).reduce((sum, line) => sum + line.intervals.length, 0);
  if (size > MOST_SOLVED_AGAIN) return !isWithin.includes(true);
  return (await solve({ ...heardOn(instance, tracks), k })).lowerBound < lowerBound;
}

/** A reading with the warning, if any, that only a result's `coverage` can raise. */
export function readingAfter(
  input: Reading,
  coverage: Pick<CoverageSummary, "bottleneckBeyondEnds"> | undefined,
): Reading {
  const warning = notice("beyondEnds");
  if (!coverage?.bottleneckBeyondEnds || input.warnings.includes(worded(warning))) return input;
  const remedy = { warning: input.warnings.length, option: "ends", value: "masts" } as const;
  return {
    ...input,
    ...warningsOf([...noticesOf(input), warning]),
    remedies: [...(input.remedies ?? []), remedy],
  };
}

/** The result of a valid instance with its `coverage`, if the instance says where its masts are heard. */
export async function withCoverage(instance: Instance, result: Result, solve: QuickSolve): Promise<Result> {
  const summary = coverageSummary(instance, result.k);
  if (!summary) return result;
  const isBeyond = await restsBeyondEnds(instance, result, solve);
  const coverage: CoverageSummary = isBeyond ? { ...summary, bottleneckBeyondEnds: true } : summary;
  const added = { coverage, ...(result.input && { input: readingAfter(result.input, coverage) }) };
  return { ...result, ...added };
}
