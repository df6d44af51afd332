// A table, whatever file its rows come from: one of intervals, of masts, or of what is heard where.

import type { Route } from "../../../problem/geography/ground.ts";
import { InputError } from "../../../problem/input-error.ts";
import type { Options } from "../../../problem/options.ts";
import { notice } from "../../../words/notice.ts";
import { coordinateRoles } from "../geo/coordinate-roles.ts";
import { readOnGround } from "../geo/ground-table.ts";
import type { Context } from "../reader.ts";
import type { FoundInTable } from "./columns/mast-columns.ts";
import { withOffset } from "./columns/place-columns.ts";
import { readHeardOnGround } from "./heard-spots.ts";
import { readIntervals } from "./interval-table.ts";
import type { TableWithRoles } from "./layout/data-rows.ts";
import { tableOf } from "./layout/data-rows.ts";
import type { Layout } from "./layout/layout.ts";
import { readMasts } from "./mast-table.ts";
import type { TableForm } from "./roles/forms.ts";
import { FORMS } from "./roles/forms.ts";
import { chooseRoles, columnError, headersOf, type TableRoles } from "./roles/roles.ts";
import { withSignals } from "./roles/signal-columns.ts";
import { UnusedColumns } from "./roles/unused-columns.ts";
import { readSurvey } from "./survey-table.ts";

/** The options, with the coordinate columns chosen if the masts are placed by them. */
export function withCoordinates(layout: Layout, context: Context): Options {
  const roles = coordinateRoles(layout, context);
  if (!roles) return context.options;
  const { columns } = layout;
  return {
    ...context.options,
    latitudeColumn: columns[roles.latitude],
    longitudeColumn: columns[roles.longitude],
  };
}

function rolesIn(layout: Layout, context: Context): TableRoles {
  const { options, warnings } = context;
  const { form, roles } = chooseRoles(layout.columns, withCoordinates(layout, context), warnings);
  if (roles.start !== undefined && roles.start === roles.end)
    throw columnError(notice("sameStartAndEnd"), "endColumn", layout.columns);
  return {
    form,
    roles:
      form === "survey"
        ? roles
        : withSignals(layout, { form, roles: withOffset(layout, roles, options) }, context),
  };
}

const READERS: Record<
  TableForm,
  (table: TableWithRoles, unused: UnusedColumns, routes: readonly Route[]) => FoundInTable
> = {
  reach: readMasts,
  stretch: readMasts,
  heard: readMasts,
  ground: (table, _, routes) => readOnGround(table, routes),
  heardOnGround: readHeardOnGround,
  survey: readSurvey,
  intervals: readIntervals,
};

function readRows(layout: Layout, routes: readonly Route[], context: Context): FoundInTable {
  const { columns, delimiter } = layout;
  if (layout.hasJoinedCommas) context.warnings.push(notice("joinedCommas"));
  const { form, roles } = rolesIn(layout, context);
  const table = { ...tableOf(layout, context), form, roles };
  const unused = new UnusedColumns(table);
  const found = READERS[form](table, unused, routes);
  if (form !== "survey") unused.warn();
  if (form !== "ground" && routes.length > 0) context.warnings.push(notice("routesUnused"));
  return {
    ...(delimiter && columns.length > 1 && { delimiter }),
    kind: FORMS[form].kind,
    columns: headersOf(columns, roles),
    lineColumn: roles.line === undefined ? null : columns[roles.line],
    unusedColumns: unused.headers,
    ...found,
  };
}

export function readTable(layout: Layout, routes: readonly Route[], context: Context): FoundInTable {
  try {
    return readRows(layout, routes, context);
  } catch (error) {
    // Choosing a column or a range would not help.
    if (
      !(error instanceof InputError) ||
      layout.sample.length > 0 ||
      layout.headerRow === 0 ||
      error.place.row !== undefined
    )
      throw error;
    const { columns, headerRow } = layout;
    throw new InputError(notice("headerOnly", { row: headerRow }), {
      row: headerRow,
      columns,
    });
  }
}
