import { decode, type FileData } from "./decode.ts";
import { detectFormat } from "./detect.ts";
import { parseReadOptions, type ReadOptions } from "./read.ts";
import { findLayout } from "./table/layout.ts";
import { guessRoles, isKeyHeader, type Role } from "./table/roles.ts";

export interface TablePreview {
  /** The headers, as the column options take them. */
  readonly columns: string[];
  /** The first few rows of data, each with a cell for every column. */
  readonly rows: string[][];
  /** The header for each role that is chosen, or can be told without doubt. */
  readonly roles: Partial<Record<Role, string>>;
}

const PREVIEW_ROWS = 5;

/**
 * The top of a table, even of one that `readInstance` refuses for want of a column or a range; nothing for
 * any other format. Throws an `InputError` for a file that holds no text.
 *
 * @example
 * previewTable("name,km\nAsh,1.5\n")?.roles; // { position: "km", name: "name" }
 */
export function previewTable(data: FileData, given: ReadOptions = {}): TablePreview | undefined {
  const { options, filename } = parseReadOptions(given);
  const { text } = decode(data);
  if (detectFormat(text, options, filename) !== "csv") return undefined;
  const { columns, sample } = findLayout(text, (cell) => isKeyHeader(cell, options));
  return {
    columns: [...columns],
    rows: sample.slice(0, PREVIEW_ROWS).map(({ cells }) => columns.map((_, index) => cells[index] ?? "")),
    roles: guessRoles(columns, options),
  };
}
