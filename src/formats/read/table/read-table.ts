// A table, whatever file its rows come from: one of intervals, of masts, or of what is heard where.

import { InputError } from "../../../problem/input-error.ts";
import type { Context } from "../reader.ts";
import { FORMS } from "./forms.ts";
import { readIntervals } from "./interval-table.ts";
import type { Layout } from "./layout.ts";
import { type FoundInTable, readMasts } from "./mast-table.ts";
import { offsetBeside } from "./place-columns.ts";
import { type Casting, chooseRoles, columnError, headersOf } from "./roles.ts";
import { UnusedColumns } from "./unused-columns.ts";

function castingOf(layout: Layout, { options, warnings }: Context): Casting {
  const { form, roles } = chooseRoles(layout.columns, options, warnings);
  if (roles.start !== undefined && roles.start === roles.end)
    throw columnError(
      "startColumn and endColumn name the same column. Change one.",
      "endColumn",
      layout.columns,
    );
  const offset = offsetBeside(layout, roles, options);
  return { form, roles: offset === undefined ? roles : { ...roles, offset } };
}

function readRows(layout: Layout, context: Context): FoundInTable {
  const { columns, delimiter } = layout;
  if (layout.hasJoinedCommas)
    context.warnings.push(
      "Each row was read as one position with a decimal comma, since range is given. Without range it is a pair.",
    );
  const casting = castingOf(layout, context);
  const { form, roles } = casting;
  const unused = new UnusedColumns(layout, roles, context);
  const found =
    form === "intervals"
      ? readIntervals(layout, roles, unused, context)
      : readMasts(layout, casting, unused, context);
  unused.warn(form);
  return {
    ...(delimiter && columns.length > 1 && { delimiter }),
    kind: FORMS[form].kind,
    columns: headersOf(columns, roles),
    lineColumn: roles.line === undefined ? null : columns[roles.line],
    unusedColumns: unused.headers,
    ...found,
  };
}

export function readTable(layout: Layout, context: Context): FoundInTable {
  try {
    return readRows(layout, context);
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
    throw new InputError(`The table has a header in row ${headerRow} and no rows of data beneath it.`, {
      row: headerRow,
      columns,
    });
  }
}
