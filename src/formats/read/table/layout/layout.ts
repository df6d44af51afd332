// Where a table's cells part and where its data starts, told from its first rows.

import { detached } from "../../reader.ts";
import { alignedRecords } from "./aligned.ts";
import { findHeader, hasNumber, type IsKey, isComment, isUnitsRow, median } from "./header-row.ts";
import { type Row, records, widthOf } from "./records.ts";

export interface Layout {
  /** Every row that is not blank, from the top. */
  rows(): Iterable<Row>;
  /** A space for aligned columns. Absent when the cells come from a workbook or from records. */
  readonly delimiter?: string;
  /** 0 when the table has no header. */
  readonly headerRow: number;
  /** The data starts here; any rows above it but the header are a title. */
  readonly firstRow: number;
  /** Distinct. A column with no header is "column 3", and a second "km" is "km (column 5)". */
  readonly columns: readonly string[];
  /** The cells of a row of units beneath the header. */
  readonly units?: readonly string[];
  /** Set when a row of two whole numbers was taken for one number with a decimal comma. */
  readonly hasJoinedCommas?: true;
  /** Set when the rows are the points of a map, whose latitude and longitude are the first two columns. */
  readonly isMap?: true;
  /** What messages call a row, if not "Row". */
  readonly noun?: string;
  /** With `where` or `skipHiddenRows`: how many rows are not among `rows`, and the columns that `where` names. */
  readonly leftOut?: number;
  readonly selectedBy?: readonly number[];
  /** The first rows of data. */
  readonly sample: readonly Row[];
}

/** Commas come last, since they also stand in numbers and in prose. */
const DELIMITERS = ["\t", ";", "|", ","];
export const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 50_000;
const SAMPLE_CHARACTERS = 500_000;

export function sampleRows(all: Iterable<Row>): Row[] {
  const rows: Row[] = [];
  let [cells, comments] = [0, 0];
  for (const row of all) {
    if (row.row === 1 && /^sep=/i.test(row.cells[0])) continue;
    // Of a long opening comment only the last row could be the header.
    comments = isComment(row) && !hasNumber(row) ? comments + 1 : 0;
    if (comments > 20) rows.pop();
    cells += row.cells.length;
    // Were the rows themselves kept, V8 would take all later rows to be long-lived, and collect them slowly.
    rows.push({ ...row, cells: [...row.cells] });
    if (rows.length === SAMPLE_ROWS || cells > SAMPLE_CELLS) break;
  }
  return rows;
}

/** Whether more than a share of a column's first cells that are not empty pass a test. */
export function mostly(
  { sample }: Layout,
  column: number,
  test: (cell: string) => boolean,
  share = 0.5,
): boolean {
  const cells = sample.map(({ cells }) => cells[column] ?? "").filter(Boolean);
  return cells.filter(test).length > share * cells.length;
}

export function columnNames(header: readonly string[]): string[] {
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

/** The layout of rows whose cells are already apart. `top` may be a cheaper way to the first of them. */
export function layoutOf(all: () => Iterable<Row>, isKey: IsKey, top = all()): Layout {
  const rows = sampleRows(top);
  const header = findHeader(rows, isKey);
  if (header !== undefined) {
    const units =
      rows[header + 1] && isUnitsRow(rows[header + 1], rows[header + 2]) ? rows[header + 1] : undefined;
    return {
      rows: all,
      headerRow: rows[header].row,
      firstRow: (units ?? rows[header]).row + 1,
      columns: columnNames(rows[header].cells),
      ...(units && { units: units.cells }),
      sample: rows.slice(header + (units ? 2 : 1)),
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
  return { rows: all, headerRow: 0, firstRow: sample[0]?.row ?? 1, columns, sample };
}

/** How well a layout explains the rows: a header over several columns with numbers in them is best. */
function scoreOf({ headerRow, columns, sample }: Layout, isKey: IsKey): number {
  const rows = sample.filter((row) => !isComment(row));
  const mostly = (test: (row: Row) => boolean): boolean => 2 * rows.filter(test).length >= rows.length;
  const isSplit = columns.length > 1 && mostly(({ cells, fault }) => cells.length > 1 && !fault);
  const isNamed = headerRow > 0 && columns.some(isKey);
  if (rows.length === 0 || !mostly(hasNumber)) return isSplit ? 1 + Number(isNamed) : 0;
  if (isSplit) return headerRow > 0 ? 6 : 4;
  return isNamed ? 5 : 3;
}

function layoutWith(text: string, delimiter: string, isKey: IsKey): Layout {
  const top = records(text.slice(0, SAMPLE_CHARACTERS), delimiter);
  return { ...layoutOf(() => records(text, delimiter), isKey, top), delimiter };
}

/** Spaces also stand in names and titles, so they part cells only under a header that is known. */
function alignedLayout(text: string, isKey: IsKey): Layout | undefined {
  for (const spacing of ["wide", "single"] as const) {
    const top = alignedRecords(text.slice(0, SAMPLE_CHARACTERS), spacing, isKey);
    const layout = layoutOf(() => alignedRecords(text, spacing, isKey), isKey, top);
    // Above rows of one cell each, several words are a title.
    const isParted = layout.sample.some((row) => !isComment(row) && row.cells.filter(Boolean).length > 1);
    if (isParted && scoreOf(layout, isKey) === 6 && layout.columns.some(isKey))
      return { ...layout, delimiter: " " };
  }
  return undefined;
}

/** With `mayBePositions`, rows such as `3,25` without a header are positions, and no pairs. */
export function findLayout(text: string, isKey: IsKey, mayBePositions = false): Layout {
  const declared = /^"?sep=([\t;|,])/i.exec(text)?.[1];
  if (declared) return layoutWith(text, declared, isKey);
  const layouts = DELIMITERS.map((delimiter) => layoutWith(text, delimiter, isKey));
  const scores = layouts.map((layout) => scoreOf(layout, isKey));
  const best = layouts[scores.indexOf(Math.max(...scores))];
  if (Math.max(...scores) >= 5) return best;
  const isBarePair = best.delimiter === "," && best.headerRow === 0 && best.columns.length === 2;
  if (mayBePositions && isBarePair && best.sample.every(({ cells }) => /^-?\d+(,\d+)?$/.test(cells.join())))
    return { ...layoutWith(text, ";", isKey), hasJoinedCommas: true };
  return alignedLayout(text, isKey) ?? best;
}
