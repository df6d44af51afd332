// CSV and its kin: a table of intervals, or one of masts.

import { type Context, type Found, holdTo, instanceOf, orderedPair } from "../reader.ts";
import { dataRows } from "./data-rows.ts";
import { findLayout, type Layout } from "./layout.ts";
import { LineColumn } from "./line-column.ts";
import { readMasts } from "./mast-table.ts";
import { NumberColumn } from "./number-column.ts";
import { chooseRoles, columnError, headersOf, isKeyHeader, type Roles } from "./roles.ts";

function readIntervals(text: string, layout: Layout, roles: Roles, context: Context): Found {
  const { start = 0, end = 0, line } = roles;
  const { warnings } = context;
  if (start === end) {
    throw columnError(
      "startColumn and endColumn name the same column. Change one.",
      "endColumn",
      layout.columns,
    );
  }
  const [starts, ends] = [new NumberColumn(layout, start, "whole"), new NumberColumn(layout, end, "whole")];
  const lineColumn = new LineColumn(layout, line);
  const rows: number[] = [];
  for (const record of dataRows(text, layout, [start, end], warnings)) {
    holdTo(context, "intervals", rows.push(record.row));
    starts.add(record);
    ends.add(record);
    lineColumn.add(record);
  }
  const [from, to] = [starts.finish(warnings), ends.finish(warnings)];
  const lines = lineColumn.finish(warnings).map(({ entries, ...name }) => ({
    ...name,
    intervals: entries.map((entry) => orderedPair(from[entry], to[entry], rows[entry])),
  }));
  if (line !== undefined && /^#?chr/i.test(layout.columns[line])) {
    warnings.push(
      "Both ends were read as included. If the file is BED, which leaves out the end, set format to bed.",
    );
  }
  return { instance: instanceOf(lines), rows: rows.length };
}

export function readTable(text: string, context: Context): Found {
  const layout = findLayout(text, (cell) => isKeyHeader(cell, context.options));
  const roles = chooseRoles(layout.columns, context.options, context.warnings);
  const { position } = roles;
  const found =
    position === undefined
      ? readIntervals(text, layout, roles, context)
      : readMasts(text, layout, { ...roles, position }, context);
  const delimiter = layout.columns.length > 1 && { delimiter: layout.delimiter };
  return { ...delimiter, columns: headersOf(layout.columns, roles), ...found };
}
