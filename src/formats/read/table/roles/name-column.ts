// A column of names that no option chose. Its cells must tell masts apart, whatever its header says.

import type { Options } from "../../../../problem/options.ts";
import type { Layout } from "../layout/layout.ts";
import { HEADERS, LINE_WORD, matching, says } from "./headers.ts";
import type { Roles, TableRoles } from "./roles.ts";

/** Such as stop_name. It may as well name an operator, so most of its cells must differ. */
const ANY_NAME = /.(name|名称|名稱)$|^call(sign)?$/;

/** A column with fewer values than this share of its rows gives way to a better one. */
const FEW_VALUES = 0.05;

/** Whether a column holds one value in rows of several places. The sectors of one site may share its name. */
function hasOneValue({ rows, firstRow, sample }: Layout, roles: Roles, column: number): boolean {
  const places = [roles.position, roles.latitude, roles.longitude, roles.x, roles.y];
  const [first] = sample;
  let hasMoved = false;
  if (sample.some(({ cells }) => cells[column] !== first.cells[column])) return false;
  for (const { row, cells } of rows()) {
    if (row < firstRow) continue;
    if (cells[column] !== first.cells[column]) return false;
    hasMoved ||= places.some((place = -1) => cells[place] !== first.cells[place]);
  }
  return hasMoved;
}

/** The roles, with a better column of names if there is one. Where names join rows into masts, they stay as they are. */
export function withNames(layout: Layout, { form, roles }: TableRoles, options: Options): Roles {
  if ((form !== "ground" && form !== "reach") || options.nameColumn !== undefined || options.junctions)
    return roles;
  const { columns, sample } = layout;
  const valuesIn = (column: number): number => new Set(sample.map(({ cells }) => cells[column])).size;
  const { name: own, ...others } = roles;
  const isConstant = own !== undefined && !layout.isMap && hasOneValue(layout, roles, own);
  if (own !== undefined && !isConstant && valuesIn(own) >= FEW_VALUES * sample.length) return roles;
  const taken = Object.values(roles);
  const free = columns.map((header, column) =>
    taken.includes(column) || says(header, LINE_WORD) ? "" : header,
  );
  const name = [...HEADERS.name, ANY_NAME]
    .flatMap((pattern) => matching(free, [pattern]))
    .find((column) => 2 * valuesIn(column) > Math.max(2, sample.length));
  if (name !== undefined) return { ...others, name };
  // Along a line, a name at several places gets a warning that asks what the rows are.
  return isConstant && form === "ground" ? others : roles;
}
