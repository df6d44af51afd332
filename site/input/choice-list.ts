// The reading options as the page offers them. Each is offered only to a file that it could apply to.

import type { TablePreview } from "../../src/formats/read/preview.ts";
import { METRES } from "../../src/problem/geography/units.ts";
import type { Reading } from "../../src/problem/instance/reading.ts";
import { OPTIONS } from "../../src/problem/options.ts";
import { capitalised } from "../../src/words/numbers.ts";
import { FORMAT_NAMES } from "../../src/words/reading.ts";

/** What the user has chosen or typed, by the name of its option. */
export type Picked = Readonly<Record<string, string | undefined>>;

/** What is known of the file. */
export interface Known {
  readonly table?: TablePreview;
  readonly reading?: Reading;
  readonly columns: readonly string[];
  /** What its rows are, if it has rows. */
  readonly rows?: Reading["kind"] | "coordinates";
  /** Whether it has masts that stand along lines. */
  readonly hasLines: boolean;
  /** Whether its places are x and y. */
  readonly isFlat?: boolean;
  /** Whether it has masts at all, and whether their sites can be kept apart. */
  readonly isRadio?: boolean;
  readonly hasSites?: boolean;
  /** Whether its levels are worked out from ranges. */
  readonly isSampled?: boolean;
}

export type Values = readonly (readonly [value: string, label: string])[];

export interface Choice {
  readonly label: string;
  readonly applies: (known: Known) => boolean;
  /** A box sets `ticked`, and a list one of its `values`. Any other choice is typed. */
  readonly ticked?: string;
  /** What a box says when it is cleared, if saying nothing would leave a stored instance as it is. */
  readonly cleared?: string;
  readonly values?: (known: Known) => Values;
  readonly isNumber?: boolean;
  /** What the reader took when nothing was chosen. A choice that has such a value is always on view. */
  readonly taken?: (known: Known) => string | undefined;
}

const NONE = "none";
const MASTS = ["masts", "coordinates", "heard"];
const MEASURED = ["heard", "survey"];
const PLACED = ["masts", "coordinates", ...MEASURED];

const hasSectors = ({ reading }: Known): boolean => reading?.columns?.azimuth !== undefined;

function column(role: string, label: string, rows: readonly string[], mayBeNone = false): Choice {
  return {
    label,
    applies: (known) => rows.includes(known.rows ?? ""),
    values: ({ columns }) => [
      ["", "Not set"],
      ...(mayBeNone ? [[NONE, "None"] as const] : []),
      ...columns.map((header) => [header, header] as const),
    ],
    taken: ({ table, reading }) => (reading?.columns ?? (table?.roles as Reading["columns"]))?.[role],
  };
}

export const CHOICES: Readonly<Record<string, Choice>> = {
  sheet: {
    label: "Sheet",
    applies: ({ table }) => (table?.sheets?.length ?? 0) > 1,
    values: ({ table }) => table?.sheets?.map((name) => [name, name]) ?? [],
    taken: ({ table }) => table?.sheet,
  },
  kind: {
    label: "Each row is",
    applies: ({ table }) => table !== undefined,
    values: () => [
      ["masts", "a mast"],
      ["intervals", "an interval"],
      ["heard", "a mast heard at a spot"],
      ["survey", "a spot of a survey"],
    ],
    taken: ({ rows }) => (rows === "coordinates" ? "masts" : rows),
  },
  where: { label: "Only the rows where, such as band=900", applies: ({ rows }) => rows !== undefined },
  nameColumn: column("name", "Name column", MASTS, true),
  positionColumn: column("position", "Position column", PLACED),
  offsetColumn: column("offset", "Offset column", ["masts", "heard"], true),
  unit: {
    label: "Unit of the positions",
    applies: ({ rows = "", isFlat = false }) => isFlat || rows === "masts" || MEASURED.includes(rows),
    values: () => [["", "Not set"], ...Object.keys(METRES).map((unit) => [unit, unit] as const)],
  },
  latitudeColumn: column("latitude", "Latitude column", PLACED, true),
  longitudeColumn: column("longitude", "Longitude column", PLACED),
  xColumn: column("x", "X column", PLACED),
  yColumn: column("y", "Y column", PLACED),
  startColumn: column("start", "Start column", ["masts", "intervals"]),
  endColumn: column("end", "End column", ["masts", "intervals"]),
  lineColumn: column("line", "Line column", ["masts", "intervals", ...MEASURED], true),
  rangeColumn: column("range", "Range column", ["masts", "coordinates"], true),
  azimuthColumn: column("azimuth", "Azimuth column", ["coordinates"], true),
  beamwidthColumn: { ...column("beamwidth", "Beamwidth column", [], true), applies: hasSectors },
  beamwidth: { label: "Beamwidth, in degrees", isNumber: true, applies: hasSectors },
  levelColumn: column("level", "Level column", ["heard"], true),
  mastColumns: { label: "Masts' headers start with", applies: ({ rows }) => rows === "survey" },
  unheard: {
    label: "Level for not heard",
    isNumber: true,
    applies: ({ rows = "" }) => MEASURED.includes(rows),
  },
  step: {
    label: "Step between spots, such as 50 m",
    isNumber: true,
    applies: ({ isSampled = false }) => isSampled,
  },
  slope: {
    label: "Slope, in dB per tenfold distance",
    isNumber: true,
    applies: ({ isSampled = false }) => isSampled,
  },
  channelColumn: column("channel", "Channel in use", MASTS),
  lockedColumn: column("locked", "Locked column", MASTS),
  allowedColumn: column("allowed", "Allowed channels column", MASTS),
  siteColumn: column("site", "Site column", MASTS),
  neighbourhood: {
    label: "Each set is",
    applies: ({ reading }) => reading?.format === "graph",
    values: () => [
      ["closed", "a vertex and its neighbours"],
      ["open", "a vertex's neighbours alone"],
    ],
    taken: ({ reading }) => reading?.neighbourhood,
  },
  format: {
    label: "Format",
    applies: () => true,
    values: () => [
      ["", "Tell from the content"],
      ...OPTIONS.format.schema.options.map((format) => [format, capitalised(FORMAT_NAMES[format])] as const),
    ],
  },
  encoding: { label: "Encoding, such as cp850", applies: ({ reading }) => reading?.format !== "xlsx" },
  junctions: {
    label: "Join junctions",
    ticked: "true",
    applies: ({ rows }) => rows === "masts" || rows === "heard",
  },
  ends: {
    label: "Stop at the end masts",
    ticked: "masts",
    cleared: "open",
    applies: ({ hasLines }) => hasLines,
  },
  route: {
    label: "Ignore the file's lines",
    ticked: NONE,
    applies: ({ reading }) => reading?.receivers === "route",
  },
  skipHiddenRows: {
    label: "Skip hidden rows",
    ticked: "true",
    applies: ({ reading }) => reading?.format === "xlsx",
  },
  skipBadRows: { label: "Skip bad rows", ticked: "true", applies: ({ rows }) => rows !== undefined },
};
