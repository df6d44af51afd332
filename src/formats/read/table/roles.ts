// Which column plays which role: the one that an option names, or else the only one whose header fits.

import { InputError, shown } from "../../../problem/input-error.ts";
import type { Options } from "../../../problem/options.ts";
import { folded, HEADERS, matching } from "./headers.ts";

export type Role = keyof typeof HEADERS;

/** The index of each role's column. */
export type Roles = Partial<Record<Role, number>>;

const ROLES = Object.keys(HEADERS) as Role[];
const KEY_ROLES: readonly Role[] = ["position", "start", "end"];
const MAST_ROLES: readonly Role[] = ["position", "name", "line", "range"];
const INTERVAL_ROLES: readonly Role[] = ["line", "start", "end"];

/** As the value of a column option: use no column for this role. */
const NONE = "none";

const chosen = (options: Options, role: Role): string | undefined => options[`${role}Column`];

/** Whether a cell could be the header of a column that must hold numbers. */
export function isKeyHeader(cell: string, options: Options): boolean {
  const name = folded(cell);
  return KEY_ROLES.some((role) => {
    const wanted = chosen(options, role);
    return (
      HEADERS[role].some((pattern) => pattern.test(name)) ||
      (wanted !== undefined && name !== "" && folded(wanted) === name)
    );
  });
}

/** An error that lists the columns found, for the caller to choose among. */
export function columnError(fault: string, field: string, columns: readonly string[]): InputError {
  const listed = columns.slice(0, 40).map(shown).join(", ") + (columns.length > 40 ? ", …" : "");
  return new InputError(`${fault} The columns are ${listed}.`, { field, columns });
}

function named(columns: readonly string[], wanted: string): number[] {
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
    const fitting = matching(free, HEADERS[role]);
    // Names do not change the answer, so any of several will do.
    return [role, role === "name" ? fitting.slice(0, 1) : fitting];
  });
  const candidates: Record<Role, number[]> = Object.fromEntries(entries);
  const isOpen = (role: Role): boolean =>
    candidates[role].length === 0 && chosen(options, role) === undefined;
  if (!KEY_ROLES.every(isOpen) || taken.size > 0) return candidates;
  if (columns.length === 1) return { ...candidates, position: [0] };
  const isBarePair = columns.join() === "column 1,column 2" && options.range === undefined;
  return isBarePair ? { ...candidates, start: [0], end: [1] } : candidates;
}

/** The roles of a mast table or of an interval table; none when the headers fit both or neither. */
function rolesInPlay(candidates: Record<Role, number[]>, options: Options): readonly Role[] {
  const gives = (role: Role): boolean => chosen(options, role) !== undefined;
  const fits = (role: Role): boolean => candidates[role].length > 0;
  if (gives("position")) return MAST_ROLES;
  if (gives("start") || gives("end")) return INTERVAL_ROLES;
  if (gives("range") || options.range !== undefined) return MAST_ROLES;
  if (fits("position") && (fits("range") || !fits("start") || !fits("end"))) return MAST_ROLES;
  return !fits("position") && (fits("start") || fits("end")) ? INTERVAL_ROLES : [];
}

/** The header of each role's column. */
export function headersOf(columns: readonly string[], roles: Roles): Partial<Record<Role, string>> {
  return Object.fromEntries(Object.entries(roles).map(([role, index]) => [role, columns[index]]));
}

/** The headers of the roles that are beyond doubt, whatever else is missing. */
export function guessRoles(columns: readonly string[], options: Options): Partial<Record<Role, string>> {
  const candidates = candidatesOf(columns, options);
  const inPlay = rolesInPlay(candidates, options);
  const sure = (inPlay.length > 0 ? inPlay : ROLES).filter((role) => candidates[role].length === 1);
  return Object.fromEntries(sure.map((role) => [role, columns[candidates[role][0]]]));
}

/** Throws an `InputError` that lists the columns when a role is missing or in doubt. */
export function chooseRoles(columns: readonly string[], options: Options, warnings: string[]): Roles {
  const candidates = candidatesOf(columns, options);
  const inPlay = rolesInPlay(candidates, options);
  if (inPlay.length === 0) {
    const fault =
      candidates.position.length > 0
        ? "The headers fit both a table of masts and a table of intervals."
        : "No header says where the masts or the intervals are.";
    const bed = columns[2] === "column 3" ? " If the file is BED, set format to bed." : "";
    const mend = `Set positionColumn and range for masts, or startColumn and endColumn for intervals.${bed}`;
    throw columnError(`${fault} ${mend}`, "positionColumn", columns);
  }
  const roles: Roles = {};
  for (const role of ROLES) {
    const [field, wanted, found] = [`${role}Column`, chosen(options, role), candidates[role]];
    if (!inPlay.includes(role)) {
      const kind = inPlay === MAST_ROLES ? "masts" : "intervals";
      if (wanted !== undefined && wanted !== NONE)
        warnings.push(`${field} was not used: the table holds ${kind}.`);
    } else if (role === "range" && wanted === undefined && options.range !== undefined) {
      if (found.length > 0)
        warnings.push(`range was used for every mast, and not the column ${shown(columns[found[0]])}.`);
    } else if (found.length > 1) {
      const rivals = `${shown(columns[found[0]])} and ${shown(columns[found[1]])}`;
      throw columnError(
        `Both ${rivals} could hold the ${role}. Set ${field} to one of them.`,
        field,
        columns,
      );
    } else if (found.length === 1) {
      roles[role] = found[0];
    } else if (wanted !== undefined && (wanted !== NONE || KEY_ROLES.includes(role))) {
      throw columnError(`${field} is ${shown(wanted)}, but no column has that header.`, field, columns);
    } else if (KEY_ROLES.includes(role)) {
      throw columnError(`No header says which column holds the ${role}. Set ${field}.`, field, columns);
    }
  }
  if (inPlay === INTERVAL_ROLES && options.range !== undefined) {
    warnings.push("range was not used: the table holds intervals.");
  }
  return roles;
}
