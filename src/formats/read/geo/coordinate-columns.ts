// The position in each row of a table, from two columns or from one of pairs.

import type { Position } from "../../../problem/geography/ground.ts";
import type { Options } from "../../../problem/options.ts";
import { notice } from "../../../words/notice.ts";
import type { BadRows } from "../table/bad-rows.ts";
import type { Layout } from "../table/layout/layout.ts";
import type { Row } from "../table/layout/records.ts";
import { folded } from "../table/roles/headers.ts";
import { type CoordinateRoles, LONGITUDE_FIRST } from "./coordinate-roles.ts";
import { type Axis, parseAngle, parsePosition, positionFault } from "./degrees.ts";

export class CoordinateColumns {
  private readonly roles: CoordinateRoles;
  private readonly first: Axis;
  private readonly bad: BadRows;

  /** A pair has its latitude first, unless the header says otherwise or only `longitudeColumn` names it. */
  constructor({ columns }: Layout, roles: CoordinateRoles, bad: BadRows, options: Options = {}) {
    const isNamedSo = options.longitudeColumn !== undefined && options.latitudeColumn === undefined;
    this.first =
      isNamedSo || LONGITUDE_FIRST.test(folded(columns[roles.latitude])) ? "longitude" : "latitude";
    this.roles = roles;
    this.bad = bad;
  }

  private angle({ row, cells }: Row, axis: Axis): number {
    const cell = cells[this.roles[axis]] ?? "";
    const angle = parseAngle(cell);
    if (angle && (angle.axis ?? axis) === axis) return angle.degrees;
    const example = axis === "latitude" ? "52.709 or 52°42'32\"N" : "-2.747 or 2°44'49\"W";
    this.bad.addCell(row, this.roles[axis], cell, notice("writeDegrees", { axis, example }));
    return Number.NaN;
  }

  private pair({ row, cells }: Row): Position | undefined {
    const cell = cells[this.roles.latitude] ?? "";
    const position = parsePosition(cell, this.first);
    if (!position) this.bad.addCell(row, this.roles.latitude, cell, notice("writePlace"));
    return position;
  }

  /** A row's position, unless the row is bad. */
  read(record: Row): Position | undefined {
    const position: Position | undefined =
      this.roles.latitude === this.roles.longitude
        ? this.pair(record)
        : [this.angle(record, "longitude"), this.angle(record, "latitude")];
    if (!position || position.some(Number.isNaN)) return undefined;
    const fault = positionFault(position);
    if (fault) this.bad.add(record.row, fault.what, fault.mend);
    return fault ? undefined : position;
  }
}
