// How a file was read, in words.

import { demandsOf } from "../problem/demands.ts";
import { Geography } from "../problem/geography/geography.ts";
import { gapsAlong } from "../problem/geography/walk.ts";
import type { Instance } from "../problem/instance/instance.ts";
import type { Reading } from "../problem/instance/reading.ts";
import { counted, figure, listed } from "./numbers.ts";
import { onLineInWords, stretchInWords } from "./places.ts";
import { shown } from "./quoting.ts";
import { termsOf } from "./terms.ts";

const MOST_GAPS = 4;

export const FORMAT_NAMES: Readonly<Record<Reading["format"], string>> = {
  csv: "a table",
  xlsx: "a workbook",
  text: "pairs",
  json: "JSON",
  geojson: "GeoJSON",
  kml: "KML",
  gpx: "GPX",
  bed: "BED",
  hgr: "a hypergraph",
  hif: "HIF",
  graph: "a graph",
};

/** "34 masts on 2 lines", "61 intervals" or "40 sets". */
export function sizeInWords(instance: Instance): string {
  const { lines, tracks, mastCount, isOnGround } = new Geography(instance);
  const { noun, count } = demandsOf(instance);
  const ways = Math.max(lines.length, tracks.length);
  const onLines = isOnGround ? ` and ${counted(ways, "route")}` : ` on ${counted(ways, "line")}`;
  return (
    (mastCount > 0 && noun === "spot" ? `${counted(mastCount, "mast")} and ` : "") +
    (termsOf(instance).isRadio && noun !== "spot" ? counted(mastCount, "mast") : counted(count, noun)) +
    (ways > 1 ? onLines : "")
  );
}

export function readingInWords(instance: Instance): string {
  if (!instance.input) return "";
  const {
    format,
    rows,
    encoding = "utf-8",
    unit,
    lineColumn,
    receivers,
    unusedColumns = [],
    sheet,
    neighbourhood,
    mastColumns,
    unheard,
    leftOut,
  } = instance.input;
  const how = `${FORMAT_NAMES[format]}${/^utf-?8$/i.test(encoding) ? "" : ` in ${encoding}`}`;
  const where = {
    route: "Receivers follow the routes.",
    area: "Receivers are anywhere that a mast reaches.",
  };
  return [
    `Read ${format === "json" ? "" : `${counted(rows, "row")} `}as ${how}: ${sizeInWords(instance)}${lineColumn === null && !receivers && unit !== undefined ? " on one line" : ""}.`,
    receivers
      ? where[receivers]
      : unit !== undefined && (unit ? `Positions are in ${unit}.` : "Positions state no unit."),
    sheet !== undefined && `The sheet is ${shown(sheet)}.`,
    leftOut && `Left out as asked: ${counted(leftOut, "row")}.`,
    mastColumns && `The masts are ${listed(mastColumns, String, 4)}.`,
    unheard && `Not heard: ${listed(unheard, String)}.`,
    neighbourhood && `The sets are its ${neighbourhood} neighbourhoods.`,
    unusedColumns.length > 0 && `Not used: ${listed(unusedColumns, String, 5)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** From the coverage itself, which an instance keeps when its file is gone. Nothing if there is no gap. */
export function gapsInWords(geography: Geography): string | undefined {
  const gaps = geography.receivers === "spots" ? [] : gapsAlong(geography.tracks);
  if (gaps.length === 0) return undefined;
  const places = gaps
    .slice(0, MOST_GAPS)
    .map((gap) => stretchInWords(gap, geography.unit) + onLineInWords(geography, gap.line));
  const more = gaps.length > MOST_GAPS ? `; and ${figure(gaps.length - MOST_GAPS)} more` : "";
  return `No mast is heard on ${counted(gaps.length, "stretch", "stretches")}: ${places.join("; ")}${more}.`;
}
