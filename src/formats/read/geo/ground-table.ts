// A table of masts by latitude and longitude.

import { converted } from "../../../coverage/decimal.ts";
import { onGround, reachOf } from "../../../coverage/ground/on-ground.ts";
import { GLOBE } from "../../../problem/geography/globe.ts";
import type { Position, Route } from "../../../problem/geography/ground.ts";
import { LONGEST_REACH } from "../../../problem/geography/sphere.ts";
import { gapsAlong } from "../../../problem/geography/walk.ts";
import { countBelow } from "../../../problem/numbered/ranking.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { LengthColumn } from "../table/columns/length-column.ts";
import { type FoundInTable, MastColumns } from "../table/columns/mast-columns.ts";
import { dataRows, soundAmong, type TableWithRoles } from "../table/layout/data-rows.ts";
import { columnError } from "../table/roles/roles.ts";
import { positionReader } from "./coordinate-columns.ts";
import type { Sector } from "./sector-columns.ts";
import { sectorReader } from "./sector-columns.ts";
import { warnOfMasts, warnOfRoutes } from "./warnings.ts";

/** A column of ranges in km. An empty cell gives NaN. */
function inKilometres(column: LengthColumn, header: string, warnings: Notice[]): number[] {
  const { values, held } = column.finish();
  if (!held && values.some((value) => value > 0)) warnings.push(notice("rangeReadInMetres", { header }));
  return values.map((value) => converted(value, held ?? "m", "km"));
}

export function readOnGround(table: TableWithRoles, routes: readonly Route[]): FoundInTable {
  const { layout, rows, roles, bad, context } = table;
  const { options, warnings } = context;
  const { latitude = 0, longitude = 0 } = roles;
  const given = options.range === undefined ? undefined : reachOf(GLOBE, options.range);
  if (roles.range === undefined && given === undefined) {
    throw columnError(notice("missingRangeOnGround"), "range", layout.columns);
  }
  const positionIn = positionReader(table, { latitude, longitude }, options);
  const lengths = roles.range === undefined ? undefined : new LengthColumn(table, roles.range, "length");
  const mastColumns = new MastColumns(table);
  const positions: Position[] = [];
  const [sectorIn, sectors] = [sectorReader(table), [] as (Sector | undefined)[]];
  for (const record of dataRows(table, [latitude, longitude])) {
    holdTo(context, "masts", rows.length);
    positions.push(positionIn(record) ?? [0, 0]);
    lengths?.add(record, given !== undefined);
    mastColumns.add(record);
    if (roles.azimuth !== undefined) sectors.push(sectorIn(record));
  }
  const own = lengths ? inKilometres(lengths, layout.columns[roles.range ?? 0], warnings) : [];
  for (const [entry, km] of own.entries())
    if (km > LONGEST_REACH)
      bad.add(rows[entry], notice("longReach", { cellReach: km }), notice("checkUnit"), roles.range);
  mastColumns.finish();
  const skipped = bad.skipOrRefuse(rows, context);

  const entries = soundAmong(table, [...rows.keys()]);
  const masts = entries.map((entry) => {
    const [longitude, latitude] = positions[entry];
    const range = own[entry] >= 0 ? own[entry] : (given ?? 0);
    const name = mastColumns.names[entry];
    const mast = name === "" ? { latitude, longitude, range } : { name, latitude, longitude, range };
    return Object.assign(mast, sectors[entry]);
  });
  context.heap?.set("mastsOnGround", masts.length);
  const instance = onGround(GLOBE, masts, routes, context, context);
  const rowOf = (mast: number): string => `${(layout.noun ?? "Row").toLowerCase()} ${rows[entries[mast]]}`;
  warnOfMasts(masts, instance, rowOf, warnings);
  if (roles.azimuth === undefined && (options.beamwidth ?? roles.beamwidth) !== undefined)
    warnings.push(
      notice("appliesElsewhere", {
        option: roles.beamwidth === undefined ? "beamwidth" : "beamwidthColumn",
        files: "sectors",
      }),
    );
  warnOfRoutes(masts, routes, warnings);
  const groups = mastColumns.rules.groups(entries, (entry) => positions[entry].join());
  const pointOf = (entry: number) => ({ point: countBelow(entries, entry) + 1 });
  return {
    unit: "km",
    ...(given !== undefined && { range: given }),
    ...mastColumns.found({ instance, pointOf }, entries, { groups }),
    ...skipped,
    ...(instance.sets && instance.coverage && { gaps: gapsAlong(instance.coverage.tracks) }),
  };
}
