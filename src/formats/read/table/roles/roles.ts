// Which column plays which role: the one that an option names, or else the only one whose header fits.

import { InputError } from "../../../../problem/input-error.ts";
import type { Options } from "../../../../problem/options.ts";
import { type Notice, notice } from "../../../../words/notice.ts";
import { shown } from "../../../../words/quoting.ts";
import {
  COORDINATES,
  chosen,
  FORMS,
  formOf,
  NONE,
  type Role,
  rolesOf,
  type TableForm,
  UNGUESSED,
} from "./forms.ts";
import { COORDINATE_HEADERS, folded, GRID_HEADERS, HEADERS, HEARD_NAMES, matching } from "./headers.ts";

/** The index of each role's column. */
export type Roles = Partial<Record<Role, number>>;

const ROLES = [...Object.keys(HEADERS), ...UNGUESSED] as Role[];
const PATTERNS: Partial<Record<Role, readonly RegExp[]>> = HEADERS;
const COLUMNS_LISTED = 20;
const KEY_ROLES: readonly Role[] = ["position", "start", "end"];
const COORDINATE_PATTERNS = Object.values(COORDINATE_HEADERS).flat();
const GRID_PATTERNS = Object.values(GRID_HEADERS).flat();

/** What the rows of a table are, and which column holds what. */
export interface TableRoles {
  readonly form: TableForm;
  readonly roles: Roles;
}

/** Whether a cell could be the header of a column that must hold numbers. */
export function isKeyHeader(cell: string, options: Options): boolean {
  const name = folded(cell);
  if (COORDINATE_PATTERNS.some((pattern) => pattern.test(name))) return true;
  // A lone letter is as likely a title, or a cell.
  if (name.length > 1 && GRID_PATTERNS.some((pattern) => pattern.test(name))) return true;
  return [...KEY_ROLES, ...COORDINATES].some((role) => {
    const wanted = chosen(options, role);
    return (
      PATTERNS[role]?.some((pattern) => pattern.test(name)) ||
      (wanted !== undefined && name !== "" && folded(wanted) === name)
    );
  });
}

/** An error that lists the columns found, for the caller to choose among. */
export function columnError(fault: Notice, field: string, columns: readonly string[]): InputError {
  const listed =
    columns.slice(0, COLUMNS_LISTED).map(shown).join(", ") + (columns.length > COLUMNS_LISTED ? ", …" : "");
  return new InputError({ ...fault, also: notice("columnsFound", { columns: listed }) }, { field, columns });
}

/** The error for several columns that could play a role. */
export function rivalColumns(role: Role, found: readonly number[], columns: readonly string[]): InputError {
  const [option, one, other] = [`${role}Column`, columns[found[0]], columns[found[1]]];
  return columnError(notice("rivalColumns", { one, other, role, option }), option, columns);
}

/** The error for no column with the `wanted` header, or with none wanted, for no header that fits a role. */
export function absentColumn(
  role: Role,
  wanted: string | undefined,
  columns: readonly string[],
  mayBeOnGround = false,
): InputError {
  const option = `${role}Column`;
  const fault =
    wanted === undefined
      ? notice("missingColumn", { role, option, mayBeOnGround })
      : notice("unknownColumn", { option, wanted });
  return columnError(fault, option, columns);
}

export function named(columns: readonly string[], wanted: string): number[] {
  if (columns.includes(wanted)) return [columns.indexOf(wanted)];
  const name = folded(wanted);
  return columns.flatMap((column, index) => (name !== "" && folded(column) === name ? [index] : []));
}

function candidatesOf(columns: readonly string[], options: Options): Record<Role, number[]> {
  const given = ROLES.map((role) => named(columns, chosen(options, role) ?? ""));
  const taken = new Set(given.flat());
  const free = columns.map((column, index) => (taken.has(index) ? "" : column));
  const entries = ROLES.map((role, index) => {
    if (chosen(options, role) !== undefined) return [role, given[index]];
    const patterns = role === "name" && options.kind === "heard" ? HEARD_NAMES : PATTERNS[role];
    const fitting = matching(free, patterns ?? []);
    // Names seldom change the answer, so any of several will do; where they do, the others get a warning.
    return [role, role === "name" ? fitting.slice(0, 1) : fitting];
  });
  const candidates: Record<Role, number[]> = Object.fromEntries(entries);
  // One column holds no stretches, even under a heading such as "km start".
  if (
    columns.length === 1 &&
    taken.size === 0 &&
    options.range !== undefined &&
    candidates.position.length === 0 &&
    chosen(options, "position") === undefined
  )
    return { ...candidates, position: [0], start: [], end: [] };
  const isOpen = (role: Role): boolean =>
    candidates[role].length === 0 && chosen(options, role) === undefined;
  if (!KEY_ROLES.every(isOpen) || taken.size > 0) return candidates;
  if (columns.length === 1) return { ...candidates, position: [0] };
  const isBarePair =
    columns.join() === "column 1,column 2" &&
    options.range === undefined &&
    (options.kind ?? "intervals") === "intervals";
  return isBarePair ? { ...candidates, start: [0], end: [1] } : candidates;
}

/** The header of each role's column. */
export function headersOf(columns: readonly string[], roles: Roles): Partial<Record<Role, string>> {
  return Object.fromEntries(Object.entries(roles).map(([role, index]) => [role, columns[index]]));
}

/** The roles that are beyond doubt, whatever else is missing. */
export function guessRoles(columns: readonly string[], options: Options): Roles {
  const candidates = candidatesOf(columns, options);
  const form = formOf(columns, candidates, options);
  const sure = (form ? rolesOf(form) : ROLES).filter((role) => candidates[role].length === 1);
  return Object.fromEntries(sure.map((role) => [role, candidates[role][0]]));
}

/** Throws an `InputError` that lists the columns when a role is missing or in doubt. */
export function chooseRoles(columns: readonly string[], options: Options, warnings: Notice[]): TableRoles {
  const candidates = candidatesOf(columns, options);
  const form = formOf(columns, candidates, options);
  if (!form) {
    const fault = notice("unknownForm", {
      fitsBoth: candidates.position.length > 0,
      mayBeBed: columns[2] === "column 3",
    });
    throw columnError(fault, "positionColumn", columns);
  }
  const { needs, holds, idle } = FORMS[form];
  const roles: Roles = {};
  for (const role of ROLES) {
    const [field, wanted, found] = [`${role}Column`, chosen(options, role), candidates[role]];
    if (!rolesOf(form).includes(role)) {
      if (wanted !== undefined && wanted !== NONE)
        warnings.push(notice("idleOption", { option: field, holds }));
    } else if (role === "range" && wanted === undefined && options.range !== undefined) {
      if (found.length > 0) warnings.push(notice("rangeColumnUnused", { header: columns[found[0]] }));
    } else if (found.length > 1) {
      throw rivalColumns(role, found, columns);
    } else if (found.length === 1) {
      roles[role] = found[0];
    } else if (wanted !== undefined && (wanted !== NONE || needs.includes(role))) {
      throw absentColumn(role, wanted, columns);
    } else if (needs.includes(role)) {
      throw absentColumn(role, undefined, columns, form === "reach");
    }
  }
  for (const name of idle)
    if (options[name] !== undefined) warnings.push(notice("idleOption", { option: name, holds }));
  if (roles.latitude !== undefined && roles.position === undefined && options.unit !== undefined)
    warnings.push(notice("idleOption", { option: "unit", holds: "latitudes and longitudes" }));
  return { form, roles };
}
