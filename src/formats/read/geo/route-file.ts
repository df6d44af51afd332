// The second file, whose lines the receivers follow: a map, or a table with a row for each position.

import type { Route } from "../../../problem/geography/ground.ts";
import type { Surface } from "../../../problem/geography/surface.ts";
import { InputError } from "../../../problem/input-error.ts";
import { groupedBy } from "../../../problem/numbered/groups.ts";
import type { Options } from "../../../problem/options.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { openFile } from "../open.ts";
import type { Context, FileData } from "../reader.ts";
import { inSecondFile } from "../reader.ts";
import { NumberColumn } from "../table/columns/number-column.ts";
import { dataRows, tableOf } from "../table/layout/data-rows.ts";
import type { Layout } from "../table/layout/layout.ts";
import { HEADERS, matching } from "../table/roles/headers.ts";
import { coordinateColumns } from "./coordinate-columns.ts";
import { coordinatesOn } from "./coordinate-roles.ts";
import { Features } from "./features.ts";

const SEQUENCE = /^(shapept|pt|point|vertex|stop|route)?(seq|sequence|order|index)(no|nr|num|number)?$/;

/** Runs of entries with one name. */
function runsOf(names: readonly string[]): number[][] {
  const runs: number[][] = [];
  for (const [entry, name] of names.entries())
    if (name === names[entry - 1]) runs.at(-1)?.push(entry);
    else runs.push([entry]);
  return runs;
}

/** The entries of each name, in the order of their numbers. Nothing if one name has a number twice. */
function inSequence(names: readonly string[], numbers: readonly number[]): number[][] | undefined {
  const routes = [...groupedBy([...names.keys()], (entry) => names[entry]).values()];
  for (const entries of routes) entries.sort((a, b) => numbers[a] - numbers[b]);
  const hasRepeat = (entries: number[]): boolean =>
    entries.some((entry, at) => numbers[entry] === numbers[entries[at - 1]]);
  return routes.some(hasRepeat) ? undefined : routes;
}

/** The rows with one name in the line column are a route. An empty cell carries on the name above. */
function routesInTable(layout: Layout, surface: Surface, context: Context): readonly Route[] {
  const roles = coordinatesOn(surface, layout, context);
  if (!roles) return [];
  if (surface.isFlat !== (roles.x !== undefined))
    throw new InputError(notice("routeOnOtherSurface", { isFlat: surface.isFlat }));
  const [line = -1] = matching(layout.columns, [...HEADERS.line, /^shapeid$/]);
  const [sequence] = matching(layout.columns, [SEQUENCE]);
  const table = tableOf(layout, context);
  const columns = coordinateColumns(table, roles);
  const numbers = sequence === undefined ? undefined : new NumberColumn(table, sequence, "position");
  const features = new Features("Row", context, surface);
  const names: string[] = [];
  for (const record of dataRows(table, columns.keys)) {
    features.countPosition();
    const [name, above = ""] = [record.cells[line], names.at(-1)];
    names.push(!name || name === above ? above : name);
    columns.add(record);
    numbers?.add(record);
  }
  const [{ positions }, order] = [columns.finish(surface), numbers?.finish()];
  table.bad.requireNone();
  const sorted = order && inSequence(names, order);
  if (order && !sorted)
    context.warnings.push(notice("sequenceRepeats", { header: layout.columns[sequence] }));
  for (const entries of sorted ?? runsOf(names))
    features.addLine(table.rows[entries[0]], { name: names[entries[0]] }, [
      entries.map((entry) => positions[entry]),
    ]);
  features.report(context.warnings);
  return features.routes;
}

function routesIn(data: FileData, surface: Surface, outer: Context, warnings: Notice[]): readonly Route[] {
  const { layout, context, lines } = openFile(data, { ...outer, route: undefined, options: {} });
  if (lines && surface.isFlat) throw new InputError(notice("routeOnOtherSurface", { isFlat: true }));
  const routes = lines?.map(({ route }) => route) ?? (layout ? routesInTable(layout, surface, context) : []);
  if (routes.length === 0)
    throw new InputError(notice("noRoute", { warnings: context.warnings.length > 0 && context.warnings }));
  if (lines && layout?.sample.length) context.warnings.push(notice("routePointsUnused"));
  warnings.push(...context.warnings);
  return routes;
}

/** The routes of the option `route`, if it is given, for masts on a surface. With `none` there are none. */
export function givenRoutes(
  surface: Surface,
  context: Context,
  { route }: Options = context.options,
): readonly Route[] | undefined {
  if (route === "none" && context.route === undefined) return [];
  return inSecondFile("route", context, (data, warnings) => routesIn(data, surface, context, warnings));
}
