// Which mast on the ground each row of a plan means. The nearest place decides, since a spreadsheet rounds
// coordinates, and the name only among masts that share it.

import Flatbush from "flatbush";
import type { Position } from "../../../problem/geography/ground.ts";
import type { Mast } from "../../../problem/instance/instance.ts";
import { notice } from "../../../words/notice.ts";
import { rowError } from "../reader.ts";
import { matchMasts, type PlanRow } from "./plan-masts.ts";

/** In degrees: about a metre. */
const TOLERANCE = 1e-5;

/** `matchMasts` for rows that each have a place. */
export function matchPlaces(
  masts: readonly Mast[],
  rows: readonly PlanRow[],
  places: readonly Position[],
  mayStray: boolean,
): Int32Array {
  // Each place is given a number, which then serves as a position along a line does.
  const numbers = new Map<string, number>();
  const index = new Flatbush(masts.length);
  const numbered = masts.map(({ name, longitude = 0, latitude = 0 }) => {
    const key = `${Number(latitude.toFixed(6))}, ${Number(longitude.toFixed(6))}`;
    index.add(longitude, latitude);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return { name, position: numbers.get(key) ?? 0 };
  });
  index.finish();
  for (const [entry, [longitude, latitude]] of places.entries()) {
    const [nearest] = index.neighbors(longitude, latitude, 1, TOLERANCE);
    if (nearest === undefined && !mayStray)
      throw rowError(notice("noMastAtPlace", { row: rows[entry].row, latitude, longitude }));
    rows[entry].position = numbered[nearest]?.position ?? -1;
  }
  const keys = [...numbers.keys()];
  return matchMasts(numbered, rows, mayStray, (number) => keys[number]);
}
