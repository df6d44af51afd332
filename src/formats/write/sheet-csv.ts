// The user's own table, row for row, with one more column for the new channel.

import Papa from "papaparse";
import { Geography } from "../../problem/geography/geography.ts";
import { InputError } from "../../problem/input-error.ts";
import { overridden, validateInstance } from "../../problem/instance/validation.ts";
import { colourAt } from "../../problem/plan.ts";
import { problemOf } from "../../problem/problem.ts";
import type { Result } from "../../problem/result.ts";
import { failuresOf } from "../../proof/checker.ts";
import { notice } from "../../words/notice.ts";
import { openFile } from "../read/open.ts";
import { readOpened } from "../read/read.ts";
import type { ReadOptions } from "../read/read-options.ts";
import { parseReadOptions } from "../read/read-options.ts";
import type { FileData } from "../read/reader.ts";
import type { Layout } from "../read/table/layout/layout.ts";
import { widthOf } from "../read/table/layout/records.ts";
import { folded } from "../read/table/roles/headers.ts";
import { parseNumber } from "../read/text/numbers.ts";
import { chunked } from "./chunks.ts";
import { withoutFormulas } from "./plan-csv.ts";

/** Empty rows are kept, so that rows keep their numbers, but not a million of them. */
const MOST_EMPTY_ROWS = 1000;

/** Negative numbers stay numbers. A spreadsheet that expects commas would also start a cell after one. */
function safe(cell: string, delimiter: string): string {
  const parsed = parseNumber(cell);
  if (parsed && !parsed.notation) return cell;
  return delimiter === "," ? withoutFormulas(cell) : cell.split(",").map(withoutFormulas).join(",");
}

function headerBeside(columns: readonly string[]): string {
  const taken = new Set(columns.map(folded));
  let header = "new channel";
  for (let count = 2; taken.has(folded(header)); count++) header = `new channel ${count}`;
  return header;
}

function* sheetRows(layout: Layout, channelOf: (row: number) => number | undefined): Generator<string> {
  const { columns, headerRow } = layout;
  const delimiter = layout.delimiter?.replace(" ", "") || ",";
  const quotes = (cell: unknown): boolean => /[;\t|]/.test(String(cell));
  const written = (cells: readonly string[]): string =>
    `${Papa.unparse([cells.map((cell) => safe(cell, delimiter))], { delimiter, quotes })}\r\n`;
  yield "\ufeff";
  // Records name their fields in no row.
  if (headerRow === 0 && columns[0] !== "column 1") yield written([...columns, headerBeside(columns)]);
  let previous = 0;
  let header: readonly string[] | undefined;
  for (const record of layout.rows()) {
    const { row, cells } = record;
    yield "\r\n".repeat(Math.min(row - previous - 1, MOST_EMPTY_ROWS));
    previous = row;
    const isTitle = row < layout.firstRow && row !== headerRow;
    if (row === headerRow) header = cells;
    const isHeader = header?.every((cell, column) => cell === (cells[column] ?? ""));
    const added = isHeader ? headerBeside(columns) : String(channelOf(row) ?? "");
    yield written(
      isTitle || widthOf(record) > columns.length
        ? cells
        : [...columns.map((_, column) => cells[column] ?? ""), added],
    );
  }
}

/** Throws an `InputError` unless a file was read as a table that `sheetCsv` can write again. */
export function requireSheet({ input }: Pick<Result, "input">): void {
  if (input?.kind === "masts" || input?.kind === "heard") return;
  throw new InputError(notice("needsMastTable"));
}

/**
 * The table of masts in a file, with its own rows, columns and separator, and the column "new channel" from a
 * result. `options` are those that the file was read with. Any `InputError` is thrown by this call.
 *
 * @example
 * const options = { range: 4 };
 * await writeFile("sheet.csv", sheetCsv(bytes, options, await solve(readInstance(bytes, options))));
 */
export function sheetCsv(
  data: FileData,
  options: ReadOptions,
  result: Pick<Result, "k" | "colouring"> & Partial<Pick<Result, "status">>,
): Iterable<string> {
  const opened = openFile(data, parseReadOptions(options));
  const { instance, pointOfRow } = readOpened(opened);
  requireSheet(instance);
  const geography = new Geography(validateInstance(overridden(instance, { k: result.k })));
  const plans = geography.plansOf(result.colouring);
  // A caller may have set or lifted locks since, so only coverage is checked.
  const bare = { ...problemOf(overridden(instance, { k: result.k })), rules: [] };
  if (result.status !== "short" && failuresOf(bare, plans).length > 0)
    throw new InputError(notice("notAResultOfTable"), {
      field: "colouring",
    });
  const channelOf = (row: number): number | undefined => {
    const found = pointOfRow?.(row);
    return (found && colourAt(plans[geography.indexOf(found)], found.point)) || undefined;
  };
  return chunked(opened.layout ? sheetRows(opened.layout, channelOf) : []);
}
