// CSV records, parsed a window at a time so that only a few are ever in memory.

import Papa from "papaparse";
import type { Notice } from "../../../../words/notice.ts";
import { notice } from "../../../../words/notice.ts";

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
}

const WINDOW = 16_384;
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

interface Parsed {
  readonly cells: string[];
  readonly broken: boolean;
  readonly end: number;
}

function parseWindow(window: string, delimiter: string): Parsed[] {
  const parsed: Parsed[] = [];
  Papa.parse<string[]>(window, {
    delimiter,
    newline: "\n",
    fastMode: false,
    step: ({ data, errors, meta }) =>
      parsed.push({ cells: data, broken: errors.length > 0, end: meta.cursor }),
  });
  return parsed;
}

/** Takes off padding, the quotes that padding hid from the parser, and Excel's `="…"` around text. */
function trimmed(cell: string): string {
  const text = cell.trim();
  const isWrapped = text.endsWith('"') && (cell[0] === " " || cell[0] === "=");
  return isWrapped ? text.replace(/^=?"([^"]*)"$/, "$1").trim() : text;
}

/** The number of cells up to the last one that is not empty. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

export function* records(text: string, delimiter: string): Generator<Row> {
  // A spreadsheet may save a million empty rows; they are not worth parsing.
  const blank = new RegExp(`[ ${delimiter}]*\n`, "y");
  let row = 0;
  for (let start = 0, size = WINDOW; start < text.length; ) {
    blank.lastIndex = start;
    if (blank.test(text)) {
      start = blank.lastIndex;
      row++;
      continue;
    }
    const parsed = parseWindow(text.slice(start, start + size), delimiter);
    const isLast = start + size >= text.length;
    if (!isLast) parsed.pop();
    for (const { cells: raw, broken } of parsed) {
      const cells = raw.slice(0, MOST_COLUMNS).map(trimmed);
      row++;
      if (broken) yield { row, cells, fault: notice("openQuote", { row }) };
      else if (raw.some((cell) => isDitto(cell, delimiter)))
        yield { row, cells, fault: notice("dittoMark", { row }) };
      else if (raw.length > MOST_COLUMNS)
        yield { row, cells, fault: notice("tooManyCells", { row, limit: MOST_COLUMNS }) };
      else if (cells.some((cell) => cell !== "")) yield { row, cells };
    }
    if (isLast) return;
    if (parsed.length === 0 && size >= LONGEST_ROW) {
      const fault = notice("rowTooLong", { row: row + 1, limit: LONGEST_ROW });
      yield { row: row + 1, cells: [""], fault };
      return;
    }
    start += parsed.at(-1)?.end ?? 0;
    size = parsed.length === 0 ? size * 4 : WINDOW;
  }
}
