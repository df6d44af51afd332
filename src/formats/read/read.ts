// The one reader behind the library, the command, the service and the page.

import { onGroundAgain } from "../../coverage/ground/on-ground.ts";
import { wantsLevels } from "../../coverage/levels/sampling.ts";
import { redrawn } from "../../coverage/reach.ts";
import { Geography } from "../../problem/geography/geography.ts";
import { InputError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance/instance.ts";
import { type Reading, warningsOf } from "../../problem/instance/reading.ts";
import { overridden } from "../../problem/instance/validation.ts";
import { OPTIONS, type OptionName, type Options } from "../../problem/options.ts";
import { floorFor, LEVEL_TOLERANCE } from "../../problem/spots.ts";
import type { Plan } from "../../proof/verify.ts";
import type { Notice } from "../../words/notice.ts";
import { notice } from "../../words/notice.ts";
import type { MapFormat } from "./geo/open-map.ts";
import { givenRoutes } from "./geo/route-file.ts";
import { readBed } from "./intervals/bed.ts";
import { readPairs } from "./intervals/pairs.ts";
import { readJson } from "./json/json.ts";
import { holdTo } from "./limits.ts";
import { type Opened, openFile } from "./open.ts";
import { withCurrentFile } from "./plans/current-file.ts";
import type { ReadOptions } from "./read-options.ts";
import { parseReadOptions } from "./read-options.ts";
import type { Context, FileData } from "./reader.ts";
import { readGraph } from "./sets/graph.ts";
import { readHgr } from "./sets/hgr.ts";
import { readHif } from "./sets/hif.ts";
import type { FoundInTable } from "./table/columns/mast-columns.ts";
import { readTable } from "./table/read-table.ts";

/** All that a file holds. */
export interface Document {
  readonly instance: Instance;
  /** The options given, over those that a JSON file states. */
  readonly options: Options;
  /** The plan that a JSON file holds beside its instance. */
  readonly plan?: Plan;
}

type Content = FoundInTable & Partial<Pick<Document, "options" | "plan">>;

const READERS: Record<
  Exclude<Reading["format"], "csv" | "xlsx" | MapFormat>,
  (text: string, context: Context) => Content
> = {
  json: readJson,
  text: readPairs,
  bed: readBed,
  hgr: readHgr,
  hif: readHif,
  graph: readGraph,
};

/** These apply to a file whatever it holds. */
const GENERAL: readonly OptionName[] = ["format", "encoding", "sheet", "notes", "route"];

/** Throws an `InputError` for a map that has no points. */
function requirePoints({ context, layout, lines }: Opened): void {
  if (!lines || layout?.sample.length) return;
  const warnings = context.warnings.length > 0 && context.warnings;
  throw new InputError(notice("noPoints", { warnings, hasLines: lines.length > 0 }));
}

/** Whether options ask for levels that an instance does not hold. */
function asksForLevels(instance: Instance, options: Options): boolean {
  if (!instance.spots) return wantsLevels(options);
  const { sampling } = instance;
  const isBelow = sampling && floorFor(overridden(instance, options)) < sampling.floor - LEVEL_TOLERANCE;
  return Boolean(isBelow) || (options.step ?? options.slope) !== undefined;
}

/** A stored instance says where its masts stand, so it can be given another reach, or levels, without its table. */
function withOptions(
  instance: Instance,
  options: Options,
  context: Context,
): { instance: Instance; used: OptionName[] } {
  const { hasCoordinates, isOnGround, receivers, surface } = new Geography(instance);
  // Without routes, there are none to ignore.
  const routes =
    context.route === undefined && receivers !== "route" ? undefined : givenRoutes(surface, context, options);
  const [request, isOther] = [
    { options, warnings: context.warnings },
    options.range !== undefined || asksForLevels(instance, options),
  ];
  if (hasCoordinates && (routes || (isOnGround && isOther)))
    return { instance: onGroundAgain(instance, request, context, routes), used: ["range", "step", "slope"] };
  if (routes)
    context.warnings.push(notice("appliesElsewhere", { option: "route", files: "masts with coordinates" }));
  if (isOnGround || !receivers || (receivers === "spots" && instance.spots) || !(isOther || options.ends))
    return { instance, used: [] };
  return { instance: redrawn(instance, request, context), used: ["range", "ends", "step", "slope"] };
}

/** The options that take the place of an instance's fields. Warns of those that could only have shaped levels. */
function fieldsFrom(options: Options, instance: Instance, warnings: Notice[]): Options {
  if (!instance.sampling && options.slope !== undefined)
    warnings.push(
      notice("appliesElsewhere", { option: "slope", files: "levels from a range, as with a margin," }),
    );
  if (instance.spots || wantsLevels(options) || options.threshold === undefined) return options;
  warnings.push(notice("thresholdUnused"));
  return { ...options, threshold: undefined };
}

/** Reads an open file. For a table of masts it also says which point each row has become. */
export function readOpened(opened: Opened): Document & Pick<FoundInTable, "pointOfRow"> {
  const { format, encoding, sheet, context, layout } = opened;
  const { warnings, remedies } = context;
  requirePoints(opened);
  const content: Content = opened.layout
    ? readTable(opened.layout, opened.lines ?? [], context)
    : READERS[opened.format](opened.text, context);
  const { instance: read, options: stated, plan, pointOfRow, ...found } = content;
  const options = { ...stated, ...context.options };
  for (const note of options.notes?.split("\n") ?? [])
    if (note.trim() !== "") warnings.push(notice("text", { text: note.trim() }));
  const { instance: drawn, used } = layout
    ? { instance: read, used: GENERAL }
    : withOptions(read, options, context);
  const instance = withCurrentFile(drawn, layout !== undefined, context);
  holdTo(
    context,
    "levelPairs",
    instance.spots?.reduce((sum, { points }) => sum + points.length ** 2, 0) ?? 0,
  );
  context.heap?.setInstance(overridden(instance, options), plan !== undefined);
  context.heap?.set("planRows", plan?.colouring.length ?? 0);
  for (const name of Object.keys(options) as OptionName[]) {
    if (OPTIONS[name].scope !== "read" || GENERAL.includes(name) || used.includes(name)) continue;
    const [isUsed, files] = name === "neighbourhood" ? [format === "graph", "graphs"] : [layout, "tables"];
    if (!isUsed) warnings.push(notice("appliesElsewhere", { option: name, files }));
  }
  if (found.rows === 0 && format !== "json")
    warnings.push(notice("noRows", { hasHeader: Boolean(layout?.headerRow) }));
  const fields = fieldsFrom(options, instance, warnings);
  const { receivers } = new Geography(instance);
  const input: Reading = {
    format,
    ...(encoding && { encoding }),
    ...(sheet !== undefined && { sheet }),
    ...found,
    ...((receivers === "route" || receivers === "area") && { receivers }),
    ...warningsOf(warnings),
    ...(remedies.length > 0 && { remedies }),
  };
  return {
    instance: { ...overridden(instance, fields), input },
    options,
    ...(plan && { plan }),
    pointOfRow,
  };
}

/** `readInstance`, for callers that also honour the options and the plan in a JSON file. */
export function readDocument(data: FileData, given: ReadOptions = {}): Document {
  const { pointOfRow: _, ...document } = readOpened(openFile(data, parseReadOptions(given)));
  return document;
}

/**
 * Reads JSON, pairs in plain text, a table or a workbook of intervals or of masts, GeoJSON, KML, GPX, BED, a
 * hypergraph or a graph. The instance's `input` says how. Throws an `InputError` that names the place and the
 * mend for a file that is wrong or ambiguous.
 *
 * @example
 * const instance = readInstance("name,km\nAsh,1.5\nElm,4\n", { range: 2 });
 * const result = await solve(instance);
 */
export function readInstance(data: FileData, options?: ReadOptions): Instance {
  return readDocument(data, options).instance;
}
