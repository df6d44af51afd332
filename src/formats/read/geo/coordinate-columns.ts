// The position in each row of a table: in degrees, or as x and y in a unit of length.

import { converted } from "../../../coverage/decimal.ts";
import { FARTHEST, flatSurface } from "../../../problem/geography/flat.ts";
import { GLOBE } from "../../../problem/geography/globe.ts";
import type { Position } from "../../../problem/geography/ground.ts";
import type { Surface } from "../../../problem/geography/surface.ts";
import { notice } from "../../../words/notice.ts";
import { LengthColumn } from "../table/columns/length-column.ts";
import type { Table } from "../table/layout/data-rows.ts";
import type { Row } from "../table/layout/records.ts";
import type { Roles } from "../table/roles/roles.ts";
import { degreeReader } from "./degree-columns.ts";

export interface CoordinateColumns {
  /** The columns that must hold numbers. */
  readonly keys: readonly number[];
  add(record: Row): void;
  /** By entry; that of a bad row means nothing. With `onto`, x and y are converted to its unit, or taken to be in it. */
  finish(onto?: Surface): { positions: Position[]; surface: Surface };
}

function inDegrees(table: Table, latitude: number, longitude: number): CoordinateColumns {
  const positionIn = degreeReader(table, { latitude, longitude });
  const positions: Position[] = [];
  return {
    keys: [latitude, longitude],
    add: (record) => void positions.push(positionIn(record) ?? [0, 0]),
    finish: () => ({ positions, surface: GLOBE }),
  };
}

function inLengths(table: Table, keys: readonly [x: number, y: number]): CoordinateColumns {
  const columns = keys.map((column) => new LengthColumn(table, column, "position"));
  return {
    keys,
    add(record) {
      for (const column of columns) column.add(record);
    },
    finish(onto) {
      const [x, y] = columns.map((column) => column.finish(table.context.options.unit));
      const own = x.unit ?? y.unit;
      const surface = onto ?? flatSurface(own);
      const positions = x.values.map((across, entry): Position => {
        const position = [
          converted(across, x.held ?? own, surface.unit),
          converted(y.values[entry], y.held ?? own, surface.unit),
        ] as const;
        if (position.some((part) => Math.abs(part) > FARTHEST))
          table.bad.add(table.rows[entry], notice("hugeLength"), notice("correctRow"));
        return position;
      });
      return { positions, surface };
    },
  };
}

export const hasCoordinates = ({ latitude, x }: Roles): boolean => (latitude ?? x) !== undefined;

/** For roles that have coordinates. */
export function coordinateColumns(
  table: Table,
  { latitude = 0, longitude = 0, x, y = 0 }: Roles,
): CoordinateColumns {
  return x === undefined ? inDegrees(table, latitude, longitude) : inLengths(table, [x, y]);
}
