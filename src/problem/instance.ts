/** A run of points, both ends included. */
export type Interval = readonly [from: number, to: number];

/** What a point stands for in a mast table. */
export interface Mast {
  readonly name?: string;
  readonly position: number;
}

/** One road, railway or chromosome. Lines share colours and nothing else. */
export interface Line {
  /** Required, and distinct, when the instance has several lines. */
  readonly name?: string;
  readonly intervals: readonly Interval[];
  /** In order along the line: point p is `masts[p - 1]`. */
  readonly masts?: readonly Mast[];
}

/** A stretch between two neighbouring masts where nothing is heard. */
export interface Gap {
  readonly line?: string;
  readonly from: number;
  readonly to: number;
}

/** How a file was read. */
export interface Reading {
  readonly format: "json" | "csv" | "text" | "bed";
  readonly encoding?: string;
  readonly delimiter?: string;
  /** The header used for each role, such as `{ position: "PK" }`. */
  readonly columns?: Readonly<Record<string, string>>;
  /** Data rows read. */
  readonly rows: number;
  readonly warnings: readonly string[];
  readonly gaps?: readonly Gap[];
}

/** A problem: either `intervals` on one line, or several `lines`. */
export interface Instance {
  readonly intervals?: readonly Interval[];
  /** Goes with `intervals`: point p is `masts[p - 1]`. */
  readonly masts?: readonly Mast[];
  readonly lines?: readonly Line[];
  /** Unique colours wanted in each interval; 1 by default. */
  readonly k?: number;
  /** When given, no end may exceed it. */
  readonly points?: number;
  /** Set by `readInstance`, and repeated in the result. */
  readonly input?: Reading;
}

/**
 * The lines of an instance in either of its forms.
 *
 * @example
 * linesOf({ intervals: [[1, 2]] }); // [{ intervals: [[1, 2]] }]
 */
export function linesOf(instance: Instance): readonly Line[] {
  if (instance.lines) return instance.lines;
  const intervals = instance.intervals ?? [];
  return [instance.masts ? { intervals, masts: instance.masts } : { intervals }];
}

/** The `line` field of anything that lies on this line: absent when the line has no name. */
export function onLine(line: Pick<Line, "name">): { line?: string } {
  return line.name === undefined ? {} : { line: line.name };
}
