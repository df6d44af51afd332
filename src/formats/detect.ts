// Which format a file is in. The content decides where it can, since names are often wrong or absent.

import type { Reading } from "../hypergraph/instance.ts";
import type { Options } from "../options.ts";
import { isTrackRow, parseFeature } from "./bed.ts";
import { bare, parsePair } from "./pairs.ts";
import { textRows } from "./reader.ts";
import { findLayout } from "./table/layout.ts";
import { isKeyHeader } from "./table/roles.ts";

const CHROMOSOME = /^(chr|scaffold|contig|N[CTW]_\d)/i;

/** The first rows, cut short, without comments and padding. */
function firstRows(text: string): string[] {
  const rows: string[] = [];
  for (const [whole] of textRows(text)) {
    const content = bare(whole.slice(0, 1000));
    if (content !== "" && rows.push(content) === 50) break;
  }
  return rows;
}

/** Whether text opens as a JSON object or list does, and not as a row such as `[1, 4]` or `[Masts]`. */
export function startsAsJson(text: string): boolean {
  return /^\s*(\{|\[\s*([[\]{]|$))/.test(text.slice(0, 10_000));
}

function looksLikeBed(rows: readonly string[]): boolean {
  const first = rows.findIndex((content) => !isTrackRow(content) && parseFeature(content));
  if (first < 0) return false;
  const above = rows.slice(0, first);
  if (above.some((content) => /^(track\s+\w+=|browser\s+(position|hide|pack|dense|full)\b)/.test(content)))
    return true;
  if (above.some((content) => /chromStart/i.test(content))) return true;
  return (
    (above.length > 0 && above.every((content) => content === "track")) ||
    CHROMOSOME.test(rows[first].replace('"', ""))
  );
}

export function detectFormat(text: string, options: Options, filename = ""): Reading["format"] {
  if (options.format) return options.format;
  if (startsAsJson(text)) return "json";
  if (/\.(bed\d*|bedgraph|narrowpeak|broadpeak)$/i.test(filename)) return "bed";
  if (/\.json$/i.test(filename)) return "json";
  const rows = firstRows(text);
  if (rows.length === 0) return "text";
  const layout = findLayout(text, (cell) => isKeyHeader(cell, options));
  const columnChosen = Object.keys(options).some((name) => name.endsWith("Column"));
  if (columnChosen || options.range !== undefined) return "csv";
  const header = layout.headerRow === 0 || layout.columns[0].startsWith("#") ? [] : layout.columns;
  const isNamed = header.some((cell) => isKeyHeader(cell, options));
  if (!isNamed && looksLikeBed(rows)) return "bed";
  if (isNamed || header.length > 1) return "csv";
  const isSpreadsheet = /\.[ct]sv$/i.test(filename) && layout.columns.length > 1;
  if (isSpreadsheet || (layout.headerRow > 0 && layout.columns.every((cell) => isKeyHeader(cell, options))))
    return "csv";
  return rows.some(parsePair) ? "text" : "csv";
}
