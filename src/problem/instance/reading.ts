// What a reader says about the file that it has read.

import { isKnown, type Notice, notice, withoutCells, worded } from "../../words/notice.ts";
import type { Stretch } from "../geography/coverage.ts";
import type { Unit } from "../geography/units.ts";

/** A stretch of a route, or of a line between two neighbouring masts, where nothing is heard. */
export type Gap = Stretch;

/** An option that would settle a warning. A warning may have several, of which the user picks one. */
export interface Remedy {
  /** An index into `warnings`. */
  readonly warning: number;
  /** The name of an option. */
  readonly option: string;
  /** Absent when the user has to choose it. */
  readonly value?: string | boolean;
}

/** A row of a table that cannot be read. */
export interface BadRow {
  readonly row: number;
  /** The header of the cell at fault, if it is one cell. */
  readonly column?: string;
  readonly message: string;
  /** The message as data. */
  readonly notice: Notice;
  /** Its first cells, cut short. A link keeps none. */
  readonly cells: readonly string[];
}

/** How a file was read. */
export interface Reading {
  readonly format:
    | "json"
    | "csv"
    | "xlsx"
    | "text"
    | "bed"
    | "hgr"
    | "hif"
    | "graph"
    | "geojson"
    | "kml"
    | "gpx";
  readonly encoding?: string;
  readonly delimiter?: string;
  /** The header used for each role, such as `{ position: "PK" }`. */
  readonly columns?: Readonly<Record<string, string>>;
  /** For a workbook: the sheet that was read. */
  readonly sheet?: string;
  /** For a table: what a row is. */
  readonly kind?: "masts" | "intervals" | "heard" | "survey";
  /** For a table of masts: the unit of its positions, or null when nothing states one. */
  readonly unit?: Unit | null;
  /** For a table: the header that names the lines, or null when all rows lie on one line. */
  readonly lineColumn?: string | null;
  readonly unusedColumns?: readonly string[];
  /** The option `range`, if it was used, in the unit of the positions. */
  readonly range?: number;
  /** For masts read by their coordinates: whether receivers follow routes, or are anywhere that a mast reaches. */
  readonly receivers?: "route" | "area";
  /** For a survey: the headers that were read as masts. */
  readonly mastColumns?: readonly string[];
  /** For measured levels: the first few values that were read as not heard. */
  readonly unheard?: readonly number[];
  /** For a graph: whether a vertex belongs to its own neighbourhood. */
  readonly neighbourhood?: "closed" | "open";
  /** The option `where`, if it was used, and how many rows it and `skipHiddenRows` left out. */
  readonly where?: string;
  readonly leftOut?: number;
  /** Data rows read. */
  readonly rows: number;
  readonly warnings: readonly string[];
  /** The same warnings as data. Absent when there are none. */
  readonly notices?: readonly Notice[];
  readonly remedies?: readonly Remedy[];
  /** With `skipBadRows`: how many rows were left out, and the first 100 of them. */
  readonly skipped?: number;
  readonly badRows?: readonly BadRow[];
  readonly gaps?: readonly Gap[];
}

export function warningsOf(notices: readonly Notice[]): Pick<Reading, "warnings" | "notices"> {
  return { warnings: notices.map((one) => worded(one)), ...(notices.length > 0 && { notices }) };
}

/** A reading's warnings as data. One that an earlier release stored has only its text. */
export function noticesOf({ warnings, notices = [] }: Pick<Reading, "warnings" | "notices">): Notice[] {
  return warnings.map((text, index) => (isKnown(notices[index]) ? notices[index] : notice("text", { text })));
}

/** What a link keeps of a reading: the numbers and causes of skipped rows, and not their cells. */
export function readingToKeep<Kept extends Reading>(reading: Kept): Kept {
  const badRows = reading.badRows?.map((row): BadRow => {
    const cause = withoutCells(row.notice);
    return { ...row, message: worded(cause), notice: cause, cells: [] };
  });
  return { ...reading, ...warningsOf(noticesOf(reading).map(withoutCells)), badRows };
}
