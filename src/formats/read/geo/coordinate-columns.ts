// The position in each row of a table, from two columns or from one of pairs.

import type { Position } from "../../../problem/geography/ground.ts";
import type { Options } from "../../../problem/options.ts";
import { notice } from "../../../words/notice.ts";
import type { Table } from "../table/layout/data-rows.ts";
import type { Row } from "../table/layout/records.ts";
import { folded } from "../table/roles/headers.ts";
import { type CoordinateRoles, LONGITUDE_FIRST } from "./coordinate-roles.ts";
import { type Axis, parseAngle, parsePosition, positionFault } from "./degrees.ts";

/**
 * Gives a function that reads a row's position, or nothing if the row is bad. A pair has its latitude first, unless
 * the header says otherwise or only `longitudeColumn` names it.
 */
export function positionReader(
  { layout, bad }: Table,
  roles: CoordinateRoles,
  options: Options = {},
): (record: Row) => Position | undefined {
  const isNamedSo = options.longitudeColumn !== undefined && options.latitudeColumn === undefined;
  const first =
    isNamedSo || LONGITUDE_FIRST.test(folded(layout.columns[roles.latitude])) ? "longitude" : "latitude";

  const angleIn = ({ row, cells }: Row, axis: Axis): number => {
    const cell = cells[roles[axis]] ?? "";
    const angle = parseAngle(cell);
    if (angle && (angle.axis ?? axis) === axis) return angle.degrees;
    const example = axis === "latitude" ? "52.709 or 52°42'32\"N" : "-2.747 or 2°44'49\"W";
    bad.addCell(row, roles[axis], cell, notice("writeDegrees", { axis, example }));
    return Number.NaN;
  };

  const pairIn = ({ row, cells }: Row): Position | undefined => {
    const cell = cells[roles.latitude] ?? "";
    const position = parsePosition(cell, first);
    if (!position) bad.addCell(row, roles.latitude, cell, notice("writePlace"));
    return position;
  };

  return (record) => {
    const position: Position | undefined =
      roles.latitude === roles.longitude
        ? pairIn(record)
        : [angleIn(record, "longitude"), angleIn(record, "latitude")];
    if (!position || position.some(Number.isNaN)) return undefined;
    const fault = positionFault(position);
    if (fault) bad.add(record.row, fault.what, fault.mend);
    return fault ? undefined : position;
  };
}
