// A table of intervals.

import { type Interval, instanceOf } from "../../../problem/instance/instance.ts";
import { notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { advise, type Found } from "../reader.ts";
import { LineColumn } from "./columns/line-column.ts";
import { NumberColumn } from "./columns/number-column.ts";
import { dataRows, type TableWithRoles } from "./layout/data-rows.ts";
import { folded, HEADERS, matching } from "./roles/headers.ts";
import type { UnusedColumns } from "./roles/unused-columns.ts";

function warnOfOtherKinds({ layout: { columns }, roles, context }: TableWithRoles): void {
  const { start = 0, line } = roles;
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

export function readIntervals(table: TableWithRoles, unused: UnusedColumns): Found {
  const { rows, bad, context } = table;
  const { start = 0, end = 0 } = table.roles;
  const [starts, ends] = [start, end].map((column) => new NumberColumn(table, column, "whole"));
  const lineColumn = new LineColumn(table);
  for (const record of dataRows(table, [start, end])) {
    holdTo(context, "intervals", rows.length);
    unused.add(record, starts.add(record)?.value ?? Number.NaN);
    ends.add(record);
    lineColumn.add(record);
  }
  const [from, to] = [starts.finish(), ends.finish()];
  for (let entry = 0; entry < rows.length; entry++)
    if (from[entry] > to[entry]) bad.addReversed(rows[entry], from[entry], to[entry]);
  lineColumn.checkBlanks();
  const skipped = bad.skipOrRefuse(rows, context);
  const lines = lineColumn.finish().map(({ entries, ...name }) => ({
    ...name,
    intervals: entries.map((entry): Interval => [from[entry], to[entry]]),
  }));
  warnOfOtherKinds(table);
  return {
    instance: instanceOf(lines),
    rows: lines.reduce((sum, { intervals }) => sum + intervals.length, 0),
    ...skipped,
  };
}
