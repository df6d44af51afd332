// A list of objects as a table: the fields are its columns, and record 1 is its row 1.

import { SizeError } from "../../../../problem/input-error.ts";
import { isRecord } from "../../../../problem/values.ts";
import { notice } from "../../../../words/notice.ts";
import { rowError } from "../../reader.ts";
import { columnNames, type Layout, SAMPLE_ROWS } from "./layout.ts";
import type { Row } from "./records.ts";

/** Every record gets a cell for every field. */
const MOST_FIELDS = 1000;

/** Whether JSON text opens as a list of objects that have fields. */
export function startsAsRecords(text: string): boolean {
  return /^\[\s*\{\s*"/.test(text.trimStart().slice(0, 10_000));
}

export function cellOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value).trim();
}

export function holdFields(fields: ReadonlySet<string>): void {
  if (fields.size > MOST_FIELDS) throw new SizeError(notice("tooManyFields", { limit: MOST_FIELDS }));
}

export function layoutOfRecords(list: readonly unknown[]): Layout {
  const found = new Set<string>();
  const records = list.map((record, index) => {
    if (!isRecord(record)) throw rowError(notice("noRecord", { row: index + 1 }));
    for (const field of Object.keys(record)) found.add(field);
    return record;
  });
  holdFields(found);
  const fields = [...found];
  const rowOf = (record: Record<string, unknown>, index: number): Row => {
    const values = fields.map((field) => (Object.hasOwn(record, field) ? record[field] : undefined));
    return {
      row: index + 1,
      cells: values.map(cellOf),
      typed: values.map((value) => typeof value === "number"),
    };
  };
  function* rows(): Generator<Row> {
    for (const [index, record] of records.entries()) yield rowOf(record, index);
  }
  return {
    rows,
    headerRow: 0,
    firstRow: 1,
    columns: columnNames(fields),
    sample: records.slice(0, SAMPLE_ROWS).map(rowOf),
  };
}
