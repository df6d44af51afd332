// Where each mast points, and how wide its beam is.

import type { Mast } from "../../../problem/instance/instance.ts";
import type { Notice } from "../../../words/notice.ts";
import { notice } from "../../../words/notice.ts";
import type { TableWithRoles } from "../table/layout/data-rows.ts";
import type { Row } from "../table/layout/records.ts";
import { parseNumber } from "../text/numbers.ts";

export type Sector = Pick<Mast, "azimuth" | "beamwidth">;

const NO_SECTOR = /^(|-|–|omni|nd)$/i;

/** Gives a function that reads those from a row. It gives neither for a mast that is no sector, or a row that is bad. */
export function sectorReader({ roles, bad, context }: TableWithRoles): (record: Row) => Sector | undefined {
  const degreesIn = (
    { row, cells }: Row,
    column: number | undefined,
    least: number,
    mend: Notice,
  ): number | undefined => {
    const cell = cells[column ?? -1] ?? "";
    if (column === undefined || NO_SECTOR.test(cell)) return undefined;
    const parsed = parseNumber(cell.replace(/ ?(°|deg)$/, ""));
    if (parsed && !parsed.notation && parsed.value > least && parsed.value <= 360) return parsed.value + 0;
    bad.addCell(row, column, cell, mend);
    return undefined;
  };
  const mends = [notice("writeAzimuth"), notice("writeBeamwidth")];
  return (record) => {
    const azimuth = degreesIn(record, roles.azimuth, -360, mends[0]);
    if (azimuth === undefined) return undefined;
    const beamwidth = degreesIn(record, roles.beamwidth, 0, mends[1]) ?? context.options.beamwidth;
    return beamwidth === undefined ? { azimuth } : { azimuth, beamwidth };
  };
}
