// A survey: a row is a spot, and each mast has a column of levels.

import { converted } from "../../../coverage/decimal.ts";
import { groundOn } from "../../../problem/geography/surface.ts";
import type { SpotLevels } from "../../../problem/instance/instance.ts";
import { onLine } from "../../../problem/instance/instance.ts";
import { groupedBy } from "../../../problem/numbered/groups.ts";
import { notice } from "../../../words/notice.ts";
import { listing } from "../../../words/quoting.ts";
import { coordinateColumns, hasCoordinates } from "../geo/coordinate-columns.ts";
import { holdTo } from "../limits.ts";
import type { Context, Found } from "../reader.ts";
import { advise, detached } from "../reader.ts";
import { LengthColumn } from "./columns/length-column.ts";
import { LevelCells, levelIn } from "./columns/level-cells.ts";
import type { TableWithRoles } from "./layout/data-rows.ts";
import { dataRows, soundAmong } from "./layout/data-rows.ts";
import type { Layout } from "./layout/layout.ts";
import { columnError } from "./roles/roles.ts";
import { type UnusedColumns, usedColumns } from "./roles/unused-columns.ts";

/** A level in dBm that a receiver may report. */
const isPlausible = (level: number): boolean => level <= -10 && level >= -200;
/** The least level stands for not heard if at least this many cells have it, and this share of all. */
const FILLER_CELLS = 20;
const FILLER_SHARE = 0.2;

/** What the cells of a column show. */
interface Profile {
  hasLevels: boolean;
  hasOthers: boolean;
  least: number;
  atLeast: number;
  count: number;
}

function profilesOf(layout: Layout): Profile[] {
  const profiles = layout.columns.map(() => ({
    hasLevels: false,
    hasOthers: false,
    least: Infinity,
    atLeast: 0,
    count: 0,
  }));
  for (const { row, cells } of layout.rows()) {
    for (let column = 0; row >= layout.firstRow && column < profiles.length; column++) {
      const [own, level] = [profiles[column], levelIn(cells[column])];
      if (level === undefined) own.hasOthers = true;
      if (level === undefined || Number.isNaN(level)) continue;
      own.hasLevels ||= isPlausible(level);
      own.atLeast = level < own.least ? 1 : own.atLeast + +(level === own.least);
      own.least = Math.min(own.least, level);
      own.count++;
    }
  }
  return profiles;
}

/** "WAP" for "WAP017". */
const stemOf = (header: string): string => header.replace(/[\s_-]*\d+$/, "");

/** The columns that `mastColumns` names. Without it, those that hold levels, or if most of those are numbered alike, all that are. */
function chooseMasts({ layout, roles, context }: TableWithRoles, profiles: readonly Profile[]): number[] {
  const { columns } = layout;
  const start = context.options.mastColumns;
  const taken = usedColumns(layout, roles);
  const free = [...columns.keys()].filter((column) => !taken.has(column));
  const seeds = free.filter((column) => profiles[column].hasLevels && !profiles[column].hasOthers);
  const [[stem, alike] = ["", []]] = [...groupedBy(seeds, (column) => stemOf(columns[column]))].sort(
    (a, b) => b[1].length - a[1].length,
  );
  const isNumbered = stem !== "" && alike.length > 1 && 2 * alike.length > seeds.length;
  const masts =
    start !== undefined
      ? free.filter((column) => columns[column].toLowerCase().startsWith(start.toLowerCase()))
      : isNumbered
        ? free.filter((column) => stemOf(columns[column]) === stem)
        : free.filter((column) => profiles[column].hasLevels);
  if (masts.length === 0) throw columnError(notice("noMastColumns", { start }), "mastColumns", columns);
  const namesOf = (some: readonly number[]) => ({
    names: listing(some.map((column) => columns[column])),
    isOne: some.length === 1,
  });
  if (start === undefined) {
    const warning = notice("guessedMastColumns", { count: masts.length, ...namesOf(masts) });
    advise(context, warning, isNumbered ? ["mastColumns", stem] : ["mastColumns"]);
  }
  const chosen = new Set(masts);
  const others = seeds.filter((column) => !chosen.has(column));
  if (others.length > 0)
    advise(context, notice("levelsUnused", { ...namesOf(others), isSurvey: true }), ["mastColumns"]);
  return masts;
}

/** The option `unheard`, or else the least level if it is far too frequent for a measurement. */
function unheardAmong(profiles: readonly Profile[], context: Context): number | undefined {
  const value = Math.min(...profiles.map(({ least }) => least));
  const count = profiles.reduce((sum, { least, atLeast }) => sum + (least === value ? atLeast : 0), 0);
  const all = profiles.reduce((sum, profile) => sum + profile.count, 0);
  const { unheard, threshold = 0 } = context.options;
  if (unheard !== undefined || value >= threshold || count < Math.max(FILLER_CELLS, FILLER_SHARE * all))
    return unheard;
  advise(context, notice("guessedUnheard", { value, count }), ["unheard", String(value)]);
  return value;
}

export function readSurvey(table: TableWithRoles, unused: UnusedColumns): Found {
  const { layout, rows, roles, bad, context } = table;
  const { position, line } = roles;
  const profiles = profilesOf(layout);
  const columns = chooseMasts(table, profiles);
  const cells = new LevelCells(
    table,
    unheardAmong(
      columns.map((column) => profiles[column]),
      context,
    ),
  );
  const coordinates = hasCoordinates(roles) ? coordinateColumns(table, roles) : undefined;
  const lengths = position === undefined ? undefined : new LengthColumn(table, position, "position");
  const heard: SpotLevels[] = [];
  holdTo(context, "masts", columns.length);
  for (const record of dataRows(table, [position ?? coordinates?.keys[0] ?? columns[0]])) {
    holdTo(context, "spots", rows.length);
    const levels = columns.map((column) => cells.read(record, column));
    const points = [...levels.keys()].filter((mast) => !Number.isNaN(levels[mast])).map((mast) => mast + 1);
    const name = detached(record.cells[line ?? -1] ?? "") || undefined;
    heard.push({ points, levels: points.map((point) => levels[point - 1]), ...onLine({ name }) });
    lengths?.add(record);
    coordinates?.add(record);
  }
  const { values, held, unit } = lengths?.finish(context.options.unit) ?? {};
  const places = coordinates?.finish();
  const skipped = bad.skipOrRefuse(rows, context);
  const entries = soundAmong(table, [...rows.keys()]);
  const spots = entries.map((entry) =>
    values ? { ...heard[entry], position: converted(values[entry], held, unit) } : heard[entry],
  );
  const mastColumns = columns.map((column) => layout.columns[column]);
  const instance = {
    spots,
    masts: mastColumns.map((name) => ({ name })),
    ...(unit && { coverage: { unit, sampled: true, tracks: [] } }),
    ...(places && {
      ground: groundOn(places.surface, { spots: entries.flatMap((entry) => places.positions[entry]) }),
    }),
  };
  const taken = new Set(mastColumns);
  const unusedColumns = unused.headers.filter((header) => !taken.has(header));
  return {
    instance,
    rows: entries.length,
    ...(values && { unit: unit ?? null }),
    mastColumns,
    unusedColumns,
    ...cells.finish(),
    ...skipped,
  };
}
