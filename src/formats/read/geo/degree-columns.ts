// An angle is read whole, however a table spreads it out or packs it: minutes, seconds and a hemisphere in columns of
// their own, a hemisphere in the header, or digits run together as in 524232 for 52°42'32".

import { MOST_DEGREES, type Position } from "../../../problem/geography/ground.ts";
import { notice } from "../../../words/notice.ts";
import type { Table } from "../table/layout/data-rows.ts";
import { type Layout, mostly } from "../table/layout/layout.ts";
import type { Row } from "../table/layout/records.ts";
import { COORDINATE_HEADERS, folded, matching, says } from "../table/roles/headers.ts";
import { type Axis, type Packing, parseAngle, parsePosition, positionFault, unpacked } from "./degrees.ts";

/** The same column twice if it holds both. */
export type DegreeRoles = Readonly<Record<Axis, number>>;

export const AXES = ["latitude", "longitude"] as const;

/** For the folded header of a column of pairs. */
export const LONGITUDE_FIRST = /(lon|lng).*lat|^xy$/;

/** The further columns of one angle. */
interface Parts {
  readonly Minutes?: number;
  readonly Seconds?: number;
  readonly Hemisphere?: number;
}

/** What a header adds to the name of its axis. */
const PART_WORDS = {
  Minutes: /(decimal)?min(ute[sn]?|s)?|mm?$|分/,
  Seconds: /se[ck](ond[s]?|unden?|s)?|ss?$|秒/,
  Hemisphere: /dir(ection)?|hem(i|isphere)?|ref|ind(icator)?|cardinal|ns|ew|h$/,
};
const LETTERS: Record<Axis, RegExp> = {
  latitude: /^(n(orth)?|s(outh)?)$/i,
  longitude: /^(e(ast)?|w(est)?)$/i,
};
const NEGATIVE_HEADER: Record<Axis, RegExp> = {
  latitude: /[(°[]\s*S\s*([)\]]|$)|[\s_(]south\b/i,
  longitude: /[(°[]\s*W\s*([)\]]|$)|[\s_(]west\b/i,
};

function partsOf(layout: Layout, roles: DegreeRoles, axis: Axis): Parts {
  const { columns } = layout;
  const own = roles[axis];
  const other = roles[axis === "latitude" ? "longitude" : "latitude"];
  const stem = folded(columns[own]).replace(/deg(rees?)?|d$|度$/, "");
  const isBeside = (column: number): boolean =>
    column > own && column <= own + 3 && !(other > own && other <= column);
  const headed = (word: RegExp): number[] =>
    [...columns.keys()].filter((column) => {
      const [header, rest] = [folded(columns[column]), folded(columns[column]).replace(word, "")];
      if (column === own || column === other || rest === header) return false;
      if (rest === "") return isBeside(column);
      return rest === stem || matching([rest], COORDINATE_HEADERS[axis]).length > 0;
    });
  // Beside decimal degrees, "lat_min" is the least latitude.
  const isWhole = (column?: number): boolean =>
    column !== undefined && mostly(layout, column, (cell) => /^[+−-]?\d{1,3}([.,]0*)?\s?[°']?$/.test(cell));
  const Minutes = isWhole(own) ? headed(PART_WORDS.Minutes)[0] : undefined;
  const Seconds = Minutes === undefined ? undefined : headed(PART_WORDS.Seconds)[0];
  const hasLetters = (column: number, of = axis): boolean =>
    mostly(layout, column, (cell) => LETTERS[of].test(cell));
  const next = Math.max(own, Minutes ?? 0, Seconds ?? 0) + 1;
  // A bare "direction" may be that of a road, unless the other axis has its letters in the same place.
  const isPaired = hasLetters(other + next - own, axis === "latitude" ? "longitude" : "latitude");
  const Hemisphere = [
    ...headed(PART_WORDS.Hemisphere).filter((column) => !/^dir(ection)?$/.test(folded(columns[column]))),
    ...[...columns.keys()].filter((column) => says(columns[column], /^(hem(i|isphere)?|ns|ew)$/)),
    ...(isPaired ? [next] : []),
  ].find((column) => hasLetters(column));
  return { Minutes, Seconds, Hemisphere };
}

/** The further columns of both angles, by names such as `latitudeMinutes`. */
export function furtherColumns(layout: Layout, roles: Partial<DegreeRoles>): Record<string, number> {
  const { latitude, longitude } = roles;
  if (latitude === undefined || longitude === undefined || latitude === longitude || layout.isMap) return {};
  const named = AXES.flatMap((axis) =>
    Object.entries(partsOf(layout, { latitude, longitude }, axis)).map(([part, column]) => [
      axis + part,
      column,
    ]),
  );
  return Object.fromEntries(named.filter(([, column]) => column !== undefined));
}

/** How the digits are run together, if the cells are too large for degrees and nine in ten can be unpacked. */
export function packingOf(layout: Layout, roles: DegreeRoles): Packing | undefined {
  const isLarge = (cell: string): boolean => Math.abs(parseAngle(cell)?.degrees ?? 0) > 360;
  if (layout.isMap || !AXES.some((axis) => mostly(layout, roles[axis], isLarge))) return undefined;
  const fits = (packing: Packing, axis: Axis): boolean => {
    const isOnEarth = (cell: string): boolean =>
      Math.abs(unpacked(parseAngle(cell)?.degrees ?? Number.NaN, packing)) <= MOST_DEGREES[axis];
    return mostly(layout, roles[axis], isOnEarth, 0.9);
  };
  return (["DDMM.M", "DDMMSS"] as const).find((packing) => AXES.every((axis) => fits(packing, axis)));
}

/** Degrees, minutes or seconds, without their sign of unit or a fraction of zero. */
const trimmed = (cell = ""): string => cell.replace(/((?<=\d)[.,]0*)?\s?[°'"]?$/, "");

/** Gives a function that reads one angle of a row, or NaN if the row is bad. */
function angleReader(
  { layout, bad }: Table,
  roles: DegreeRoles,
  axis: Axis,
  packing?: Packing,
): (record: Row) => number {
  const { Minutes, Seconds, Hemisphere } = layout.isMap ? ({} as Parts) : partsOf(layout, roles, axis);
  const isNegative = NEGATIVE_HEADER[axis].test(layout.columns[roles[axis]]);
  const example = axis === "latitude" ? "52.709 or 52°42'32\"N" : "-2.747 or 2°44'49\"W";
  return ({ row, cells }) => {
    const [own, letter] = [cells[roles[axis]] ?? "", cells[Hemisphere ?? -1] ?? ""];
    const parts = [Minutes === undefined ? own : trimmed(own)];
    for (const column of [Minutes, Seconds]) {
      if (column === undefined || own === "") break;
      const part = trimmed(cells[column]);
      // A fraction ends the angle.
      if (/[.,]/.test(parts.at(-1) ?? "") && (part === "" || part === "0")) break;
      if (!/^[\d.,]+$/.test(part)) {
        bad.addCell(row, column, cells[column] ?? "", notice("writeAnglePart"));
        return Number.NaN;
      }
      parts.push(part);
    }
    const angle = parseAngle(parts.join(" "));
    const degrees = angle && (angle.axis ?? axis) === axis ? unpacked(angle.degrees, packing) : Number.NaN;
    const isBelow = letter === "" ? isNegative && !angle?.axis : /^[sw]/i.test(letter);
    const isAtOdds = letter !== "" && (!LETTERS[axis].test(letter) || (!isBelow && degrees < 0));
    if (!Number.isNaN(degrees) && !isAtOdds) return isBelow ? 0 - Math.abs(degrees) : degrees;
    bad.addCell(
      row,
      roles[axis],
      [...parts, letter].join(" ").trim(),
      notice("writeDegrees", { axis, example }),
    );
    return Number.NaN;
  };
}

/** Gives a function that reads a row's position, or nothing if the row is bad. */
export function degreeReader(table: Table, roles: DegreeRoles): (record: Row) => Position | undefined {
  const { layout, bad, context } = table;
  const { latitudeColumn, longitudeColumn } = context.options;
  // A pair has its latitude first, unless the header says otherwise or only `longitudeColumn` names it.
  const isNamedSo = longitudeColumn !== undefined && latitudeColumn === undefined;
  const first =
    isNamedSo || LONGITUDE_FIRST.test(folded(layout.columns[roles.latitude])) ? "longitude" : "latitude";
  const pairIn = ({ row, cells }: Row): Position | undefined => {
    const cell = cells[roles.latitude] ?? "";
    const position = parsePosition(cell, first);
    if (!position) bad.addCell(row, roles.latitude, cell, notice("writePlace"));
    return position;
  };
  const packing = packingOf(layout, roles);
  if (packing) {
    const [latitude, longitude] = AXES.map((axis) => layout.columns[roles[axis]]);
    context.warnings.push(notice("packedDegrees", { latitude, longitude, packing }));
  }
  const [latitudeIn, longitudeIn] = AXES.map((axis) => angleReader(table, roles, axis, packing));
  return (record) => {
    const position: Position | undefined =
      roles.latitude === roles.longitude ? pairIn(record) : [longitudeIn(record), latitudeIn(record)];
    if (!position || position.some(Number.isNaN)) return undefined;
    const fault = positionFault(position, !layout.isMap);
    if (fault) bad.add(record.row, fault.what, fault.mend);
    return fault ? undefined : position;
  };
}
