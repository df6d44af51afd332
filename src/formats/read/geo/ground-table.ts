// A table of masts by their coordinates.

import { converted } from "../../../coverage/decimal.ts";
import { onGround, reachOf } from "../../../coverage/ground/on-ground.ts";
import { flatSurface } from "../../../problem/geography/flat.ts";
import type { Route } from "../../../problem/geography/ground.ts";
import type { Reach, Surface } from "../../../problem/geography/surface.ts";
import { gapsAlong } from "../../../problem/geography/walk.ts";
import type { Mast } from "../../../problem/instance/instance.ts";
import { countBelow } from "../../../problem/numbered/ranking.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { advise, type Context } from "../reader.ts";
import { LengthColumn, type Lengths } from "../table/columns/length-column.ts";
import { type FoundInTable, MastColumns } from "../table/columns/mast-columns.ts";
import { dataRows, soundAmong, type TableWithRoles } from "../table/layout/data-rows.ts";
import { columnError } from "../table/roles/roles.ts";
import type { UnusedColumns } from "../table/roles/unused-columns.ts";
import { warnOfWidestReach } from "../table/widest-reach.ts";
import { coordinateColumns } from "./coordinate-columns.ts";
import { type DrawnLine, withoutDrawings } from "./drawings.ts";
import { givenRoutes } from "./route-file.ts";
import type { Sector } from "./sector-columns.ts";
import { sectorReader } from "./sector-columns.ts";
import { warnOfMasts, warnOfRoutes } from "./warnings.ts";

/** A column of ranges in a surface's unit. An empty cell gives NaN. */
function rangesOn(
  { isFlat, unit }: Surface,
  { values, held }: Lengths,
  header: string,
  warnings: Notice[],
): number[] {
  if (!held && !isFlat && values.some((value) => value > 0))
    warnings.push(notice("rangeReadInMetres", { header }));
  return values.map((value) => converted(value, held ?? (isFlat ? unit : "m"), unit));
}

/** A flat plan needs a unit once some length has one. Floors and grids are nearly always in metres. */
function withUnit(
  surface: Surface,
  ranges: Lengths | undefined,
  { layout, roles, context }: TableWithRoles,
): Surface {
  const { range, step } = context.options;
  if (surface.unit || !(ranges?.unit || typeof range === "string" || typeof step === "string"))
    return surface;
  const [x, y] = [roles.x, roles.y].map((column = 0) => layout.columns[column]);
  advise(context, notice("gridReadInMetres", { x, y }), ["unit", "m"], ["unit", "ft"]);
  return flatSurface("m");
}

/** The lines that receivers follow: those of the route file, or else the file's own. */
function routesFor(
  surface: Surface,
  own: readonly DrawnLine[],
  reach: number,
  context: Context,
): readonly Route[] {
  const given = givenRoutes(surface, context);
  if (own.length > 0 && given?.length) context.warnings.push(notice("ownLinesUnused"));
  if (own.length > 0 && !given && surface.isFlat) context.warnings.push(notice("routesUnused"));
  return given ?? (surface.isFlat ? [] : withoutDrawings(own, reach, context));
}

export function readOnGround(
  table: TableWithRoles,
  unused: UnusedColumns,
  lines: readonly DrawnLine[],
): FoundInTable {
  const { layout, rows, roles, bad, context } = table;
  const { options, warnings } = context;
  if (roles.range === undefined && options.range === undefined) {
    throw columnError(notice("missingRangeOnGround"), "range", layout.columns);
  }
  const coordinates = coordinateColumns(table, roles);
  const lengths = roles.range === undefined ? undefined : new LengthColumn(table, roles.range, "length");
  const mastColumns = new MastColumns(table);
  const [sectorIn, sectors] = [sectorReader(table), [] as (Sector | undefined)[]];
  for (const record of dataRows(table, coordinates.keys)) {
    holdTo(context, "masts", rows.length);
    coordinates.add(record);
    lengths?.add(record, options.range !== undefined);
    mastColumns.add(record);
    if (roles.azimuth !== undefined) sectors.push(sectorIn(record));
  }
  const [{ positions, surface: stated }, ranges] = [coordinates.finish(), lengths?.finish()];
  const surface = withUnit(stated, ranges, table);
  const given = options.range === undefined ? undefined : reachOf(surface, options.range);
  const own = ranges ? rangesOn(surface, ranges, layout.columns[roles.range ?? 0], warnings) : [];
  for (const [entry, reach] of own.entries())
    if (reach > surface.longestReach)
      bad.add(
        rows[entry],
        notice("longReach", { cellReach: reach, unit: surface.unit }),
        notice("checkUnit"),
        roles.range,
      );
  mastColumns.finish();
  const skipped = bad.skipOrRefuse(rows, context);

  const entries = soundAmong(table, [...rows.keys()]);
  const rangeOf = (entry: number): number => (own[entry] >= 0 ? own[entry] : (given ?? 0));
  const masts = entries.map((entry): Mast & Reach => {
    const [name, range] = [mastColumns.names[entry], rangeOf(entry)];
    return Object.assign(
      name === "" ? {} : { name },
      surface.spotAt(positions[entry]),
      { range },
      sectors[entry],
    );
  });
  context.heap?.set("mastsOnGround", masts.length);
  const usual = Float64Array.from(masts, ({ range }) => range).sort()[masts.length >> 1];
  const routes = routesFor(surface, lines, usual, context);
  const instance = onGround(surface, masts, routes, context, context);
  const rowOf = (mast: number): string => `${(layout.noun ?? "Row").toLowerCase()} ${rows[entries[mast]]}`;
  warnOfMasts(masts, instance, rowOf, warnings);
  warnOfWidestReach(table, entries, mastColumns.names, {
    radius: rangeOf,
    apart: (one, other) => surface.distance(positions[one], positions[other]),
  });
  const azimuthOf = (entry: number): number => sectors[entry]?.azimuth ?? 0;
  unused.noteMasts(
    entries,
    (a, b) =>
      positions[a][0] - positions[b][0] || positions[a][1] - positions[b][1] || azimuthOf(a) - azimuthOf(b),
  );
  if (roles.azimuth === undefined && (options.beamwidth ?? roles.beamwidth) !== undefined)
    warnings.push(
      notice("appliesElsewhere", {
        option: roles.beamwidth === undefined ? "beamwidth" : "beamwidthColumn",
        files: "sectors",
      }),
    );
  warnOfRoutes(surface, routes, { usual, count: masts.length }, context);
  const groups = mastColumns.rules.groups(entries, (entry) => positions[entry].join());
  const pointOf = (entry: number) => ({ point: countBelow(entries, entry) + 1 });
  return {
    unit: surface.unit ?? null,
    ...(given !== undefined && { range: given }),
    ...mastColumns.found({ instance, pointOf }, entries, { groups }),
    ...skipped,
    ...(instance.sets && instance.coverage && { gaps: gapsAlong(instance.coverage.tracks) }),
  };
}
