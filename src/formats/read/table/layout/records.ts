// CSV records. A short row without quotes is split here. Papa parses the others, a window at a time, so that only
// a few are ever in memory.

import Papa from "papaparse";
import { type Notice, notice } from "../../../../words/notice.ts";

/** A row of a table that is not blank. */
export interface Row {
  /** Counted from 1 as a spreadsheet does: a quoted line break starts no new row. */
  readonly row: number;
  /** Trimmed. */
  readonly cells: readonly string[];
  /** Why the row cannot be trusted. */
  readonly fault?: Notice;
  /** Which cells a workbook or JSON holds as numbers. A point in those is a decimal mark beyond doubt. */
  readonly typed?: readonly boolean[];
  /** In a workbook: whether the row is hidden or filtered out, and the columns whose formulas have no saved value. */
  readonly isHidden?: true;
  readonly unsaved?: Set<number>;
}

/** In characters. It grows for a long row. With many rows in a window, V8 would take all rows to be long-lived. */
const WINDOW = 1024;
const LONGEST_ROW = 1_048_576;
/** The width of a sheet in Excel. */
export const MOST_COLUMNS = 16_384;

/** Two ditto marks make one quoted cell of all that lies between them, which starts and ends as a cell does. */
function isDitto(cell: string, delimiter: string): boolean {
  if (!cell.includes("\n") || !cell.includes(delimiter)) return false;
  const inner = cell.replace(/^ +/, "");
  const last = inner[inner.search(/[^ ] *$/)];
  return [inner[0], last].every((end) => end === "\n" || end === delimiter);
}

/** Papa's core parser, without the layers that make objects for each row. It can leave out an unfinished last row. */
function parseWindow(window: string, delimiter: string, isLast: boolean): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: "\n", fastMode: false }).parse(window, 0, !isLast);
}

/** Takes off padding, the quotes that padding hid from the parser, and Excel's `="…"` around text. */
function trimmed(cell: string): string {
  const text = cell.trim();
  const isWrapped = (cell[0] === " " || cell[0] === "=") && text.endsWith('"');
  return isWrapped ? text.replace(/^=?"([^"]*)"$/, "$1").trim() : text;
}

/** The number of cells up to the last one that is not empty. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** The cells of a row without quotes. `width` is a guess at their number, since a list that grows wastes memory. */
function splitRow(line: string, delimiter: string, width: number): string[] {
  const cells = new Array<string>(width);
  let count = 0;
  for (let start = 0; start <= line.length; ) {
    const found = line.indexOf(delimiter, start);
    const end = found < 0 ? line.length : found;
    cells[count++] = line.slice(start, end).trim();
    start = end + 1;
  }
  return count < width ? cells.slice(0, count) : cells;
}

export function* records(text: string, delimiter: string): Generator<Row> {
  // A spreadsheet may save a million empty rows; they are not worth parsing.
  const blank = new RegExp(`[ ${delimiter}]*\n`, "y");
  let [row, width] = [0, 0];
  let nextQuote = text.indexOf('"');
  for (let start = 0, size = WINDOW; start < text.length; ) {
    const end = text.indexOf("\n", start);
    if (end > start && end - start < MOST_COLUMNS && (nextQuote < 0 || nextQuote > end)) {
      const cells = splitRow(text.slice(start, end), delimiter, width);
      width = cells.length;
      start = end + 1;
      row++;
      if (cells.some(Boolean)) yield { row, cells };
      continue;
    }
    blank.lastIndex = start;
    if (blank.test(text)) {
      start = blank.lastIndex;
      row++;
      continue;
    }
    const isLast = start + size >= text.length;
    const { data: parsed, errors, meta } = parseWindow(text.slice(start, start + size), delimiter, isLast);
    const broken = new Set(errors.map((error) => error.row));
    for (let index = 0; index < parsed.length; index++) {
      const raw = parsed[index];
      const cells = (raw.length > MOST_COLUMNS ? raw.slice(0, MOST_COLUMNS) : raw).map(trimmed);
      row++;
      if (broken.has(index)) yield { row, cells, fault: notice("openQuote", { row }) };
      else if (raw.some((cell) => isDitto(cell, delimiter)))
        yield { row, cells, fault: notice("dittoMark", { row }) };
      else if (raw.length > MOST_COLUMNS)
        yield { row, cells, fault: notice("tooManyCells", { row, limit: MOST_COLUMNS }) };
      else if (cells.some(Boolean)) yield { row, cells };
    }
    if (isLast) return;
    if (parsed.length === 0 && size >= LONGEST_ROW) {
      const fault = notice("rowTooLong", { row: row + 1, limit: LONGEST_ROW });
      yield { row: row + 1, cells: [""], fault };
      return;
    }
    start += meta.cursor;
    if (nextQuote >= 0 && nextQuote < start) nextQuote = text.indexOf('"', start);
    size = parsed.length === 0 ? size * 4 : WINDOW;
  }
}
