// One line of a result, laid out for drawing. A *stop* is a point worth drawing: every mast, or else every
// interval end and coloured point, so that the size of the coordinates costs nothing.

import type { ColouredPoint, Interval, Line } from "../../src/problem/instance.ts";
import { countBelow, distinctSorted, ranking } from "../../src/problem/ranking.ts";
import type { Bottleneck, Result } from "../../src/problem/result.ts";
import { firstWhere, packRows, type Rows } from "./rows.ts";

/** A run of stops, both ends included. */
export interface Stretch {
  readonly first: number;
  readonly last: number;
}

export interface Track {
  readonly line: Line;
  /** Of the whole result, so that every line gives a colour the same height. */
  readonly colours: number;
  /** For each stop: its point, its position on the axis, and its colour or 0. */
  readonly point: Float64Array;
  readonly position: Float64Array;
  readonly colour: Int32Array;
  /** The nearest stops of the same colour: −1 or the number of stops for none. */
  readonly previous: Int32Array;
  readonly next: Int32Array;
  /** The stops at the ends of each distinct interval, sorted. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly rows: Rows;
  /** Absent when the bottleneck lies on another line. */
  readonly bottleneck?: Stretch;
  /** 1 for each interval on which the lower bound rests. */
  readonly inProof: Uint8Array;
}

/** A line this short shows all its points, whether or not an interval ends there. */
const SHORT_LINE = 200;

function stopsOf(line: Line, coloured: readonly ColouredPoint[]): Float64Array {
  if (line.masts) return new Float64Array(line.masts.length).map((_, stop) => stop + 1);
  const named = new Float64Array(2 * line.intervals.length + coloured.length);
  for (const [index, interval] of line.intervals.entries()) named.set(interval, 2 * index);
  for (const [index, { point }] of coloured.entries()) named[2 * line.intervals.length + index] = point;
  const stops = distinctSorted(named);
  if (stops.length === 0) return stops;
  const span = stops[stops.length - 1] - stops[0] + 1;
  if (span > Math.max(SHORT_LINE, 2 * stops.length)) return stops;
  return new Float64Array(span).map((_, offset) => stops[0] + offset);
}

function sameColourStops(colour: Int32Array, colours: number): Pick<Track, "previous" | "next"> {
  const previous = new Int32Array(colour.length);
  const next = new Int32Array(colour.length).fill(colour.length);
  const latest = new Int32Array(colours + 1).fill(-1);
  for (let stop = 0; stop < colour.length; stop++) {
    previous[stop] = latest[colour[stop]];
    if (previous[stop] >= 0) next[previous[stop]] = stop;
    latest[colour[stop]] = stop;
  }
  return { previous, next };
}

function intervalEnds(line: Line, point: Float64Array): Pick<Track, "first" | "last"> {
  const rank = ranking(point);
  const keys = new Float64Array(line.intervals.length);
  for (const [index, [from, to]] of line.intervals.entries())
    keys[index] = rank(from) * point.length + rank(to);
  const distinct = distinctSorted(keys);
  const ends = new Int32Array(distinct.length);
  return {
    first: ends.map((_, index) => Math.floor(distinct[index] / point.length)),
    last: ends.map((_, index) => distinct[index] % point.length),
  };
}

/** The index of one of the line's own intervals. */
export function intervalAt(track: Pick<Track, "point" | "first" | "last">, [from, to]: Interval): number {
  const { point, first, last } = track;
  return firstWhere(0, first.length, (at) => (point[first[at]] - from || point[last[at]] - to) >= 0);
}

function proofIntervals(line: Line, bottleneck: Bottleneck): readonly Interval[] {
  if (bottleneck.by === "nesting") return bottleneck.certificate.steps.map(({ interval }) => interval);
  if (bottleneck.by === "lp") return bottleneck.certificate.intervals;
  return line.intervals.filter(([from, to]) => from >= bottleneck.from && to <= bottleneck.to);
}

/** Whether something of a result lies on this line. What names no line lies on the only one. */
export function liesOn(line: Line, thing: { readonly line?: string }): boolean {
  return thing.line === undefined || thing.line === line.name;
}

export function trackOf(line: Line, result: Result): Track {
  const coloured = result.colouring.filter((entry) => liesOn(line, entry));
  const point = stopsOf(line, coloured);
  const { masts } = line;
  const position = masts ? point.map((_, stop) => masts[stop].position ?? stop + 1) : point;
  const colour = new Int32Array(point.length);
  for (const entry of coloured) colour[countBelow(point, entry.point)] = entry.colour;
  const { first, last } = intervalEnds(line, point);
  const inProof = new Uint8Array(first.length);
  const { colours, bottleneck } = result;
  const neighbours = sameColourStops(colour, colours);
  const rows = packRows(first, last);
  const track = { line, colours, point, position, colour, ...neighbours, first, last, rows, inProof };
  if (!bottleneck || !liesOn(line, bottleneck)) return track;
  for (const interval of proofIntervals(line, bottleneck)) inProof[intervalAt(track, interval)] = 1;
  const stretch = {
    first: countBelow(point, bottleneck.from),
    last: countBelow(point, bottleneck.to + 1) - 1,
  };
  return { ...track, bottleneck: stretch };
}

export function stretchOf(track: Track, interval: number): Stretch {
  return { first: track.first[interval], last: track.last[interval] };
}

/** Whether a stop lies in a stretch and has a colour that occurs nowhere else in it. */
export function isUnique(track: Track, stop: number, { first, last }: Stretch): boolean {
  const isInside = first <= stop && stop <= last;
  return isInside && track.colour[stop] > 0 && track.previous[stop] < first && track.next[stop] > last;
}
