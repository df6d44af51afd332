// Which format a file is in. The content decides where it can, since names are often wrong or absent.

import type { Reading } from "../../problem/instance/reading.ts";
import type { Options } from "../../problem/options.ts";
import { CHROMOSOME, isTrackRow, parseFeature } from "./intervals/bed.ts";
import { bare, parsePair } from "./intervals/pairs.ts";
import { textRows } from "./reader.ts";
import { looksLikeHmetis } from "./sets/hgr.ts";
import { problemNamed } from "./sets/numbered-rows.ts";
import { hasNumber } from "./table/layout/header-row.ts";
import { findLayout } from "./table/layout/layout.ts";
import { HEADERS, matching } from "./table/roles/headers.ts";
import { isKeyHeader } from "./table/roles/roles.ts";
import { mapRootOf } from "./text/decode.ts";
import { isNumber } from "./text/numbers.ts";

const BED_NAME = /\.(bed\d*|bedgraph|narrowpeak|broadpeak)$/i;
const BED_OPENING = /^"?(track("?[\s,;]*$|\s+\w+=)|browser\s+[a-z]+\s)|^"?#\s*chrom\b|\bchromStart\b/;

/** The first rows that are no comments, cut short, with the comment just above each of them. */
function firstRows(text: string): string[] {
  const rows: string[] = [];
  for (const [content] of textRows(text)) {
    if (content.startsWith("#") && rows.at(-1)?.startsWith("#")) rows.pop();
    if (rows.push(content.slice(0, 1000)) === 60) break;
  }
  return rows;
}

/** Whether text opens as a JSON object or list does, and not as a row such as `[1, 4]` or `[Masts]`. */
export function startsAsJson(text: string): boolean {
  return /^(\{|\[\s*([[\]{]|$))/.test(text.trimStart().slice(0, 10_000));
}

/** No JSON of ours has a field "type". A list of records may hold a geometry, but no whole feature. */
export function isGeoJson(text: string): boolean {
  if (!startsAsJson(text)) return false;
  if (text.trimStart().startsWith("[")) return /"type"\s*:\s*"Feature"/.test(text);
  return /"type"\s*:\s*"(Feature|Geometry|Topology|(Multi)?(Point|LineString|Polygon))/.test(text);
}

/** A name and two numbers could be any table, so BED needs a chromosome or an opening row of its own. */
function looksLikeBed(rows: readonly string[]): boolean {
  const first = rows.findIndex((row) => !row.startsWith("#") && !isTrackRow(row) && parseFeature(row));
  const above = first < 0 ? rows.filter((row) => row.includes("=")) : rows.slice(0, first);
  return above.some((row) => BED_OPENING.test(row)) || (first >= 0 && CHROMOSOME.test(rows[first]));
}

export function detectFormat(text: string, options: Options, filename = ""): Reading["format"] {
  if (options.format) return options.format;
  if (/\.hif(\.json)?$/i.test(filename) || (startsAsJson(text) && /"incidences"\s*:/.test(text)))
    return "hif";
  if (isGeoJson(text)) return "geojson";
  if (startsAsJson(text) || /\.json$/i.test(filename)) return "json";
  const root = mapRootOf(text);
  if (root) return root;
  // A map that is broken at its start is still no table.
  if (/\.geojson$/i.test(filename) && /"features"\s*:/.test(text)) return "geojson";
  const problem = problemNamed(text);
  if (problem !== undefined) return problem === "hs" ? "hgr" : "graph";
  if (/\.hgr$/i.test(filename) || looksLikeHmetis(text)) return "hgr";
  if (/\.(gr|col|clq|dimacs)$/i.test(filename)) return "graph";
  if (BED_NAME.test(filename)) return "bed";
  if (options.kind || Object.keys(options).some((name) => name.endsWith("Column"))) return "csv";
  const isKey = (cell: string): boolean => isKeyHeader(cell, options);
  const { headerRow, columns, sample, delimiter } = findLayout(text, isKey);
  // Pairs and BED are parted by spaces too, and may stand under a title such as "from to".
  const isSpaced = delimiter === " ";
  const hasKeyHeader = !isSpaced && columns.some(isKey);
  const isCommented = columns[0].startsWith("#");
  if (hasKeyHeader && !isCommented) return "csv";
  const rows = firstRows(text);
  if (looksLikeBed(rows)) return "bed";
  if (options.range !== undefined) return "csv";
  const contents = rows.map(bare).filter((content) => content !== "");
  const isTable = columns.length > 1 || sample.some(hasNumber);
  if (contents.length > 0 && !contents.some(parsePair)) return isTable ? "csv" : "text";
  if (isSpaced) return matching(columns, HEADERS.range).length > 0 ? "csv" : "text";
  if (headerRow === 0 && rows.some((row) => row.indexOf("#") > 0)) return "text";
  const hasCells = columns.length > 1 && sample.length > 0 && sample[0].cells.slice(0, 2).every(isNumber);
  return hasCells && (headerRow > 0 || /\.[ct]sv$/i.test(filename)) ? "csv" : "text";
}
