// The one reader behind the library, the command, the service and the page.

import { wrongField } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance.ts";
import { OPTIONS, type OptionName, type Options, parseOptions } from "../../problem/options.ts";
import type { Reading } from "../../problem/reading.ts";
import { overridden } from "../../problem/validation.ts";
import { isRecord, isWhole } from "../../problem/values.ts";
import type { Plan } from "../../proof/verify.ts";
import { readBed } from "./bed.ts";
import { decode, type FileData } from "./decode.ts";
import { detectFormat } from "./detect.ts";
import { readJson } from "./json.ts";
import { readPairs } from "./pairs.ts";
import type { Context, Found, Limits } from "./reader.ts";
import { readGraph } from "./sets/graph.ts";
import { readHgr } from "./sets/hgr.ts";
import { readHif } from "./sets/hif.ts";
import { readTable } from "./table/read-table.ts";

/** How to read a file. The options of `solve` may stand beside these. */
export interface ReadOptions extends Options {
  /** The file's name, whose ending helps to tell the format. */
  readonly filename?: string;
  /** Throw a `SizeError` for more intervals or sets than this. */
  readonly maxIntervals?: number;
  /** Throw a `SizeError` for more masts than this. */
  readonly maxMasts?: number;
  /** Throw a `SizeError` when the sizes of the sets add up to more than this. */
  readonly maxMembers?: number;
  /** Throw a `SizeError` when gzip or a workbook unpacks to more text than this; 128 MiB by default. */
  readonly maxUnpackedBytes?: number;
}

/** All that a file holds. */
export interface Document {
  readonly instance: Instance;
  /** The options given, over those that a JSON file states. */
  readonly options: Options;
  /** The plan that a JSON file holds beside its instance. */
  readonly plan?: Plan;
}

function limit(field: string, value: unknown): number {
  if (value === undefined || value === Infinity) return Infinity;
  if (!isWhole(value)) throw wrongField(field, "a whole number", value);
  return value;
}

/** Validates read options, and parts those of the options table from the rest. */
export function parseReadOptions(
  given: ReadOptions,
): Limits & { options: Options; filename?: string; maxUnpackedBytes: number } {
  if (!isRecord(given as unknown)) throw wrongField("options", "an object", given);
  const { filename, maxIntervals, maxMasts, maxMembers, maxUnpackedBytes = 2 ** 27, ...rest } = given;
  if (filename !== undefined && typeof filename !== "string") throw wrongField("filename", "text", filename);
  const table = Object.entries(rest).filter(([name]) => name !== "onProgress" && name !== "signal");
  return {
    options: parseOptions(Object.fromEntries(table)),
    filename,
    maxIntervals: limit("maxIntervals", maxIntervals),
    maxMasts: limit("maxMasts", maxMasts),
    maxMembers: limit("maxMembers", maxMembers),
    maxUnpackedBytes: limit("maxUnpackedBytes", maxUnpackedBytes),
  };
}

const READERS: Record<
  Reading["format"],
  (text: string, context: Context) => Found & Partial<Pick<Document, "options" | "plan">>
> = {
  json: readJson,
  csv: readTable,
  xlsx: readTable,
  text: readPairs,
  bed: readBed,
  hgr: readHgr,
  hif: readHif,
  graph: readGraph,
};

/** `readInstance`, for callers that also honour the options and the plan in a JSON file. */
export function readDocument(data: FileData, given: ReadOptions = {}): Document {
  const { filename, ...settings } = parseReadOptions(given);
  const { text, encoding, warnings } = decode(data);
  const format = detectFormat(text, settings.options, filename);
  const { instance, options: stated, plan, ...found } = READERS[format](text, { ...settings, warnings });
  const options = { ...stated, ...settings.options };
  for (const name of Object.keys(options) as OptionName[]) {
    if (OPTIONS[name].scope !== "read" || name === "format") continue;
    const [usedBy, files] = name === "neighbourhood" ? ["graph", "graphs"] : ["csv", "tables"];
    if (format !== usedBy) warnings.push(`${name} was not used: it applies to ${files} only.`);
  }
  if (found.rows === 0 && format !== "json") warnings.push("The file has no rows of data.");
  const input: Reading = { format, ...(encoding && { encoding }), ...found, warnings };
  return {
    instance: { ...overridden(instance, options), input },
    options,
    ...(plan && { plan }),
  };
}

/**
 * Reads JSON, pairs in plain text, a table of intervals or of masts, BED, a hypergraph or a graph. The
 * instance's `input` says how. Throws an `InputError` that names the place and the mend for a
 * file that is wrong or ambiguous.
 *
 * @example
 * const instance = readInstance("name,km\nAsh,1.5\nElm,4\n", { range: 2 });
 * const result = await solve(instance);
 */
export function readInstance(data: FileData, options?: ReadOptions): Instance {
  return readDocument(data, options).instance;
}
