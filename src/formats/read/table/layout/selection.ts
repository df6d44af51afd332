// The rows of a table that are asked for: those that `where` names, and with `skipHiddenRows` those on view. All that
// reads a table afterwards sees only them.

import { InputError } from "../../../../problem/input-error.ts";
import type { Options } from "../../../../problem/options.ts";
import { type Notice, notice } from "../../../../words/notice.ts";
import { listing } from "../../../../words/quoting.ts";
import { detached, normalised, Tally } from "../../reader.ts";
import { parseNumber } from "../../text/numbers.ts";
import { columnError, named } from "../roles/roles.ts";
import { type Layout, sampleRows } from "./layout.ts";
import { type Row, widthOf } from "./records.ts";

const VALUES_LISTED = 8;

interface Condition {
  readonly column: number;
  readonly value: string;
}

/** A header or a value may hold = and &, so those signs count only beside a header that the table has. */
export function conditionsIn(where: string, columns: readonly string[]): Condition[] | undefined {
  const conditions: Condition[] = [];
  let rest: string | undefined;
  for (const part of where.split("&")) {
    const text: string = rest === undefined ? part : `${rest}&${part}`;
    const [found] = [...text.matchAll(/=/g)].flatMap(({ index }) =>
      named(columns, text.slice(0, index).trim()).map((column) => ({ column, value: text.slice(index + 1) })),
    );
    const last = found ? undefined : conditions.pop();
    rest = found || last ? undefined : text;
    if (found) conditions.push(found);
    else if (last) conditions.push({ ...last, value: `${last.value}&${part}` });
  }
  return rest === undefined ? conditions : undefined;
}

/** Capitals do not matter, and 2.4 equals 2,40. */
function comparable(cell = ""): string {
  const parsed = parseNumber(cell.trim());
  return parsed && !parsed.notation ? String(parsed.value) : normalised(cell.trim()).toLowerCase();
}

/** The error for no row that meets the conditions. It lists the values of the first column that lacks its own. */
function noRowFits(layout: Layout, where: string, conditions: readonly Condition[]): InputError {
  for (const { column, value } of conditions) {
    const values = new Set<string>();
    let isFound = false;
    for (const { row, cells } of layout.rows()) {
      if (row < layout.firstRow) continue;
      isFound ||= comparable(cells[column]) === comparable(value);
      if (values.size < 1000) values.add(detached(cells[column] ?? ""));
    }
    if (isFound) continue;
    const known = { header: layout.columns[column], values: listing([...values], VALUES_LISTED) };
    return new InputError(notice("noRowWhere", { where, ...known }), { field: "where" });
  }
  return new InputError(notice("noRowWhere", { where, header: false, values: false }), { field: "where" });
}

export function selectedRows(
  layout: Layout,
  { where, skipHiddenRows }: Pick<Options, "where" | "skipHiddenRows">,
  warnings: Notice[],
): Layout {
  if (where === undefined && !skipHiddenRows) return layout;
  const { columns, firstRow } = layout;
  const conditions = where === undefined ? [] : conditionsIn(where, columns);
  if (!conditions)
    throw columnError(notice("unknownColumn", { option: "where", wanted: where }), "where", columns);
  const wanted = conditions.map(({ value }) => comparable(value));
  // A row whose cells cannot be trusted stays, to be reported.
  const fits = (record: Row): boolean =>
    widthOf(record) > columns.length ||
    conditions.every(
      ({ column }, index) =>
        record.unsaved?.has(column) || comparable(record.cells[column]) === wanted[index],
    );
  const isKept = (record: Row): boolean =>
    record.row < firstRow ||
    record.fault !== undefined ||
    (!(skipHiddenRows && record.isHidden) && fits(record));
  function* rows(from = 0): Generator<Row> {
    for (const record of layout.rows()) if (record.row >= from && isKept(record)) yield record;
  }
  const blanks = new Tally();
  let leftOut = 0;
  for (const record of layout.rows()) {
    if (isKept(record)) continue;
    leftOut++;
    if (!(skipHiddenRows && record.isHidden) && conditions.some(({ column }) => !record.cells[column]))
      blanks.add(record.row, "");
  }
  const sample = sampleRows(rows(firstRow));
  if (sample.length === 0 && leftOut > 0)
    throw where === undefined
      ? new InputError(notice("allRowsHidden"), { field: "skipHiddenRows" })
      : noRowFits(layout, where, conditions);
  blanks.report(warnings, "blankForWhere");
  return { ...layout, rows, sample, leftOut, selectedBy: conditions.map(({ column }) => column) };
}
