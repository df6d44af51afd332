// R and other tools number their rows in a first column that has no header, so that every header stands one
// cell to the left of its column. While the last column is empty, that looks like a separator after each row.

import { InputError } from "../../../../problem/input-error.ts";
import { type Notice, notice } from "../../../../words/notice.ts";
import { isNumber } from "../../text/numbers.ts";
import { HEADERS, matching } from "../roles/headers.ts";
import type { IsKey } from "./header-row.ts";
import { columnNames, type Layout } from "./layout.ts";
import type { Row } from "./records.ts";

function shifted(layout: Layout): Layout {
  function* rows(): Generator<Row> {
    for (const record of layout.rows())
      yield record.row === layout.headerRow ? { ...record, cells: ["", ...record.cells] } : record;
  }
  return { ...layout, rows, columns: columnNames(["", ...layout.columns]) };
}

/** The layout with its headers over the right columns. Throws if either reading would do and its positions just count up. */
export function withRowNames(layout: Layout, isKey: IsKey, warnings: Notice[]): Layout {
  const { columns, sample, headerRow, delimiter } = layout;
  const key = columns.findIndex(isKey);
  const first = Number(sample[0]?.cells[0]);
  const isNumbered = sample.every(
    ({ cells }, index) => cells.length === columns.length + 1 && cells[0] === String(first + index),
  );
  if (headerRow === 0 || !delimiter || key < 0 || sample.length < 2 || first > 1 || !isNumbered)
    return layout;
  const column = (index: number): string[] => sample.map(({ cells }) => cells[index]);
  const last = column(columns.length);
  if (!column(key + 1).every(isNumber)) return layout;
  // Decimal commas without quotes also give a row one cell too many.
  if (delimiter === "," && last.every((cell) => /^\d+$/.test(cell))) return layout;
  if (last.some(Boolean) || !column(key).every(isNumber)) {
    warnings.push(notice("headersMoved"));
    return shifted(layout);
  }
  // Moved, a column that the table needs would be empty.
  const lastHeader = columns[columns.length - 1];
  if (isKey(lastHeader) || matching([lastHeader], HEADERS.range).length > 0) return layout;
  const { row, cells } = sample[1];
  // The first column counts up in either reading, so that shows nothing.
  const isKept =
    key === 0 || !column(key).every((cell, index, all) => cell === String(Number(all[0]) + index));
  const ambiguity = notice("headersAmbiguous", {
    header: columns[key],
    row,
    asIs: cells[key],
    moved: cells[key + 1],
    isKept,
  });
  if (!isKept) throw new InputError(ambiguity, { row: headerRow, columns });
  warnings.push(ambiguity);
  return layout;
}
