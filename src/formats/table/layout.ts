// Where a table's cells part and where its header lies, told from its first rows.

import { parseNumber } from "../numbers.ts";
import { detached } from "../reader.ts";
import { type Row, records } from "./records.ts";

export interface Layout {
  readonly delimiter: string;
  /** 0 when the table has no header. */
  readonly headerRow: number;
  /** The data starts here; any rows above it but the header are a title. */
  readonly firstRow: number;
  /** Distinct. A column with no header is "column 3", and a second "km" is "km (column 5)". */
  readonly columns: readonly string[];
  /** The first rows of data. */
  readonly sample: readonly Row[];
}

/** Commas come last, since they also stand in numbers and in prose. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 100_000;
/** The width of a sheet in Excel. */
export const MOST_COLUMNS = 16_384;

function sampleRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let cells = 0;
  for (const row of records(text, delimiter)) {
    // A file may open with any number of comments; only the last few could be its header.
    if (
      rows.length > 20 &&
      rows[rows.length - 20].cells[0].startsWith("#") &&
      row.cells[0].startsWith("#") &&
      !hasNumber(row)
    ) {
      rows.pop();
    }
    cells += row.cells.length;
    if (rows.push(row) === SAMPLE_ROWS || cells > SAMPLE_CELLS) break;
  }
  return rows;
}

const isNumber = (cell: string | undefined): boolean => cell !== undefined && parseNumber(cell) !== undefined;
const hasNumber = ({ cells }: Row): boolean => cells.some(isNumber);
const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;
const isComment = ({ cells }: Row): boolean => cells[0].startsWith("#");

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** The index of the header among the rows, or −1, and that of the first row of data. */
function locate(rows: readonly Row[], isKey: (cell: string) => boolean): { header: number; data: number } {
  const width = median(rows.filter(hasNumber).map(filled));
  const isData = (row: Row): boolean =>
    hasNumber(row) && !isComment(row) && filled(row) >= Math.min(width, 3);
  const found = rows.findIndex(isData);
  const data = found < 0 ? rows.length : found;
  // A header may hold a number, such as a year, so the search goes on a little past the first such row.
  const candidates = rows.slice(0, data + 10).map((row, index) => {
    const keys = row.cells.flatMap((cell, column) => (isKey(cell) ? [column] : []));
    const above = (next: Row): boolean => keys.some((column) => isNumber(next.cells[column]));
    const fits = rows.length === index + 1 ? found < 0 : rows.slice(index + 1, index + 4).some(above);
    return { index, keys: keys.length, fits, full: filled(row) >= width };
  });
  const named = candidates.filter(({ keys, fits }) => keys > 0 && fits);
  const header = named.find(({ full }) => full) ?? named.findLast(({ index }) => index < data) ?? named[0];
  if (header) return { header: header.index, data: header.index + 1 };
  const wide = Math.max(
    0,
    ...rows
      .slice(0, data)
      .filter((row) => !isComment(row))
      .map(filled),
  );
  const unnamed = rows.findIndex(
    (row, index) =>
      index < data && !isComment(row) && !hasNumber(row) && filled(row) >= Math.max(wide, Math.min(width, 2)),
  );
  if (unnamed >= 0) return { header: unnamed, data: unnamed + 1 };
  // Without a header, a row that has a number in it is never taken for a title.
  return {
    header: -1,
    data: Math.max(
      0,
      rows.findIndex((row) => hasNumber(row) && !isComment(row)),
    ),
  };
}

function columnNames(header: readonly string[]): string[] {
  const taken = new Set<string>();
  return header.slice(0, MOST_COLUMNS).map((cell, index) => {
    const place = `column ${index + 1}`;
    const text = cell.length > 200 ? `${cell.slice(0, 200)}…` : cell;
    let name = text === "" ? place : detached(text.replace(/\s+/g, " "));
    while (taken.has(name)) name = `${name} (${place})`;
    taken.add(name);
    return name;
  });
}

function layoutWith(text: string, delimiter: string, isKey: (cell: string) => boolean): Layout {
  const rows = sampleRows(text, delimiter).filter(({ row, cells }) => row > 1 || !/^sep=/i.test(cells[0]));
  const { header, data } = locate(rows, isKey);
  const sample = rows.slice(data);
  const width = median(sample.map(({ cells }) => cells.findLastIndex((cell) => cell !== "") + 1));
  const columns = columnNames(header < 0 ? new Array(Math.max(1, width)).fill("") : rows[header].cells);
  const headerRow = header < 0 ? 0 : rows[header].row;
  return {
    delimiter,
    headerRow,
    firstRow: header < 0 ? (sample[0]?.row ?? 1) : headerRow + 1,
    columns,
    sample,
  };
}

/** How well a layout explains the rows: a header over several columns is best, one bare column worst. */
function merit({ headerRow, columns, sample }: Layout, isKey: (cell: string) => boolean): number {
  const rows = sample.filter((row) => !isComment(row));
  const mostly = (test: (row: Row) => boolean): boolean => 2 * rows.filter(test).length >= rows.length;
  const isSplit = columns.length > 1 && mostly(({ cells, fault }) => cells.length > 1 && !fault);
  const isNamed = headerRow > 0 && columns.some(isKey);
  if (!mostly(hasNumber)) return isSplit ? 1 + Number(isNamed) : 0;
  if (isSplit) return headerRow > 0 ? 6 : 4;
  return isNamed ? 5 : 3;
}

/** `isKey` knows the headers of the columns that must hold numbers. */
export function findLayout(text: string, isKey: (cell: string) => boolean): Layout {
  const declared = /^"?sep=([\t;|,])/i.exec(text)?.[1];
  if (declared) return layoutWith(text, declared, isKey);
  const layouts = DELIMITERS.map((delimiter) => layoutWith(text, delimiter, isKey));
  const merits = layouts.map((layout) => merit(layout, isKey));
  return layouts[merits.indexOf(Math.max(...merits))];
}
