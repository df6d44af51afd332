// Where an instance's masts are heard. Ranges, from and to columns, junctions, line ends and routes all come
// down to stretches of tracks. The solver never looks at them: they say where each set is heard.

import { isRecord } from "../values.ts";
import type { Unit } from "./units.ts";

/** A line or a route, column by column: mast `points[i]` is heard from `from[i]` to `to[i]`, ends included. */
export interface Track {
  readonly line?: string;
  /** 1, 2, 3 and so on when absent. They are the points of the line of this name, or those of `sets`. */
  readonly points?: readonly number[];
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** Where each mast stands on this track, when that is not its `position`, as at a junction. */
  readonly at?: readonly number[];
  /** Receivers go only from the one to the other. Without it they go from the least `from` to the greatest `to`. */
  readonly ends?: readonly [from: number, to: number];
}

export interface Coverage {
  /** Of every position and length. Absent when the table states none. */
  readonly unit?: Unit;
  /** The tracks hold measured spots, each with `from` equal to `to`. Nothing is known between them. */
  readonly sampled?: boolean;
  readonly tracks: readonly Track[];
}

/** A part of a line or a route, in the coverage's unit. */
export interface Stretch {
  readonly line?: string;
  readonly from: number;
  readonly to: number;
}

/** Lengths in the coverage's unit, or numbers of spots if it is `sampled`. */
export interface Shortfall {
  /** All that receivers travel. */
  readonly length: number;
  readonly noMast: number;
  /** Includes `noMast`. No plan gives k clean channels here. */
  readonly fewerThanK: number;
}

/** What a result says about coverage: the sums, and each line's share. */
export interface CoverageSummary extends Shortfall, Pick<Coverage, "unit" | "sampled"> {
  readonly lines: readonly (Stretch & Shortfall)[];
  /** The lower bound rests on sets that are heard only beyond a line's end masts. */
  readonly bottleneckBeyondEnds?: true;
}

/** Tells a result's `coverage` from an instance's, where the fields of the two are mixed. */
export function isSummary(coverage: unknown): boolean {
  return isRecord(coverage) && "fewerThanK" in coverage;
}

/** The point of a track's entry. */
export function pointOf({ points }: Track, entry: number): number {
  return points ? points[entry] : entry + 1;
}
