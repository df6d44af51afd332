import type { Coverage } from "../geography/coverage.ts";
import type { Ground } from "../geography/ground.ts";
import type { Reading } from "./reading.ts";

/** A run of points, both ends included. */
export type Interval = readonly [from: number, to: number];

/** Any points that are heard together. Order and repeats do not matter. */
export type PointSet = readonly number[];

/** What a point stands for: a mast, or a named node of a hypergraph. */
export interface Mast {
  readonly name?: string;
  /** Along its line. The masts that go with intervals always have one. */
  readonly position?: number;
  /** Only with sets, where all lines share one list of masts. A mast on several lines names the first. */
  readonly line?: string;
  /** In degrees, WGS 84. */
  readonly latitude?: number;
  readonly longitude?: number;
  /** On a flat plan, in the unit of `ground`. */
  readonly x?: number;
  readonly y?: number;
  /** With coordinates: the radius of the disc in which the mast is heard, in km or in the unit of a flat plan. */
  readonly range?: number;
  /** For a sector: where it points, in degrees clockwise from north, and the width of its beam in degrees. */
  readonly azimuth?: number;
  readonly beamwidth?: number;
}

/** A place where mast `points[i]` is heard at `levels[i]`, in dB or dBm. No other mast is heard there. */
export interface SpotLevels {
  readonly points: readonly number[];
  readonly levels: readonly number[];
  /** How much it counts when it is unserved; 1 by default. */
  readonly weight?: number;
  /** Where it lies along a line or a route. */
  readonly line?: string;
  readonly position?: number;
}

/** How spots were made from the masts' ranges. */
export interface Sampling {
  /** The distance between spots, in the unit of the positions, or over an area in that of the ranges. */
  readonly step: number;
  /** The dB that a level loses for each tenfold distance. */
  readonly slope: number;
  /** Levels below this were left out. */
  readonly floor: number;
}

/** A point and its colour, in the caller's coordinates, with what is known of its mast. */
export interface ColouredPoint extends Mast {
  readonly point: number;
  readonly colour: number;
}

/** With `lines`, a point also needs the name of its line. */
export type PointOnLine = Pick<ColouredPoint, "point" | "line">;

/** A point that may take only these colours, or none. */
export interface Allowed {
  readonly point: number;
  readonly channels: readonly number[];
  readonly line?: string;
}

/** Any two of these points that are coloured differ by at least `by`. */
export interface Apart {
  readonly points: readonly number[];
  readonly by: number;
  readonly line?: string;
}

/** One road, railway or chromosome. Lines share colours and nothing else. */
export interface Line {
  /** Required, and distinct, when the instance has several lines. */
  readonly name?: string;
  readonly intervals: readonly Interval[];
  /** In order along the line: point p is `masts[p - 1]`. */
  readonly masts?: readonly Mast[];
}

/** A problem: `intervals` on one line, several `lines`, `sets`, or `spots`. */
export interface Instance {
  readonly intervals?: readonly Interval[];
  readonly sets?: readonly PointSet[];
  readonly spots?: readonly SpotLevels[];
  /** With `spots`: a mast can serve a spot where its level is at least this, and within `window` of the strongest. */
  readonly threshold?: number;
  readonly window?: number;
  /** A serving mast is clean if it is so much above each other on its channel. Without it, those that can serve are a plain set. */
  readonly margin?: number;
  /** It must also be so much above each mast on the next channel up or down. */
  readonly adjacentMargin?: number;
  readonly sampling?: Sampling;
  /** Goes with `intervals`, `sets` or `spots`: point p is `masts[p - 1]`. */
  readonly masts?: readonly Mast[];
  readonly lines?: readonly Line[];
  /** Unique colours wanted in each interval or set; 1 by default. */
  readonly k?: number;
  /** When given, no point may exceed it. */
  readonly points?: number;
  /** Every mast, and every point in some interval or set, gets a colour. */
  readonly colourAll?: boolean;
  /** Points whose colour is given. Colour 0 keeps a point uncoloured. */
  readonly fixed?: readonly ColouredPoint[];
  /** The plan in use. The result stays close to it, and reuses its numbers. */
  readonly current?: readonly ColouredPoint[];
  /** The only colours that may be used. If they are too few, the result is `short`. */
  readonly channels?: readonly number[];
  readonly allowed?: readonly Allowed[];
  /** It needs `channels`. */
  readonly apart?: readonly Apart[];
  /** `changes`: the fewest from `current`, within `channels`, which default to those in `current` and `fixed`. */
  readonly minimise?: "colours" | "changes";
  /** Where the masts are heard. It names places, and says how much a short result leaves unserved. */
  readonly coverage?: Coverage;
  /** For masts with coordinates: a spot for each set, and any routes, which `coverage` measures. */
  readonly ground?: Ground;
  /** Set by `readInstance`, and repeated in the result. */
  readonly input?: Reading;
}

/**
 * The lines of an instance in any of its forms. The points of `sets` are one line with no intervals.
 *
 * @example
 * linesOf({ intervals: [[1, 2]] }); // [{ intervals: [[1, 2]] }]
 */
export function linesOf(instance: Instance): readonly Line[] {
  if (instance.lines) return instance.lines;
  const intervals = instance.intervals ?? [];
  return [instance.masts ? { intervals, masts: instance.masts } : { intervals }];
}

/** An instance in its simpler form when its only line has no name. */
export function instanceOf(lines: readonly Line[]): Instance {
  if (lines.length === 0) return { intervals: [] };
  return lines.length === 1 && lines[0].name === undefined ? lines[0] : { lines };
}

/** The `line` field of anything that lies on this line: absent when the line has no name. */
export function onLine(line: Pick<Line, "name">): { line?: string } {
  return line.name === undefined ? {} : { line: line.name };
}
