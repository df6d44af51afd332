// One line of a plan, laid out for drawing. A *stop* is a point worth drawing: every mast, or else every
// interval end and coloured point, so that the size of the coordinates costs nothing.

import { Geography } from "../../../src/problem/geography/geography.ts";
import { distinctSorted, ranking } from "../../../src/problem/numbered/ranking.ts";
import { isAlone, type LinePlan, planByLine, sameColourNeighbours } from "../../../src/problem/plan.ts";
import { checkIntervals } from "../../../src/proof/check-intervals.ts";
import { type Group, proofGroups } from "../../../src/proof/groups.ts";
import { Hearing } from "../../../src/proof/hearing.ts";
import { termsOf } from "../../../src/words/terms.ts";
import { coloursIn } from "../../palette.ts";
import type { JudgedSpots } from "../judged-spots.ts";
import { type Drawn, mayFail } from "../picture.ts";
import type { NamedPlan } from "../readout.ts";
import { type Bars, barOf, groupBars, intervalBars, type StopOf } from "./bars.ts";
import type { DrawableLine } from "./drawable-lines.ts";
import { type LineCoverage, lineCoverageOf, mastsAlong } from "./line-coverage.ts";

/** A run of stops, both ends included. */
export interface StopRun {
  readonly first: number;
  readonly last: number;
}

export interface LineLayout extends NamedPlan, Bars {
  /** Of the whole plan, in order, so that every line gives a colour the same height. */
  readonly colours: readonly number[];
  /** For each stop: its point, its position on the axis, and its colour's place in `colours` from 1, or 0. */
  readonly point: Float64Array;
  readonly position: Float64Array;
  readonly rank: Float64Array;
  readonly stopOf: StopOf;
  /** The nearest stops of the same colour: −1 or the number of stops for none. */
  readonly previous: Int32Array;
  readonly next: Int32Array;
  readonly coverage?: LineCoverage;
  /** How many intervals its line has. */
  readonly intervals: number;
  /** Absent when the bottleneck lies on another line. */
  readonly bottleneck?: StopRun;
  /** The bars on which the lower bound rests, and those that the plan fails. */
  readonly inProof: ReadonlySet<number>;
  readonly failing: ReadonlySet<number>;
}

/** A line this short shows all its points, whether or not an interval ends there. */
const SHORT_LINE = 200;

function namedPoints({ line, intervals }: DrawableLine, plan: LinePlan): Float64Array {
  if (line.masts) return Float64Array.from(line.masts, (_, stop) => stop + 1);
  const stops = distinctSorted(Float64Array.from([...plan.point, ...intervals.flat()]));
  if (stops.length === 0) return stops;
  const span = stops[stops.length - 1] - stops[0] + 1;
  if (span > Math.max(SHORT_LINE, 2 * stops.length)) return stops;
  return new Float64Array(span).map((_, offset) => stops[0] + offset);
}

function stopsOf(
  geography: Geography,
  drawable: DrawableLine,
  plan: LinePlan,
): Pick<LineLayout, "point" | "position" | "stopOf"> {
  const { line, track } = drawable;
  if (track) {
    const masts = mastsAlong(geography, track);
    const stops = new Map(masts.map(([point], stop) => [point, stop]));
    const [point, position] = [0, 1].map((field) => Float64Array.from(masts, (mast) => mast[field]));
    return { point, position, stopOf: (wanted) => stops.get(wanted) ?? -1 };
  }
  const point = namedPoints(drawable, plan);
  const below = ranking(point);
  return {
    point,
    position: point.map((at, stop) => line.masts?.[stop].position ?? at),
    stopOf: (wanted) => (point[below(wanted)] === wanted ? below(wanted) : -1),
  };
}

/** The stops of a bottleneck. One mast of several, at a junction, does not bring it onto this line. */
function runAcross({ from, to, points }: Group, point: Float64Array): StopRun | undefined {
  const inside = new Set(points);
  const isInside = (at: number): boolean => (points ? inside.has(at) : from <= at && at <= to);
  const [first, last] = [point.findIndex(isInside), point.findLastIndex(isInside)];
  return first < 0 || (first === last && inside.size > 1) ? undefined : { first, last };
}

/**
 * A line whose coverage is known has that beneath its axis, and no bars but the proof's.
 * `wantsOnlyProof` has no effect unless the bottleneck lies on this line, and spots have no bars at all.
 */
export function lineLayoutOf(
  drawable: DrawableLine,
  drawn: Drawn,
  judged?: JudgedSpots,
  wantsOnlyProof = false,
): LineLayout {
  const { line, track } = drawable;
  const { instance, paints, bottleneck } = drawn;
  const geography = new Geography(instance);
  const isHere = (thing: { readonly line?: string }): boolean =>
    (geography.lineOf(thing) ?? line).name === line.name;
  const [plan] = planByLine([line], drawn.colouring.filter(isHere));
  const hearing = new Hearing(plan);
  const { point, position, stopOf } = stopsOf(geography, drawable, plan);
  const colours = coloursIn(drawn.colouring);
  const ranks = new Map(colours.map((colour, index) => [colour, index + 1]));
  const rank = point.map((at) => ranks.get(hearing.colourOf(at)) ?? 0);
  const bound = bottleneck?.by !== "fixed" && bottleneck && isHere(bottleneck) ? bottleneck : undefined;
  const run = bound && runAcross(bound, point);
  const onlyProof = wantsOnlyProof && !judged && run !== undefined;
  const proof = bound && (onlyProof || !track) ? proofGroups(instance, bound) : [];
  const bars =
    onlyProof || track ? groupBars(proof, stopOf) : intervalBars(drawable.intervals, stopOf, point.length);
  const barsOf = (groups: readonly Group[]): Set<number> =>
    new Set(groups.map((group) => barOf(bars, group, stopOf)));
  const failures = !track && mayFail(drawn) ? checkIntervals(drawable, drawn.k, plan, 0) : [];
  return {
    ...{ line, terms: termsOf(instance), paints, hearing, colours, point, position, rank, stopOf },
    ...sameColourNeighbours({ point, colour: rank }),
    ...bars,
    intervals: drawable.intervals.length,
    coverage: track && lineCoverageOf(geography, { ...drawable, track }, drawn.k, hearing, stopOf, judged),
    bottleneck: run,
    inProof: barsOf(proof),
    failing: barsOf(failures.map(({ interval: [from, to] }) => ({ from, to }))),
  };
}

export function runOfBar(layout: LineLayout, bar: number): StopRun {
  return { first: layout.first[bar], last: layout.last[bar] };
}

/** The stops of a bar, in order. A set may pass some by. */
export function stopsOfBar(layout: LineLayout, bar: number): number[] {
  const { first, last } = runOfBar(layout, bar);
  const members = layout.groups?.[bar].points?.map(layout.stopOf).sort((a, b) => a - b);
  return members ?? Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** Whether a stop lies in a run and has a colour that occurs nowhere else in it. */
export function isUnique(layout: LineLayout, stop: number, { first, last }: StopRun): boolean {
  const isInside = first <= stop && stop <= last;
  return isInside && layout.rank[stop] > 0 && isAlone(layout, stop, first, last);
}
