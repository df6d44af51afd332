// A plan as a table: ours, ours after a spreadsheet has saved it again, or someone's own.

import { allConverted } from "../../../coverage/decimal.ts";
import type { Geography, MastLine } from "../../../problem/geography/geography.ts";
import type { Surface } from "../../../problem/geography/surface.ts";
import { type ColouredPoint, type Line, type Mast, onLine } from "../../../problem/instance/instance.ts";
import { groupedBy } from "../../../problem/numbered/groups.ts";
import { isWhole } from "../../../problem/values.ts";
import { notice } from "../../../words/notice.ts";
import { coordinateColumns } from "../geo/coordinate-columns.ts";
import { coordinatesOn } from "../geo/coordinate-roles.ts";
import { rowError, unlessRefused } from "../reader.ts";
import { LengthColumn } from "../table/columns/length-column.ts";
import { NumberColumn } from "../table/columns/number-column.ts";
import { dataRows, type Table } from "../table/layout/data-rows.ts";
import type { Layout } from "../table/layout/layout.ts";
import type { Row } from "../table/layout/records.ts";
import { conditionsIn, selectedRows } from "../table/layout/selection.ts";
import { folded, HEADERS, matching } from "../table/roles/headers.ts";
import { columnError } from "../table/roles/roles.ts";
import { asWritten, loosely, matchMasts, matchMoved, matchNetwork, type PlanRow } from "./plan-masts.ts";
import { matchPlaces } from "./plan-places.ts";

const CHANNEL = /^(channel|colou?r|kanal|canal)$/;
/** The column that `sheet.csv` adds beside the plan in use. */
const NEW_CHANNEL = /^newchannel$/;
const POINT = /^point$/;

function findColumn(
  columns: readonly string[],
  role: string,
  patterns: readonly RegExp[],
): number | undefined {
  const found = matching(columns, patterns);
  if (found.length < 2 || role === "name") return found[0];
  throw columnError(notice("planColumnsRival", { count: found.length, role }), "plan", columns);
}

/** Finds a line's index by its name in a row. An unknown line is refused, or with `mayStray` has −1. */
function lineByName(
  lines: readonly Pick<Line, "name">[],
  mayStray: boolean,
): (name: string, row: number) => number {
  const indexBy = (keyOf: (name: string) => string): Map<string, number> => {
    const index = new Map<string, number>();
    for (const [line, { name = "" }] of lines.entries())
      index.set(keyOf(name), index.has(keyOf(name)) ? -1 : line);
    return index;
  };
  const [exact, loose] = [indexBy(asWritten), indexBy(loosely)];
  return (name, row) => {
    const line = lines.length === 1 && name === "" ? 0 : (exact.get(name) ?? loose.get(loosely(name)) ?? -1);
    if (line >= 0 || (mayStray && name !== "")) return line;
    throw rowError(notice("unknownLine", { row, name, example: lines[0]?.name }));
  };
}

/** The point of each row on a line, where `position` gives the points' own numbers. */
function numberedPoints({ masts }: MastLine, rows: readonly PlanRow[], mayStray: boolean): number[] {
  const seen = new Set<number>();
  return rows.map(({ row, position: point }) => {
    if (mayStray && masts && point > masts.length) return 0;
    if (!isWhole(point, masts ? 1 : 0) || point > (masts?.length ?? Infinity)) {
      throw rowError(notice("noSuchPoint", { row, masts: masts?.length }));
    }
    if (seen.has(point)) throw rowError(notice("pointListedTwice", { row, point }));
    seen.add(point);
    return point;
  });
}

/** A plan that is the user's whole sheet has the rows that `where` left out of the instance too. */
export function planLayout(layout: Layout, where: string | undefined): Layout {
  return where !== undefined && conditionsIn(where, layout.columns)
    ? selectedRows(layout, { where }, [])
    : layout;
}

export function isPlanHeader(cell: string): boolean {
  return [CHANNEL, NEW_CHANNEL, POINT, ...HEADERS.position].some((key) => key.test(folded(cell)));
}

/** With sets all masts are numbered together, but a row still finds its mast on a line. */
function linesOfNetwork({ lines, tracks }: Geography): Pick<Line, "name">[] {
  const names = new Set([...(lines[0].masts ?? []), ...tracks].map(({ line }) => line));
  return names.size === 0 ? [{}] : Array.from(names, (name) => ({ name }));
}

/** The rows of a plan with their names and channels. `key` must hold numbers. `readPlace` gives a row's line. */
function planRows(
  table: Table,
  { key, channel, name }: { key: number; channel: number; name?: number },
  readPlace: (record: Row) => string | undefined,
): PlanRow[] {
  const channels = new NumberColumn(table, channel, "whole");
  const rows: PlanRow[] = [];
  for (const record of dataRows(table, [key])) {
    const { row, cells } = record;
    table.context.heap?.add("planRows", 1);
    channels.add(record, 0);
    rows.push({
      row,
      name: cells[name ?? -1] ?? "",
      line: readPlace(record),
      position: Number.NaN,
      colour: 0,
    });
  }
  for (const [entry, colour] of channels.finish().entries()) rows[entry].colour = colour;
  return rows;
}

/** The rows of one line that give a channel, each with its point. A junction may have a row for each of its lines. */
function pointsWithChannels(
  rows: readonly PlanRow[],
  points: ArrayLike<number>,
  line: MastLine,
  strays?: PlanRow[],
): ColouredPoint[] {
  const byPoint = new Map<number, number>();
  for (const [entry, { row, colour }] of rows.entries()) {
    if (line.masts && points[entry] === 0) {
      strays?.push(rows[entry]);
      continue;
    }
    const known = byPoint.get(points[entry]);
    if (known && colour && known !== colour)
      throw rowError(notice("junctionChannels", { row, channel: colour, known }));
    if (colour > 0) byPoint.set(points[entry], colour);
  }
  return Array.from(byPoint, ([point, colour]) => ({ point, colour, ...onLine(line) }));
}

/** For masts that have coordinates and no positions. Lines mean nothing to them. */
function readPlanOnGround(
  table: Table,
  surface: Surface,
  masts: readonly Mast[],
  { channel, name }: { channel: number; name?: number },
  strays?: PlanRow[],
): ColouredPoint[] {
  // If the coordinates are unclear, names may still tell the masts apart.
  const found = unlessRefused(() =>
    coordinatesOn(surface, table.layout, { ...table.context, warnings: [], remedies: [] }),
  );
  const roles = surface.isFlat === (found?.x !== undefined) ? found : undefined;
  if (!roles && name === undefined)
    throw columnError(notice("planNeedsPlaces"), "plan", table.layout.columns);
  const columns = roles && coordinateColumns(table, roles);
  const rows = planRows(table, { key: columns?.keys[0] ?? channel, channel, name }, (record) => {
    columns?.add(record);
    return undefined;
  });
  const places = columns?.finish(surface).positions;
  table.bad.requireNone();
  const mayStray = strays !== undefined;
  const points = places
    ? matchPlaces(surface, masts, rows, places, mayStray)
    : matchMasts(masts, rows, mayStray);
  return pointsWithChannels(rows, mayStray ? matchMoved(masts, rows, points) : points, { masts }, strays);
}

/** A row that fits no mast is refused, unless there is a list of `strays` to put it in. */
export function readPlanTable(table: Table, geography: Geography, strays?: PlanRow[]): ColouredPoint[] {
  const mayStray = strays !== undefined;
  const { columns } = table.layout;
  const channel = findColumn(columns, "channel", [NEW_CHANNEL, CHANNEL]);
  const point = findColumn(columns, "point", [POINT]);
  const name = findColumn(columns, "name", HEADERS.name);
  const { lines, isNetwork } = geography;
  const masts = lines[0]?.masts ?? [];
  const isPlaced = geography.hasCoordinates && masts.length > 0 && masts[0].position === undefined;
  if (isPlaced && channel !== undefined && point === undefined)
    return readPlanOnGround(table, geography.surface, masts, { channel, name }, strays);
  const place = point ?? findColumn(columns, "position", HEADERS.position);
  const line = findColumn(columns, "line", HEADERS.line);
  if (channel === undefined || (place ?? name) === undefined) {
    throw columnError(notice("planNeedsColumns"), "plan", columns);
  }
  const named = isNetwork ? linesOfNetwork(geography) : lines;
  const findLine = lineByName(named, mayStray);
  const hasMasts = point === undefined && lines.some(({ masts }) => masts);
  const lengths = place !== undefined && hasMasts ? new LengthColumn(table, place, "position") : undefined;
  const numbers = place !== undefined && !hasMasts ? new NumberColumn(table, place, "whole") : undefined;
  const all = planRows(table, { key: place ?? channel, channel, name }, (record) => {
    lengths?.add(record, true);
    numbers?.add(record, Number.NaN);
    const lineName = record.cells[line ?? -1] ?? "";
    if (isNetwork && lineName === "") return undefined;
    const found = named[findLine(lineName, record.row)];
    return found ? found.name : lineName;
  });
  const read = lengths?.finish();
  const positions = read ? allConverted(read.values, read.held, read.unit) : (numbers?.finish() ?? []);
  for (const [entry, position] of positions.entries()) all[entry].position = position;
  table.bad.requireNone();
  const lineOf = (row: PlanRow): MastLine | undefined =>
    geography.lineOf(row) ?? (mayStray ? undefined : lines[0]);
  return [...groupedBy(all, lineOf)].flatMap(([own, rows]) => {
    if (!own) return pointsWithChannels(rows, new Int32Array(rows.length), { masts: [] }, strays);
    if (!own.masts || point !== undefined)
      return pointsWithChannels(rows, numberedPoints(own, rows, mayStray), own, strays);
    const points = isNetwork
      ? matchNetwork(geography, rows, mayStray)
      : matchMasts(own.masts, rows, mayStray);
    return pointsWithChannels(rows, mayStray ? matchMoved(own.masts, rows, points) : points, own, strays);
  });
}
