// From a file's bytes to its text or its table: unpacking, decoding, and telling the format.

import { InputError } from "../../problem/input-error.ts";
import type { Reading } from "../../problem/instance/reading.ts";
import type { Options } from "../../problem/options.ts";
import { notice } from "../../words/notice.ts";
import { listing } from "../../words/quoting.ts";
import { detectFormat } from "./detect.ts";
import type { DrawnLine } from "./geo/drawings.ts";
import { isMapFormat, kmlInZip, type MapFormat, openMap } from "./geo/open-map.ts";
import { parseJson } from "./json/json-scan.ts";
import type { ReadLimits } from "./limits.ts";
import { gunzipped, isGzip } from "./packed/inflate.ts";
import { isZip } from "./packed/zip.ts";
import type { SecondFiles } from "./reader.ts";
import { advise, type Context, type FileData } from "./reader.ts";
import type { IsKey } from "./table/layout/header-row.ts";
import { layoutOfRecords, startsAsRecords } from "./table/layout/json-records.ts";
import { findLayout, type Layout } from "./table/layout/layout.ts";
import { withRowNames } from "./table/layout/row-names.ts";
import { isKeyHeader } from "./table/roles/roles.ts";
import { decode, textOrBytes } from "./text/decode.ts";
import { openWorkbook } from "./workbook/workbook.ts";

export interface ReadSettings extends ReadLimits, SecondFiles {
  readonly options: Options;
  readonly filename?: string;
}

interface Common extends Pick<Reading, "encoding" | "sheet"> {
  readonly context: Context;
  readonly sheets?: readonly string[];
  /** For GeoJSON, KML and GPX: the lines in the file. */
  readonly lines?: readonly DrawnLine[];
}

export type Opened = Common &
  (
    | { readonly format: Reading["format"]; readonly layout: Layout }
    | {
        readonly format: Exclude<Reading["format"], "csv" | "xlsx" | MapFormat>;
        readonly layout?: undefined;
        readonly text: string;
      }
  );

/** A file without its gzip, if it has one, and the KML of a KMZ. */
export function unpacked(data: FileData, limit: number): string | Uint8Array {
  const content = textOrBytes(data);
  if (typeof content === "string") return content;
  if (isGzip(content)) return gunzipped(content, limit);
  return (isZip(content) && kmlInZip(content, limit)) || content;
}

export function isWorkbook(content: string | Uint8Array): content is Uint8Array {
  return typeof content !== "string" && isZip(content);
}

function openSheet(bytes: Uint8Array, isKey: IsKey, limit: number, context: Context): Opened {
  const { format = "xlsx", sheet: wanted, encoding } = context.options;
  if (format !== "xlsx") throw new InputError(notice("workbookAsOther", { format }), { field: "format" });
  const { others, ...workbook } = openWorkbook(bytes, wanted, isKey, limit);
  if (encoding !== undefined) context.warnings.push(notice("encodingOfWorkbook"));
  if (others.length > 0) {
    advise(
      context,
      notice("otherSheets", { sheet: workbook.sheet, names: listing(others) }),
      ...others.slice(0, 4).map((name) => ["sheet", name] as const),
    );
  }
  return { format, context, ...workbook };
}

export function openFile(data: FileData, { filename, ...settings }: ReadSettings): Opened {
  const context: Context = { ...settings, warnings: [], remedies: [] };
  const { options, warnings, maxUnpackedBytes } = context;
  const isKey: IsKey = (cell) => isKeyHeader(cell, options);
  const content = unpacked(data, maxUnpackedBytes);
  if (isWorkbook(content)) return openSheet(content, isKey, maxUnpackedBytes, context);
  const { text, encoding, warning } = decode(content, options.encoding);
  context.heap?.add("characters", text.length);
  if (warning?.code === "guessedEncoding") advise(context, warning, ["encoding"]);
  else if (warning) warnings.push(warning);
  if (options.sheet !== undefined)
    warnings.push(notice("appliesElsewhere", { option: "sheet", files: "workbooks" }));
  const format = detectFormat(text, options, filename?.replace(/\.b?gz$/i, ""));
  if (format === "xlsx") throw new InputError(notice("textAsWorkbook"), { field: "format" });
  const common = { context, ...(encoding && { encoding }) };
  if (isMapFormat(format)) {
    const { layout, lines, stated } = openMap(text, format, context);
    const given = Object.entries(stated).filter(
      ([name]) => !(name === "lockedColumn" && options.channelColumn === "none"),
    );
    return {
      format,
      ...common,
      layout,
      lines,
      context: { ...context, options: { ...Object.fromEntries(given), ...options } },
    };
  }
  if (format === "json" && startsAsRecords(text))
    return { format, ...common, layout: layoutOfRecords(parseJson(text, context) as unknown[]) };
  if (format !== "csv") return { format, ...common, text };
  const mayBePositions =
    options.range !== undefined && !Object.keys(options).some((name) => name.endsWith("Column"));
  return {
    format,
    ...common,
    layout: withRowNames(findLayout(text, isKey, mayBePositions), isKey, warnings),
  };
}
