// A table of intervals.

import { type Interval, instanceOf } from "../../../problem/instance/instance.ts";
import { notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { advise, type Context, type Found } from "../reader.ts";
import { BadRows } from "./bad-rows.ts";
import { LineColumn } from "./columns/line-column.ts";
import { NumberColumn } from "./columns/number-column.ts";
import { dataRows } from "./layout/data-rows.ts";
import type { Layout } from "./layout/layout.ts";
import { folded, HEADERS, matching } from "./roles/headers.ts";
import type { Roles } from "./roles/roles.ts";
import type { UnusedColumns } from "./roles/unused-columns.ts";

function warnOfOtherKinds({ columns }: Layout, { start = 0, line }: Roles, context: Context): void {
  if (line !== undefined && /^#?chr/i.test(columns[line])) {
    advise(context, notice("couldBeBed"), ["format", "bed"]);
  }
  const { kind, startColumn } = context.options;
  if (
    kind === undefined &&
    startColumn === undefined &&
    /from|von/.test(folded(columns[start])) &&
    matching(columns, HEADERS.name).length > 0
  )
    advise(context, notice("couldBeStretches"), ["kind", "masts"]);
}

export function readIntervals(layout: Layout, roles: Roles, unused: UnusedColumns, context: Context): Found {
  const { start = 0, end = 0, line } = roles;
  const { options, warnings } = context;
  const bad = new BadRows(layout);
  const [starts, ends] = [start, end].map((column) => new NumberColumn(layout, column, "whole", bad));
  const lineColumn = new LineColumn(layout, line, context);
  const rows: number[] = [];
  for (const record of dataRows(layout, [start, end], bad, warnings)) {
    holdTo(context, "intervals", rows.push(record.row));
    unused.add(record, starts.add(record)?.value ?? Number.NaN);
    ends.add(record);
    lineColumn.add(record);
  }
  const [from, to] = [starts.finish(warnings), ends.finish(warnings)];
  for (const [entry, row] of rows.entries())
    if (from[entry] > to[entry]) bad.addReversed(row, from[entry], to[entry]);
  lineColumn.settleBlanks(bad, warnings);
  const skipped = bad.settle(options.skipBadRows ?? false, rows, warnings);
  const lines = lineColumn
    .finish((entry) => !bad.has(rows[entry]), context)
    .map(({ entries, ...name }) => ({
      ...name,
      intervals: entries.map((entry): Interval => [from[entry], to[entry]]),
    }));
  warnOfOtherKinds(layout, roles, context);
  return {
    instance: instanceOf(lines),
    rows: lines.reduce((sum, { intervals }) => sum + intervals.length, 0),
    ...skipped,
  };
}
