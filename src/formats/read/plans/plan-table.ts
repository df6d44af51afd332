// A plan as a table: ours, ours after a spreadsheet has saved it again, or someone's own.

import { converted } from "../../../coverage/decimal.ts";
import type { Geography, MastLine } from "../../../problem/geography/geography.ts";
import type { ColouredPoint } from "../../../problem/instance/instance.ts";
import { type Line, onLine } from "../../../problem/instance/instance.ts";
import { isWhole } from "../../../problem/values.ts";
import { notice } from "../../../words/notice.ts";
import { rowError } from "../reader.ts";
import { BadRows } from "../table/bad-rows.ts";
import { LengthColumn } from "../table/columns/length-column.ts";
import { NumberColumn } from "../table/columns/number-column.ts";
import { dataRows } from "../table/layout/data-rows.ts";
import type { Layout } from "../table/layout/layout.ts";
import { folded, HEADERS, matching } from "../table/roles/headers.ts";
import { columnError } from "../table/roles/roles.ts";
import { asWritten, loosely, matchMasts, matchNetwork, type PlanRow } from "./plan-masts.ts";
import { readPlanOnGround } from "./plan-places.ts";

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

/** Finds a line's index by its name in a row. */
function lineFinder(lines: readonly Pick<Line, "name">[]): (name: string, row: number) => number {
  const indexBy = (keyOf: (name: string) => string): Map<string, number> => {
    const index = new Map<string, number>();
    for (const [line, { name = "" }] of lines.entries())
      index.set(keyOf(name), index.has(keyOf(name)) ? -1 : line);
    return index;
  };
  const [exact, loose] = [indexBy(asWritten), indexBy(loosely)];
  return (name, row) => {
    const line = lines.length === 1 && name === "" ? 0 : (exact.get(name) ?? loose.get(loosely(name)) ?? -1);
    if (line >= 0) return line;
    throw rowError(notice("unknownLine", { row, name, example: lines[0]?.name }));
  };
}

/** The point of each row on a line, where `position` gives the points' own numbers. */
function numberedPoints({ masts }: MastLine, rows: readonly PlanRow[]): number[] {
  const seen = new Set<number>();
  return rows.map(({ row, position: point }) => {
    if (!isWhole(point, masts ? 1 : 0) || point > (masts?.length ?? Infinity)) {
      throw rowError(notice("noSuchPoint", { row, masts: masts?.length }));
    }
    if (seen.has(point)) throw rowError(notice("pointListedTwice", { row, point }));
    seen.add(point);
    return point;
  });
}

export function isPlanHeader(cell: string): boolean {
  return [CHANNEL, NEW_CHANNEL, POINT, ...HEADERS.position].some((key) => key.test(folded(cell)));
}

/** With sets all masts are numbered together, but a row still finds its mast on a line. */
function linesOfNetwork({ lines, tracks }: Geography): Pick<Line, "name">[] {
  const names = new Set([...(lines[0].masts ?? []), ...tracks].map(({ line }) => line));
  return names.size === 0 ? [{}] : Array.from(names, (name) => ({ name }));
}

export function readPlanTable(layout: Layout, geography: Geography): ColouredPoint[] {
  const { columns } = layout;
  const channel = findColumn(columns, "channel", [NEW_CHANNEL, CHANNEL]);
  const point = findColumn(columns, "point", [POINT]);
  const name = findColumn(columns, "name", HEADERS.name);
  const { lines, isNetwork } = geography;
  const masts = lines[0]?.masts ?? [];
  const isPlaced = geography.hasCoordinates && masts.length > 0 && masts[0].position === undefined;
  if (isPlaced && channel !== undefined && point === undefined)
    return readPlanOnGround(layout, masts, channel, name);
  const place = point ?? findColumn(columns, "position", HEADERS.position);
  const line = findColumn(columns, "line", HEADERS.line);
  if (channel === undefined || (place ?? name) === undefined) {
    throw columnError(notice("planNeedsColumns"), "plan", columns);
  }
  const named = isNetwork ? linesOfNetwork(geography) : lines;
  const findLine = lineFinder(named);
  const hasMasts = point === undefined && lines.some(({ masts }) => masts);
  const bad = new BadRows(layout);
  const channels = new NumberColumn(layout, channel, "whole", bad);
  const lengths =
    place !== undefined && hasMasts ? new LengthColumn(layout, place, "position", bad) : undefined;
  const numbers =
    place !== undefined && !hasMasts ? new NumberColumn(layout, place, "whole", bad) : undefined;
  const byLine = new Map<
    number,
    { row: number; name: string; line?: string; position: number; entry: number }[]
  >();
  let entry = 0;
  for (const record of dataRows(layout, [place ?? channel], bad, [])) {
    const { row, cells } = record;
    channels.add(record, 0);
    lengths?.add(record, true);
    numbers?.add(record, Number.NaN);
    const lineName = cells[line ?? -1] ?? "";
    const found = isNetwork && lineName === "" ? -1 : findLine(lineName, row);
    const planRow = {
      row,
      name: cells[name ?? -1] ?? "",
      line: named[found]?.name,
      position: Number.NaN,
      entry: entry++,
    };
    const index = isNetwork ? 0 : found;
    if (!byLine.get(index)?.push(planRow)) byLine.set(index, [planRow]);
  }
  const [colours, read] = [channels.finish([]), lengths?.finish([])];
  const positions =
    read?.values.map((value) => converted(value, read.held, read.unit)) ?? numbers?.finish([]);
  bad.settle(undefined, [], []);
  return [...byLine].flatMap(([index, rows]) => {
    const { masts } = lines[index];
    if (positions) for (const row of rows) row.position = positions[row.entry];
    const points =
      masts && point === undefined
        ? (isNetwork ? matchNetwork(geography, rows) : matchMasts(masts, rows)).map((mast) => mast + 1)
        : numberedPoints(lines[index], rows);
    const byPoint = new Map<number, number>();
    for (const [order, { row, entry }] of rows.entries()) {
      const known = byPoint.get(points[order]);
      if (known && colours[entry] && known !== colours[entry])
        throw rowError(notice("junctionChannels", { row, channel: colours[entry], known }));
      if (colours[entry] > 0) byPoint.set(points[order], colours[entry]);
    }
    return Array.from(byPoint, ([point, colour]) => ({ point, colour, ...onLine(lines[index]) }));
  });
}
