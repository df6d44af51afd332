// The second file, whose lines the receivers follow: a map, or a table with a row for each position in order.

import type { Position, Route } from "../../../problem/geography/ground.ts";
import { InputError } from "../../../problem/input-error.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { openFile } from "../open.ts";
import type { Context, FileData } from "../reader.ts";
import { inSecondFile } from "../reader.ts";
import { dataRows, tableOf } from "../table/layout/data-rows.ts";
import type { Layout } from "../table/layout/layout.ts";
import { HEADERS, matching } from "../table/roles/headers.ts";
import { positionReader } from "./coordinate-columns.ts";
import { guessCoordinates } from "./coordinate-roles.ts";
import { Features } from "./features.ts";

/** Each run of rows with one name in the line column is a route. An empty cell carries on the run. */
function routesInTable(layout: Layout, context: Context): readonly Route[] {
  const roles = guessCoordinates(layout, context.warnings);
  if (!roles) return [];
  const [line = -1] = matching(layout.columns, [...HEADERS.line, /^shapeid$/]);
  const table = tableOf(layout, context);
  const positionIn = positionReader(table, roles);
  const features = new Features("Row", context);
  let run = { row: layout.firstRow, name: "", path: [] as Position[] };
  const finish = (): void => {
    if (run.path.length > 0) features.addLine(run.row, { name: run.name }, [run.path]);
  };
  for (const record of dataRows(table, [roles.latitude, roles.longitude])) {
    const name = record.cells[line] || run.name;
    if (name !== run.name) {
      finish();
      run = { row: record.row, name, path: [] };
    }
    const position = positionIn(record);
    if (position) run.path.push(features.position(record.row, ...position));
  }
  table.bad.requireNone();
  finish();
  features.reportUnused(context.warnings);
  return features.routes;
}

function routesIn(data: FileData, outer: Context, warnings: Notice[]): readonly Route[] {
  const { layout, context, routes: drawn } = openFile(data, { ...outer, route: undefined, options: {} });
  const routes = drawn ?? (layout ? routesInTable(layout, context) : []);
  if (routes.length === 0)
    throw new InputError(notice("noRoute", { warnings: context.warnings.length > 0 && context.warnings }));
  if (drawn && layout?.sample.length) context.warnings.push(notice("routePointsUnused"));
  warnings.push(...context.warnings);
  return routes;
}

/** The routes of the option `route`, if it is given. */
export function givenRoutes(context: Context): readonly Route[] | undefined {
  return inSecondFile("route", context, (data, warnings) => routesIn(data, context, warnings));
}
