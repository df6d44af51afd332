// A table, whatever file its rows come from: one of intervals, of masts, or of what is heard where.

import { InputError } from "../../../problem/input-error.ts";
import type { Options } from "../../../problem/options.ts";
import { notice } from "../../../words/notice.ts";
import { coordinateRoles } from "../geo/coordinate-roles.ts";
import { furtherColumns } from "../geo/degree-columns.ts";
import type { DrawnLine } from "../geo/drawings.ts";
import { readOnGround } from "../geo/ground-table.ts";
import { advise, type Context } from "../reader.ts";
import { parseNumber } from "../text/numbers.ts";
import type { FoundInTable } from "./columns/mast-columns.ts";
import { withOffset } from "./columns/place-columns.ts";
import { readHeardOnGround } from "./heard-spots.ts";
import { readIntervals } from "./interval-table.ts";
import type { TableWithRoles } from "./layout/data-rows.ts";
import { tableOf } from "./layout/data-rows.ts";
import type { Layout } from "./layout/layout.ts";
import type { Row } from "./layout/records.ts";
import { selectedRows } from "./layout/selection.ts";
import { readMasts } from "./mast-table.ts";
import type { TableForm } from "./roles/forms.ts";
import { COORDINATES, FORMS } from "./roles/forms.ts";
import { HEADERS, impliedUnit, matching } from "./roles/headers.ts";
import { withNames } from "./roles/name-column.ts";
import { chooseRoles, columnError, headersOf, type TableRoles } from "./roles/roles.ts";
import { withSignals } from "./roles/signal-columns.ts";
import { UnusedColumns } from "./roles/unused-columns.ts";
import { readSurvey } from "./survey-table.ts";

/** The options, with the coordinate columns chosen if the masts are placed by them. */
export function withCoordinates(layout: Layout, context: Context): Options {
  const roles = coordinateRoles(layout, context);
  if (!roles) return context.options;
  const columns = COORDINATES.map((axis) => [`${axis}Column`, layout.columns[roles[axis] ?? -1]]);
  return { ...context.options, ...Object.fromEntries(columns) };
}

/** Whether what was taken for intervals of points has ends that only lengths can have, such as 0.5 under "km from". */
function areStretches(
  layout: Layout,
  { form, roles: { start = 0, end = 0 } }: TableRoles,
  { kind }: Options,
): boolean {
  if (form !== "intervals" || kind !== undefined) return false;
  const isLength = (cell = ""): boolean => {
    const { value = 0, notation } = parseNumber(cell) ?? {};
    return notation !== undefined || !Number.isInteger(value);
  };
  const lengths = layout.sample.filter(({ cells }) => isLength(cells[start]) || isLength(cells[end]));
  const hasUnit = [start, end].some((column) => impliedUnit(layout.columns[column]));
  const hasNames = matching(layout.columns, HEADERS.name).length > 0;
  // 1,250 may be a whole number.
  const isSure = ({ cells }: Row): boolean =>
    [cells[start], cells[end]].some((cell) => isLength(cell) && !parseNumber(cell)?.doubtful);
  return hasUnit ? lengths.length > 0 : hasNames && 2 * lengths.filter(isSure).length > layout.sample.length;
}

function rolesIn(layout: Layout, context: Context): TableRoles {
  const { columns } = layout;
  const options = withCoordinates(layout, context);
  const isStretch = areStretches(layout, chooseRoles(columns, options, []), options);
  const chosen = chooseRoles(columns, isStretch ? { ...options, kind: "masts" } : options, context.warnings);
  const { form, roles } = chosen;
  if (isStretch) advise(context, notice("readAsStretches"), ["kind", "masts"]);
  if (roles.start !== undefined && roles.start === roles.end)
    throw columnError(notice("sameStartAndEnd"), "endColumn", columns);
  if (form === "survey") return chosen;
  const placed = withOffset(layout, withNames(layout, chosen, options), options);
  return { form, roles: withSignals(layout, { form, roles: placed }, context) };
}

const READERS: Record<
  TableForm,
  (table: TableWithRoles, unused: UnusedColumns, lines: readonly DrawnLine[]) => FoundInTable
> = {
  reach: readMasts,
  stretch: readMasts,
  heard: readMasts,
  ground: readOnGround,
  heardOnGround: readHeardOnGround,
  survey: readSurvey,
  intervals: readIntervals,
};

function readRows(layout: Layout, lines: readonly DrawnLine[], context: Context): FoundInTable {
  const { columns, delimiter } = layout;
  if (layout.hasJoinedCommas) context.warnings.push(notice("joinedCommas"));
  const { form, roles } = rolesIn(layout, context);
  const table = { ...tableOf(layout, context), form, roles };
  const unused = new UnusedColumns(table);
  const found = READERS[form](table, unused, lines);
  if (form !== "survey") unused.warn();
  const hasRoutes = context.route !== undefined || (lines.length > 0 && !context.options.route);
  if (form !== "ground" && hasRoutes) context.warnings.push(notice("routesUnused"));
  return {
    ...(delimiter && columns.length > 1 && { delimiter }),
    kind: FORMS[form].kind,
    columns: headersOf(columns, { ...roles, ...furtherColumns(layout, roles) }),
    lineColumn: roles.line === undefined ? null : columns[roles.line],
    unusedColumns: unused.headers,
    ...(context.options.where !== undefined && { where: context.options.where }),
    ...(layout.leftOut && { leftOut: layout.leftOut }),
    ...found,
  };
}

export function readTable(layout: Layout, lines: readonly DrawnLine[], context: Context): FoundInTable {
  try {
    return readRows(selectedRows(layout, context.options, context.warnings), lines, context);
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
