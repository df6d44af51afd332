// Columns that are parted by spaces. An empty cell leaves no trace there, so a row with fewer cells than the
// header is fitted to the header's columns by where its cells stand, and is refused if that is ambiguous.

import { notice } from "../../../../words/notice.ts";
import { isNumber } from "../../text/numbers.ts";
import { MOST_COLUMNS, type Row } from "./records.ts";

interface Cell {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A cell is quoted, or runs to the next space, or to the next two. */
const CELLS = { single: /"[^"]*"(?!\S)|\S+/g, wide: /"[^"]*"(?!\S)|\S+(?: \S+){0,200}/g };
const RULE = /^[\s=+-]*$/;

type CellGap = keyof typeof CELLS;

function cellsOf(line: string, spacing: CellGap): Cell[] {
  const cells: Cell[] = [];
  for (const { 0: found, index } of line.matchAll(CELLS[spacing])) {
    const text = found.replace(/^"([^"]*)"$/, "$1").trim();
    if (cells.push({ text, start: index, end: index + found.length }) > MOST_COLUMNS) break;
  }
  return cells;
}

/** Puts each cell under the one header that it overlaps. */
function fitted(cells: readonly Cell[], header: readonly Cell[]): string[] | undefined {
  const texts: string[] = [];
  for (const { text, start, end } of cells) {
    while (header[texts.length]?.end <= start) texts.push("");
    const column = texts.length;
    if (!(header[column]?.start < end) || header[column + 1]?.start < end) return undefined;
    texts.push(text);
  }
  return texts;
}

function rowUnder(header: readonly Cell[], line: string, row: number, spacing: CellGap): Row {
  const own = cellsOf(line, spacing);
  const cells = own.map(({ text }) => text);
  if (cells.length === header.length || line.trimStart().startsWith("#")) return { row, cells };
  const placed = fitted(own, header);
  if (placed) return { row, cells: placed };
  // The longest name in a column may leave a single space before the next cell.
  const words = cellsOf(line, "single").map(({ text }) => text);
  return words.length === header.length
    ? { row, cells: words }
    : { row, cells, fault: notice("notAligned", { row }) };
}

/** The header is the first row of several cells that has no number, and a cell that passes `isKey`. */
export function* alignedRecords(
  text: string,
  spacing: CellGap,
  isKey: (cell: string) => boolean,
): Generator<Row> {
  let header: Cell[] | undefined;
  for (let start = 0, row = 1; start < text.length; row++) {
    const found = text.indexOf("\n", start);
    const line = text.slice(start, found < 0 ? text.length : found);
    start += line.length + 1;
    if (RULE.test(line)) continue;
    if (header) {
      yield rowUnder(header, line, row, spacing);
      continue;
    }
    const own = cellsOf(line, spacing);
    const cells = own.map((cell) => cell.text);
    if (cells.length > 1 && cells[0] !== "#" && !cells.some(isNumber) && cells.some(isKey)) header = own;
    yield { row, cells: header ? cells : [line.trim()] };
  }
}
