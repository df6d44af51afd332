import { Geography } from "../../../problem/geography/geography.ts";
import { wrongField } from "../../../problem/input-error.ts";
import type { Instance } from "../../../problem/instance/instance.ts";
import { validateInstance } from "../../../problem/instance/validation.ts";
import { parseOptions } from "../../../problem/options.ts";
import { isRecord } from "../../../problem/values.ts";
import type { Plan } from "../../../proof/verify.ts";
import { isGeoJson, startsAsJson } from "../detect.ts";
import { openMap } from "../geo/open-map.ts";
import { planAmong } from "../json/json.ts";
import { parseJson } from "../json/json-scan.ts";
import type { ReadLimits } from "../limits.ts";
import { isWorkbook, unpacked } from "../open.ts";
import { parseReadOptions, type ReadOptions } from "../read.ts";
import { findLayout } from "../table/layout/layout.ts";
import { decode, type FileData } from "../text/decode.ts";
import { openWorkbook } from "../workbook/workbook.ts";
import { isPlanHeader, readPlanTable } from "./plan-table.ts";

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
  options: Pick<ReadOptions, "filename" | keyof ReadLimits> = {},
): Plan {
  const { filename = "", ...limits } = parseReadOptions(options);
  const geography = new Geography(validateInstance(instance));
  const content = unpacked(data, limits.maxUnpackedBytes);
  if (isWorkbook(content)) {
    const { layout } = openWorkbook(content, undefined, isPlanHeader, limits.maxUnpackedBytes);
    return { colouring: readPlanTable(layout, geography) };
  }
  const { text } = decode(content);
  if (isGeoJson(text)) {
    const { layout, stated } = openMap(text, "geojson", limits);
    const colouring = readPlanTable(layout, geography);
    return { colouring, ...parseOptions({ k: stated.k, colourAll: stated.colourAll }) };
  }
  if (!startsAsJson(text) && !/\.json$/i.test(filename)) {
    return { colouring: readPlanTable(findLayout(text, isPlanHeader), geography) };
  }
  const value = parseJson(text, limits);
  const fields = Array.isArray(value) ? { colouring: value } : value;
  const plan = isRecord(fields) && planAmong(fields);
  if (!plan) throw wrongField("colouring", "a list of {point, colour}", undefined);
  return { ...plan, ...parseOptions({ k: fields.k, colourAll: fields.colourAll }) };
}
