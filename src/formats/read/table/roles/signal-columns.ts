// The columns that say how loud a mast is, and where it points. A header alone does not make them count.

import { LEVEL_FIELDS } from "../../../../problem/spots.ts";
import { notice } from "../../../../words/notice.ts";
import { furtherColumns } from "../../geo/degree-columns.ts";
import type { Context } from "../../reader.ts";
import { advise } from "../../reader.ts";
import type { Layout } from "../layout/layout.ts";
import type { Role } from "./forms.ts";
import { COORDINATES, FORMS, NONE } from "./forms.ts";
import { folded, says } from "./headers.ts";
import type { Roles, TableRoles } from "./roles.ts";
import { absentColumn, rivalColumns } from "./roles.ts";

const SIGNAL_WORD = /^(rxlev|rxlevel|rsrp|rssi|rscp|signal)$/;
const LEVEL_WORD = /^(level|pegel|niveau|dbm?)$/;
const AZIMUTH_WORD = /^(azimuth?|azi|az|bearing|方位角|方向角)$/;
const BEAMWIDTH_WORD = /^((h|hor|horizontal)?beamwidth|hbw|hpbw)(deg|degrees)?$/;

const saying = (headers: readonly string[], word: RegExp): string[] =>
  headers.filter((header) => says(header, word));

/** Whether some header is that of a measured signal. */
export const hasSignal = ({ columns }: Layout): boolean =>
  columns.some((header) => says(header, SIGNAL_WORD) || folded(header) === "dbm");

export function levelHeaders(headers: readonly string[]): string[] {
  const signals = saying(headers, SIGNAL_WORD);
  return signals.length > 0 ? signals : saying(headers, LEVEL_WORD);
}

export const azimuthHeaders = (headers: readonly string[]): string[] => saying(headers, AZIMUTH_WORD);

/** Whether some rows have the same cells for their place, and other numbers in a column. */
function differAtOnePlace(layout: Layout, roles: Roles, column: number): boolean {
  const further = Object.values(furtherColumns(layout, roles));
  const parts = [...COORDINATES.flatMap((axis) => roles[axis] ?? []), ...further];
  const firsts = new Map<string, number>();
  for (const { row, cells } of layout.rows()) {
    const [place, azimuth] = [
      parts.map((part) => cells[part]).join(" "),
      Number.parseFloat(cells[column]) % 360,
    ];
    if (row < layout.firstRow || Number.isNaN(azimuth)) continue;
    if ((firsts.get(place) ?? azimuth) !== azimuth) return true;
    firsts.set(place, azimuth);
  }
  return false;
}

/** The roles, with a column of levels if a threshold or a margin is given, and with sectors where the rows show some. */
export function withSignals(layout: Layout, { form, roles }: TableRoles, context: Context): Roles {
  const { columns } = layout;
  const { options } = context;
  const free = columns.filter((_, column) => !Object.values(roles).includes(column));
  const only = (role: Role, headers: readonly string[]): number | undefined => {
    const found = headers.map((header) => columns.indexOf(header));
    if (found.length > 1) throw rivalColumns(role, found, columns);
    return found[0];
  };
  if (
    FORMS[form].kind === "heard" &&
    roles.level === undefined &&
    LEVEL_FIELDS.some((name) => options[name] !== undefined)
  ) {
    const level = options.levelColumn === undefined ? only("level", levelHeaders(free)) : undefined;
    if (level === undefined) throw absentColumn("level", undefined, columns);
    return { ...roles, level };
  }
  if (form !== "ground") return roles;
  const differing = options.azimuthColumn === undefined ? azimuthHeaders(free) : [];
  const guessed = only(
    "azimuth",
    differing.filter((header) => differAtOnePlace(layout, roles, columns.indexOf(header))),
  );
  if (guessed !== undefined)
    advise(context, notice("sectorsUsed", { header: columns[guessed] }), ["azimuthColumn", NONE]);
  const azimuth = roles.azimuth ?? guessed;
  if (azimuth === undefined) return roles;
  const isOpen = (options.beamwidthColumn ?? options.beamwidth) === undefined;
  const beamwidth = isOpen
    ? only(
        "beamwidth",
        free.filter((header) => BEAMWIDTH_WORD.test(folded(header))),
      )
    : roles.beamwidth;
  return { ...roles, azimuth, ...(beamwidth !== undefined && { beamwidth }) };
}
