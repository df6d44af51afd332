// The rows of a table that hold data. Every other row is reported, unless it is blank or an opening comment.

import { notice } from "../../../../words/notice.ts";
import { advise, type Context, isTotalLabel, rowError, Tally } from "../../reader.ts";
import { parseNumber } from "../../text/numbers.ts";
import { BadRows } from "../bad-rows.ts";
import type { TableRoles } from "../roles/roles.ts";
import { isFigure } from "./header-row.ts";
import type { Layout } from "./layout.ts";
import { type Row, widthOf } from "./records.ts";

/** A table that is being read. Its rows of data are its entries, counted from 0. */
export interface Table {
  readonly layout: Layout;
  /** The row in the file of each entry so far. */
  readonly rows: number[];
  readonly bad: BadRows;
  readonly context: Context;
}

/** A table of masts or of intervals, whose columns have their roles. */
export type TableWithRoles = Table & TableRoles;

export function tableOf(layout: Layout, context: Context): Table {
  return { layout, rows: [], bad: new BadRows(layout), context };
}

/** The entries whose rows are not bad. */
export function soundAmong({ rows, bad }: Table, entries: number[]): number[] {
  return bad.isEmpty ? entries : entries.filter((entry) => !bad.has(rows[entry]));
}

/** What a spreadsheet leaves in a cell that it could not work out. It is a fault, and no comment. */
const FAILED_CELL = /^#(N\/A|NV|[A-Z/0]+[!?]|#+)$/;

/** A mast may be called Total, so the row must also lack a number in a column, or have the sum of those above. */
function isTotal({ rows, firstRow }: Layout, total: Row, column: number): boolean {
  const stated = parseNumber(total.cells[column] ?? "")?.value;
  if (stated === undefined) return true;
  let [sum, count] = [0, 0];
  for (const { row, cells } of rows()) {
    if (row < firstRow || row >= total.row) continue;
    sum += parseNumber(cells[column] ?? "")?.value ?? 0;
    count++;
  }
  return count > 1 && Math.abs(sum - stated) <= 1e-4 * Math.abs(stated);
}

function startsWith(cells: readonly string[], first: readonly string[]): boolean {
  return first.every((cell, index) => cell === cells[index]);
}

/** The rows of data in order. `keys` are the columns that must hold numbers. */
export function* dataRows(
  { layout, bad, rows, roles = {}, context }: Table & Partial<TableRoles>,
  keys: readonly number[],
): Generator<Row> {
  const { delimiter = ",", headerRow, firstRow, columns } = layout;
  const { warnings, options } = context;
  const [titles, comments, repeats, totals, suspects, hidden] = Array.from({ length: 6 }, () => new Tally());
  const used = [...keys, ...Object.values(roles), ...(layout.selectedBy ?? [])];
  const hasNumbers = ({ cells }: Row): boolean => keys.every((key) => isFigure(cells[key]));
  const note = (tally: Tally, { row, cells }: Row): void =>
    tally.add(row, cells.filter(Boolean).join(delimiter));
  const entered = (record: Row): Row => {
    const { row, cells, unsaved } = record;
    const column = unsaved && used.find((one) => unsaved.has(one));
    if (column !== undefined)
      bad.add(
        row,
        notice("unsavedFormula", { cell: cells[column], header: columns[column] }),
        notice("saveValues"),
        column,
      );
    if (record.isHidden) hidden.add(row, "");
    rows.push(row);
    return record;
  };
  let header: readonly string[] | undefined;
  let total: Row | undefined;
  for (const record of layout.rows()) {
    const { row, cells, fault } = record;
    if (fault) throw rowError(fault);
    const isMarked = cells[0]?.[0] === "#" && !FAILED_CELL.test(cells[0]);
    if (row === headerRow) {
      header = cells.slice(0, widthOf(record));
    } else if (row < firstRow) {
      // Only a row of units lies between the header and the data.
      if (row > headerRow && headerRow > 0) continue;
      if (isMarked || /^sep=/i.test(cells[0])) continue;
      if (hasNumbers(record) && (keys.length > 1 || cells.filter(Boolean).length > 2)) {
        throw rowError(notice("dataAboveHeader", { row, headerRow }));
      }
      note(titles, record);
    } else if (isMarked && !hasNumbers(record)) {
      note(comments, record);
    } else if (header && cells[0] === header[0] && startsWith(cells, header)) {
      note(repeats, record);
    } else if (cells.length > columns.length && widthOf(record) > columns.length) {
      const what = notice("extraCells", { count: widthOf(record), columns: columns.length });
      bad.add(row, what, notice("quoteCells", { delimiter }));
    } else {
      if (total) yield entered(total);
      if (isMarked) note(suspects, record);
      total = isTotalLabel(cells.find(Boolean) ?? "") ? record : undefined;
      if (!total) yield entered(record);
    }
  }
  if (total) {
    const isSum = isTotal(layout, total, keys[0]);
    note(isSum ? totals : suspects, total);
    if (!isSum) yield entered(total);
  }
  titles.report(warnings, "skippedTitle");
  comments.report(warnings, "skippedComment");
  repeats.report(warnings, "skippedHeader");
  totals.report(warnings, "skippedTotal");
  suspects.report(warnings, "readAsData");
  if (hidden.first && options.skipHiddenRows === undefined) {
    const warning = notice("hiddenRows", { row: hidden.first.row, more: hidden.count - 1 || undefined });
    advise(context, warning, ["skipHiddenRows", true], ["skipHiddenRows", false]);
  }
}
