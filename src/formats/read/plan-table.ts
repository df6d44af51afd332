// A plan as a table: ours, ours after a spreadsheet has saved it again, or someone's own.

import { shown } from "../../problem/input-error.ts";
import type { ColouredPoint } from "../../problem/instance.ts";
import { type Instance, type Line, linesOf, onLine } from "../../problem/instance.ts";
import { isWhole } from "../../problem/values.ts";
import { asWritten, loosely, matchMasts, type PlanRow } from "./plan-masts.ts";
import { rowError } from "./reader.ts";
import { dataRows } from "./table/data-rows.ts";
import { folded, HEADERS, matching } from "./table/headers.ts";
import { findLayout } from "./table/layout.ts";
import { NumberColumn } from "./table/number-column.ts";
import { columnError } from "./table/roles.ts";

const CHANNEL = /^(channel|colou?r|kanal|canal)$/;
const POINT = /^point$/;

function findColumn(
  columns: readonly string[],
  role: string,
  patterns: readonly RegExp[],
): number | undefined {
  const found = matching(columns, patterns);
  if (found.length < 2 || role === "name") return found[0];
  throw columnError(
    `The plan has ${found.length} columns that could hold the ${role}. Keep one.`,
    "plan",
    columns,
  );
}

/** Finds a line's index by its name in a row. */
function lineFinder(lines: readonly Line[]): (name: string, row: number) => number {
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
    const example =
      lines[0]?.name === undefined ? "Leave it empty" : `Name one such as ${shown(lines[0].name)}`;
    throw rowError(
      row,
      `of the plan has the line ${shown(name)}, which is not one line of the instance. ${example}.`,
    );
  };
}

/** The point of each row on a line, where `position` gives the points' own numbers. */
function numberedPoints({ masts }: Line, rows: readonly PlanRow[]): number[] {
  const seen = new Set<number>();
  return rows.map(({ row, position: point }) => {
    if (!isWhole(point, masts ? 1 : 0) || point > (masts?.length ?? Infinity)) {
      const wanted = masts ? `a mast's number, from 1 to ${masts.length}` : "a whole number";
      throw rowError(row, `of the plan names no point. Give ${wanted}.`);
    }
    if (seen.has(point)) throw rowError(row, `of the plan lists point ${point} a second time. List it once.`);
    seen.add(point);
    return point;
  });
}

export function readPlanTable(text: string, instance: Instance): ColouredPoint[] {
  const layout = findLayout(text, (cell) =>
    [CHANNEL, POINT, ...HEADERS.position].some((key) => key.test(folded(cell))),
  );
  const { columns } = layout;
  const channel = findColumn(columns, "channel", [CHANNEL]);
  const point = findColumn(columns, "point", [POINT]);
  const place = point ?? findColumn(columns, "position", HEADERS.position);
  const name = findColumn(columns, "name", HEADERS.name);
  const line = findColumn(columns, "line", HEADERS.line);
  if (channel === undefined || (place ?? name) === undefined) {
    throw columnError(
      "A plan needs the header channel, and one of position, point and name.",
      "plan",
      columns,
    );
  }
  const lines = linesOf(instance);
  const findLine = lineFinder(lines);
  const hasMasts = point === undefined && lines.some(({ masts }) => masts);
  const channels = new NumberColumn(layout, channel, "whole");
  const places =
    place === undefined ? undefined : new NumberColumn(layout, place, hasMasts ? "position" : "whole");
  const byLine = new Map<number, { row: number; name: string; position: number; entry: number }[]>();
  let entry = 0;
  for (const record of dataRows(text, layout, [place ?? channel], [])) {
    const { row, cells } = record;
    channels.add(record, 0);
    places?.add(record, Number.NaN);
    const index = findLine(cells[line ?? -1] ?? "", row);
    const planRow = { row, name: cells[name ?? -1] ?? "", position: Number.NaN, entry: entry++ };
    if (!byLine.get(index)?.push(planRow)) byLine.set(index, [planRow]);
  }
  const [colours, positions] = [channels.finish([]), places?.finish([])];
  return [...byLine].flatMap(([index, rows]) => {
    const { masts } = lines[index];
    if (positions) for (const row of rows) row.position = positions[row.entry];
    const points =
      masts && point === undefined
        ? matchMasts(masts, rows).map((mast) => mast + 1)
        : numberedPoints(lines[index], rows);
    return rows
      .map((row, order) => ({ point: points[order], colour: colours[row.entry], ...onLine(lines[index]) }))
      .filter(({ colour }) => colour > 0);
  });
}
