// A table of masts by latitude and longitude.

import { converted } from "../../../coverage/decimal.ts";
import { onGround, reachOf } from "../../../coverage/ground/on-ground.ts";
import { LONGEST_REACH } from "../../../coverage/ground/sphere.ts";
import type { Position, Route } from "../../../problem/geography/ground.ts";
import type { Notice } from "../../../words/notice.ts";
import { notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { type Context, detached } from "../reader.ts";
import { BadRows } from "../table/bad-rows.ts";
import { LengthColumn } from "../table/columns/length-column.ts";
import { PlanColumns } from "../table/columns/plan-columns.ts";
import { dataRows } from "../table/layout/data-rows.ts";
import type { Layout } from "../table/layout/layout.ts";
import type { FoundInTable } from "../table/mast-table.ts";
import { columnError, type Roles } from "../table/roles/roles.ts";
import { CoordinateColumns } from "./coordinate-columns.ts";
import { warnOfMasts, warnOfRoutes } from "./warnings.ts";

/** A column of ranges in km. An empty cell gives NaN. */
function inKilometres(column: LengthColumn, header: string, warnings: Notice[]): number[] {
  const { values, held } = column.finish(warnings);
  if (!held && values.some((value) => value > 0)) warnings.push(notice("rangeReadInMetres", { header }));
  return values.map((value) => converted(value, held ?? "m", "km"));
}

export function readOnGround(
  layout: Layout,
  roles: Roles,
  routes: readonly Route[],
  context: Context,
): FoundInTable {
  const { options, warnings } = context;
  const { latitude = 0, longitude = 0 } = roles;
  const given = options.range === undefined ? undefined : reachOf(options.range);
  if (roles.range === undefined && given === undefined) {
    throw columnError(notice("missingRangeOnGround"), "range", layout.columns);
  }
  const bad = new BadRows(layout);
  const coordinates = new CoordinateColumns(layout, { latitude, longitude }, bad, options);
  const lengths =
    roles.range === undefined ? undefined : new LengthColumn(layout, roles.range, "length", bad);
  const plan = PlanColumns.of(layout, roles, bad);
  const positions: Position[] = [];
  const names: string[] = [];
  const rows: number[] = [];
  for (const record of dataRows(layout, [latitude, longitude], bad, warnings)) {
    holdTo(context, "masts", rows.push(record.row));
    positions.push(coordinates.read(record) ?? [0, 0]);
    names.push(detached(record.cells[roles.name ?? -1] ?? ""));
    lengths?.add(record, given !== undefined);
    plan?.add(record);
  }
  const own = lengths ? inKilometres(lengths, layout.columns[roles.range ?? 0], warnings) : [];
  for (const [entry, km] of own.entries())
    if (km > LONGEST_REACH)
      bad.add(rows[entry], notice("longReach", { cellReach: km }), notice("checkUnit"), roles.range);
  plan?.finish(warnings);
  const skipped = bad.settle(options.skipBadRows ?? false, rows, warnings);

  const entries = [...rows.keys()].filter((entry) => !bad.has(rows[entry]));
  const masts = entries.map((entry) => {
    const [longitude, latitude] = positions[entry];
    const range = own[entry] >= 0 ? own[entry] : (given ?? 0);
    return names[entry] === ""
      ? { latitude, longitude, range }
      : { name: names[entry], latitude, longitude, range };
  });
  const { instance, gaps } = onGround(masts, routes, context);
  const rowOf = (mast: number): string => `${(layout.noun ?? "Row").toLowerCase()} ${rows[entries[mast]]}`;
  warnOfMasts(masts, instance, rowOf, warnings);
  warnOfRoutes(masts, routes, warnings);
  const points = new Int32Array(rows.length);
  for (const [mast, entry] of entries.entries()) points[entry] = mast + 1;
  const pointOf = (entry: number) => ({ point: points[entry] });
  return {
    instance: { ...instance, ...plan?.planOf(entries, { pointOf }, rows, names) },
    unit: "km",
    ...(given !== undefined && { range: given }),
    rows: entries.length,
    ...skipped,
    ...(gaps && { gaps }),
    pointsByRow: () => new Map(entries.map((entry) => [rows[entry], pointOf(entry)])),
  };
}
