import { parseNumber } from "../numbers.ts";
import { rowError, Tally } from "../reader.ts";
import type { Layout } from "./layout.ts";
import { type Row, records } from "./records.ts";

/** What a spreadsheet leaves in a cell that it could not work out. It is a fault, and no comment. */
const FAILED_CELL = /^#(N\/A|NV|[A-Z/0]+[!?]|#+)$/;

/** The rows of data, without the title, comments and repeats of the header. `keys` must hold numbers. */
export function* dataRows(
  text: string,
  layout: Layout,
  keys: readonly number[],
  warnings: string[],
): Generator<Row> {
  const { delimiter, headerRow, firstRow, columns } = layout;
  const [titles, comments, marked, repeats] = [new Tally(), new Tally(), new Tally(), new Tally()];
  let header: readonly string[] | undefined;
  for (const record of records(text, delimiter)) {
    const { row, cells, fault } = record;
    if (fault) throw rowError(row, fault);
    if (row < firstRow) {
      if (row === headerRow) header = cells;
      else if (!/^(#|sep=)/i.test(cells[0])) titles.add(row, cells.filter(Boolean).join(delimiter));
      continue;
    }
    if (cells[0].startsWith("#") && !FAILED_CELL.test(cells[0])) {
      const isData = keys.every((key) => parseNumber(cells[key] ?? ""));
      (isData ? marked : comments).add(row, cells.join(delimiter));
      if (!isData) continue;
    }
    if (header?.every((cell, index) => cell === (cells[index] ?? ""))) {
      repeats.add(row, cells.join(delimiter));
      continue;
    }
    const width = cells.findLastIndex((cell) => cell !== "") + 1;
    if (width > columns.length) {
      const mend = `Put quotes around a cell that holds ${JSON.stringify(delimiter)}, or give every column a header.`;
      throw rowError(row, `has ${width} cells, but the table has ${columns.length} columns. ${mend}`);
    }
    yield record;
  }
  titles.report(warnings, "Skipped as a title");
  comments.report(warnings, "Skipped as a comment");
  marked.report(warnings, "Read as data, although it starts with #");
  repeats.report(warnings, "Skipped as a repeat of the header");
}
