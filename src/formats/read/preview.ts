import { wrongField } from "../../problem/input-error.ts";
import { isWhole } from "../../problem/values.ts";
import { openFile } from "./open.ts";
import type { ReadOptions } from "./read-options.ts";
import { parseReadOptions } from "./read-options.ts";
import { type FileData, unlessRefused } from "./reader.ts";
import { withOffset } from "./table/columns/place-columns.ts";
import { selectedRows } from "./table/layout/selection.ts";
import { withCoordinates } from "./table/read-table.ts";
import type { Role } from "./table/roles/forms.ts";
import { guessRoles, headersOf } from "./table/roles/roles.ts";

export interface TablePreview {
  /** The headers, as the column options take them. */
  readonly columns: string[];
  /** The first few rows of data, each with a cell for every column. */
  readonly rows: string[][];
  /** The header for each role that is chosen, or can be told without doubt. */
  readonly roles: Partial<Record<Role, string>>;
  /** When the caller says how many rows to show: the row of each in the file, as errors count them. */
  readonly rowNumbers?: number[];
  /** For a workbook: the sheet that is shown, and all that are not hidden. */
  readonly sheet?: string;
  readonly sheets?: readonly string[];
}

const PREVIEW_ROWS = 5;

/**
 * The top of a table, even of one that `readInstance` refuses for want of a column or a range; nothing for
 * any other format. It shows `count` rows, up to about 200. Throws an `InputError` for a file that holds no text.
 *
 * @example
 * previewTable("name,km\nAsh,1.5\n")?.roles; // { position: "km", name: "name" }
 */
export function previewTable(
  data: FileData,
  given: ReadOptions = {},
  count?: number,
): TablePreview | undefined {
  if (count !== undefined && !isWhole(count)) throw wrongField("count", "a whole number", count);
  const { layout: whole, context, sheet, sheets } = openFile(data, parseReadOptions(given));
  if (!whole) return undefined;
  const layout = unlessRefused(() => selectedRows(whole, context.options, [])) ?? whole;
  const { columns } = layout;
  const top = layout.sample.slice(0, count ?? PREVIEW_ROWS);
  // Coordinates that are unclear get no role.
  const options = unlessRefused(() => withCoordinates(layout, context)) ?? context.options;
  const roles = guessRoles(columns, options);
  return {
    columns: [...columns],
    rows: top.map(({ cells }) => columns.map((_, index) => cells[index] ?? "")),
    roles: headersOf(columns, withOffset(layout, roles, options)),
    ...(count !== undefined && { rowNumbers: top.map(({ row }) => row) }),
    ...(sheets && { sheet, sheets }),
  };
}
