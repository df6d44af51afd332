// How a file was read, and each of the reader's warnings with its remedy beside it.

import type { Stretch } from "../src/problem/coverage.ts";
import { type Instance, tracksOf } from "../src/problem/instance.ts";
import type { Reading, Remedy } from "../src/problem/reading.ts";
import { noticesOf } from "../src/problem/reading.ts";
import { walk } from "../src/problem/walk.ts";
import { worded } from "../src/words/notice.ts";
import { PAGE_VOICE } from "../src/words/voices.ts";
import { element } from "./dom.ts";
import { counted, figure, listed, onLineInWords, sizeInWords, stretchInWords } from "./words.ts";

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

/** Makes the control for a remedy, or none if the page cannot apply it. `unused` are the spare columns. */
export type Remedies = (
  remedy: Omit<Remedy, "warning">,
  unused?: readonly string[],
) => HTMLElement | undefined;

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
  } = instance.input;
  const how = `${FORMAT_NAMES[format]}${/^utf-?8$/i.test(encoding) ? "" : ` in ${encoding}`}`;
  const where = {
    route: "Receivers follow the routes.",
    area: "Receivers are anywhere that a mast reaches.",
  };
  return [
    `Read ${format === "json" ? "" : `${counted(rows, "row")} `}as ${how}: ${sizeInWords(instance)}${lineColumn === null && !receivers ? " on one line" : ""}.`,
    receivers
      ? where[receivers]
      : unit !== undefined && (unit ? `Positions are in ${unit}.` : "Positions state no unit."),
    unusedColumns.length > 0 && `Not used: ${listed(unusedColumns, String, 5)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** From the coverage itself, which an instance keeps when its file is gone. */
function gapsOf(instance: Instance): Stretch[] {
  const gaps: Stretch[] = [];
  for (const track of instance.coverage?.sampled ? [] : tracksOf(instance))
    walk(track, { piece: (from, to, heard) => heard === 0 && gaps.push({ line: track.line, from, to }) });
  return gaps;
}

function gapsInWords(instance: Instance, gaps: readonly Stretch[]): string {
  const places = gaps
    .slice(0, MOST_GAPS)
    .map((gap) => stretchInWords(gap, instance.coverage?.unit) + onLineInWords(instance, gap.line));
  const more = gaps.length > MOST_GAPS ? `; and ${figure(gaps.length - MOST_GAPS)} more` : "";
  return `No mast is heard on ${counted(gaps.length, "stretch", "stretches")}: ${places.join("; ")}${more}.`;
}

export function readingNotes(instance: Instance | undefined, remedyFor: Remedies): HTMLElement[] {
  if (!instance) return [];
  const { remedies = [], unusedColumns } = instance.input ?? {};
  const notes = noticesOf(instance.input ?? { warnings: [] }).map((warning, index) => {
    const own = remedies.filter((remedy) => remedy.warning === index);
    const controls = own.flatMap((remedy) => remedyFor(remedy, unusedColumns) ?? []);
    return element("li", {}, element("p", {}, worded(warning, PAGE_VOICE)), ...controls);
  });
  const gaps = gapsOf(instance);
  if (gaps.length > 0)
    notes.push(element("li", { className: "gaps" }, element("p", {}, gapsInWords(instance, gaps))));
  return notes;
}
