// Where a table's cells part and where its data starts, told from its first rows.

import { detached } from "../reader.ts";
import { findHeader, hasNumber, type IsKey, isComment, median } from "./header-row.ts";
import { type Row, records, widthOf } from "./records.ts";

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
const SAMPLE_CELLS = 50_000;
const SAMPLE_CHARACTERS = 500_000;

function sampleRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let [cells, comments] = [0, 0];
  for (const row of records(text.slice(0, SAMPLE_CHARACTERS), delimiter)) {
    if (row.row === 1 && /^sep=/i.test(row.cells[0])) continue;
    // Of a long opening comment only the last row could be the header.
    comments = isComment(row) && !hasNumber(row) ? comments + 1 : 0;
    if (comments > 20) rows.pop();
    cells += row.cells.length;
    if (rows.push(row) === SAMPLE_ROWS || cells > SAMPLE_CELLS) break;
  }
  return rows;
}

function columnNames(header: readonly string[]): string[] {
  const taken = new Set<string>();
  return header.map((cell, index) => {
    const place = `column ${index + 1}`;
    const text = cell.length > 200 ? `${cell.slice(0, 200)}…` : cell;
    let name = text === "" ? place : detached(text.replace(/\s+/g, " "));
    while (taken.has(name)) name = `${name} (${place})`;
    taken.add(name);
    return name;
  });
}

function layoutWith(text: string, delimiter: string, isKey: IsKey): Layout {
  const rows = sampleRows(text, delimiter);
  const header = findHeader(rows, isKey);
  if (header !== undefined) {
    const { row, cells } = rows[header];
    return {
      delimiter,
      headerRow: row,
      firstRow: row + 1,
      columns: columnNames(cells),
      sample: rows.slice(header + 1),
    };
  }
  // Without a header, a row that has a number in it is never taken for a title.
  const sample = rows.slice(
    Math.max(
      0,
      rows.findIndex((row) => hasNumber(row) && !isComment(row)),
    ),
  );
  const columns = columnNames(new Array(Math.max(1, median(sample.map(widthOf)))).fill(""));
  return { delimiter, headerRow: 0, firstRow: sample[0]?.row ?? 1, columns, sample };
}

/** How well a layout explains the rows: a header over several columns with numbers in them is best. */
function merit({ headerRow, columns, sample }: Layout, isKey: IsKey): number {
  const rows = sample.filter((row) => !isComment(row));
  const mostly = (test: (row: Row) => boolean): boolean => 2 * rows.filter(test).length >= rows.length;
  const isSplit = columns.length > 1 && mostly(({ cells, fault }) => cells.length > 1 && !fault);
  const isNamed = headerRow > 0 && columns.some(isKey);
  if (rows.length === 0 || !mostly(hasNumber)) return isSplit ? 1 + Number(isNamed) : 0;
  if (isSplit) return headerRow > 0 ? 6 : 4;
  return isNamed ? 5 : 3;
}

export function findLayout(text: string, isKey: IsKey): Layout {
  const declared = /^"?sep=([\t;|,])/i.exec(text)?.[1];
  if (declared) return layoutWith(text, declared, isKey);
  const layouts = DELIMITERS.map((delimiter) => layoutWith(text, delimiter, isKey));
  const merits = layouts.map((layout) => merit(layout, isKey));
  return layouts[merits.indexOf(Math.max(...merits))];
}
