// Rows that each say that one mast is heard at one place, and perhaps how loud, as spots.

import type { Network } from "../../../coverage/network.ts";
import { numberedMasts } from "../../../coverage/network.ts";
import type { LineEntries, Sites } from "../../../coverage/sites.ts";
import { tidy } from "../../../problem/geography/measure.ts";
import { groundOn } from "../../../problem/geography/surface.ts";
import type { Unit } from "../../../problem/geography/units.ts";
import { SizeError } from "../../../problem/input-error.ts";
import type { SpotLevels } from "../../../problem/instance/instance.ts";
import { onLine } from "../../../problem/instance/instance.ts";
import type { Reading } from "../../../problem/instance/reading.ts";
import { groupedBy } from "../../../problem/numbered/groups.ts";
import { notice } from "../../../words/notice.ts";
import { coordinateColumns } from "../geo/coordinate-columns.ts";
import { holdTo } from "../limits.ts";
import type { Context } from "../reader.ts";
import { normalised, Tally } from "../reader.ts";
import { LevelCells } from "./columns/level-cells.ts";
import type { FoundInTable } from "./columns/mast-columns.ts";
import { MastColumns } from "./columns/mast-columns.ts";
import type { TableWithRoles } from "./layout/data-rows.ts";
import { dataRows, soundAmong } from "./layout/data-rows.ts";
import type { Row } from "./layout/records.ts";
import type { UnusedColumns } from "./roles/unused-columns.ts";
import { warnOfMastSpellings } from "./same-mast.ts";

/** The median. Of an even number it is the mean of the middle two. */
function medianOf(levels: number[]): number {
  levels.sort((a, b) => a - b);
  return tidy((levels[(levels.length - 1) >> 1] + levels[levels.length >> 1]) / 2);
}

/** The levels in a table's rows. Without a column of them, every mast that is heard has the level 0. */
export class HeardLevels {
  private readonly table: TableWithRoles;
  private readonly cells: LevelCells | undefined;
  private readonly levels: number[] = [];
  private readonly repeats = new Tally();

  constructor(table: TableWithRoles) {
    this.table = table;
    if (table.roles.level !== undefined) this.cells = new LevelCells(table);
  }

  add(record: Row): void {
    if (this.cells) this.levels.push(this.cells.read(record, this.table.roles.level ?? 0));
  }

  /** The spot of the entries at one place. `points` has the point of each entry. */
  spotOf(entries: readonly number[], points: ArrayLike<number>): SpotLevels {
    const heard = entries.filter((entry) => !Number.isNaN(this.levels[entry]));
    const byMast = groupedBy(heard, (entry) => points[entry]);
    for (const own of this.cells ? byMast.values() : [])
      for (const entry of own.slice(1)) this.repeats.add(this.table.rows[entry], "");
    const levels = Array.from(byMast.values(), (own) =>
      medianOf(own.map((entry) => this.levels[entry] ?? 0)),
    );
    return { points: [...byMast.keys()], levels };
  }

  /** For when all spots have been made. */
  finish(spots: readonly SpotLevels[]): Pick<Reading, "unheard"> {
    const { context } = this.table;
    const { count, first } = this.repeats;
    holdTo(context, "spots", spots.length);
    if (first)
      context.warnings.push(notice("repeatedReadings", { count, isOne: count === 1, row: first.row }));
    return this.cells?.finish() ?? {};
  }
}

/** A row that says what is heard counts as a set does. */
export function holdHeardRows({ maxIntervals, heap }: Context, count: number): void {
  if (count > maxIntervals) throw new SizeError(notice("tooManySpots", { maxIntervals }), { field: "sets" });
  heap?.set("heardRows", count);
}

/** The spots along some lines, whose entries are in order. */
export function heardOnLines(
  sites: Sites,
  lines: readonly LineEntries[],
  unit: Unit | undefined,
  levels: HeardLevels,
): Network {
  const { masts, points } = numberedMasts(sites, lines, true);
  const spots = lines.flatMap((line) =>
    Array.from(
      groupedBy(line.entries, (entry) => sites.position[entry]),
      ([position, entries]) => ({
        ...levels.spotOf(entries, points),
        ...onLine(line),
        position,
      }),
    ),
  );
  const coverage = { ...(unit && { unit }), sampled: true, tracks: [] };
  return { instance: { spots, masts, coverage }, pointOf: (entry) => ({ point: points[entry] }) };
}

export function readHeardOnGround(table: TableWithRoles, unused: UnusedColumns): FoundInTable {
  const { rows, roles, bad, context } = table;
  const { name = 0 } = roles;
  const coordinates = coordinateColumns(table, roles);
  const [columns, levels] = [new MastColumns(table), new HeardLevels(table)];
  for (const record of dataRows(table, coordinates.keys)) {
    holdHeardRows(context, rows.length);
    coordinates.add(record);
    columns.add(record);
    levels.add(record);
    if (columns.names.at(-1) === "") bad.addCell(record.row, name, "", notice("nameMast"));
  }
  columns.finish();
  const { positions, surface } = coordinates.finish();
  const skipped = bad.skipOrRefuse(rows, context);
  const entries = soundAmong(table, [...rows.keys()]);
  const [mast, points] = [new Int32Array(rows.length), new Int32Array(rows.length)];
  const byName = groupedBy(entries, (entry) => normalised(columns.names[entry]));
  const masts = Array.from(byName, ([called, own], index) => {
    for (const entry of own) [mast[entry], points[entry]] = [own[0], index + 1];
    return { name: called };
  });
  holdTo(context, "masts", masts.length);
  warnOfMastSpellings(byName.keys(), context);
  const places = [...groupedBy(entries, (entry) => positions[entry].join()).values()];
  const spots = places.map((own) => levels.spotOf(own, points));
  const ground = groundOn(surface, { spots: places.flatMap(([entry]) => positions[entry]) });
  unused.noteMasts(entries, (a, b) => positions[a][0] - positions[b][0] || positions[a][1] - positions[b][1]);
  const instance = { spots, masts, ground, ...(roles.level === undefined && { threshold: 0 }) };
  const network = { instance, pointOf: (entry: number) => ({ point: points[entry] }) };
  const groups = columns.rules.groups(entries);
  return { ...columns.found(network, entries, { mast, groups }), ...levels.finish(spots), ...skipped };
}
