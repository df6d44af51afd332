import { Geography } from "../../../problem/geography/geography.ts";
import { wrongField } from "../../../problem/input-error.ts";
import type { Instance } from "../../../problem/instance/instance.ts";
import { validateInstance } from "../../../problem/instance/validation.ts";
import { parseOptions } from "../../../problem/options.ts";
import { isRecord } from "../../../problem/values.ts";
import type { Plan } from "../../../proof/verify.ts";
import { LENT_FIELDS } from "../../../proof/verify.ts";
import { isGeoJson, startsAsJson } from "../detect.ts";
import { openMap } from "../geo/open-map.ts";
import { planAmong } from "../json/json.ts";
import { parseJson } from "../json/json-scan.ts";
import type { LimitOptions } from "../limits.ts";
import { isWorkbook, unpacked } from "../open.ts";
import type { ReadOptions } from "../read-options.ts";
import { parseReadOptions } from "../read-options.ts";
import type { Context, FileData } from "../reader.ts";
import { tableOf } from "../table/layout/data-rows.ts";
import { findLayout, type Layout } from "../table/layout/layout.ts";
import { decode } from "../text/decode.ts";
import { openWorkbook } from "../workbook/workbook.ts";
import { isPlanHeader, planLayout, readPlanTable } from "./plan-table.ts";

/**
 * Reads a plan for `verify`: a table, a workbook or GeoJSON with a `channel` column, or JSON with a
 * `colouring`, such as a result. Throws an `InputError` for a row that fits no point of the instance.
 *
 * @example
 * verify(instance, readPlan("position,channel\n1.5,1\n4,2\n", instance)).valid;
 */
export function readPlan(
  data: FileData,
  instance: Instance,
  options: Pick<ReadOptions, "filename" | keyof LimitOptions> = {},
): Plan {
  const { filename = "", ...settings } = parseReadOptions(options);
  const context: Context = { ...settings, warnings: [], remedies: [] };
  const geography = new Geography(validateInstance(instance));
  context.heap?.setInstance(instance, true);
  const { layout, ...plan } = openPlan(data, filename, context);
  if (!layout) return plan as Plan;
  return {
    ...plan,
    colouring: readPlanTable(tableOf(planLayout(layout, instance.input?.where), context), geography),
  };
}

/** A plan's table, or else its own `colouring`, and what it says of the question that it answers. */
export function openPlan(
  data: FileData,
  filename: string,
  context: Context,
): Partial<Plan> & { layout?: Layout } {
  const asked = (fields: Record<string, unknown>) =>
    parseOptions(
      Object.fromEntries(["k", "colourAll", ...LENT_FIELDS].map((name) => [name, fields[name]])),
    ) as Partial<Plan>;
  const content = unpacked(data, context.maxUnpackedBytes);
  if (isWorkbook(content))
    return { layout: openWorkbook(content, undefined, isPlanHeader, context.maxUnpackedBytes).layout };
  const { text } = decode(content);
  context.heap?.add("characters", text.length);
  if (isGeoJson(text)) {
    const { layout, stated } = openMap(text, "geojson", context);
    return { layout, ...asked(stated) };
  }
  if (!startsAsJson(text) && !/\.json$/i.test(filename)) return { layout: findLayout(text, isPlanHeader) };
  const value = parseJson(text, context);
  const fields = Array.isArray(value) ? { colouring: value } : value;
  const plan = isRecord(fields) && planAmong(fields);
  if (!plan) throw wrongField("colouring", "a list of {point, colour}", undefined);
  return { ...plan, ...asked(fields) };
}
