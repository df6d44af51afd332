// Which mast on the ground each row of a plan means. The nearest place decides, since a spreadsheet rounds
// coordinates, and the name only among masts that share it.

import Flatbush from "flatbush";
import type { Position } from "../../../problem/geography/ground.ts";
import { positionOf, type Surface } from "../../../problem/geography/surface.ts";
import type { Mast } from "../../../problem/instance/instance.ts";
import { notice } from "../../../words/notice.ts";
import { rowError } from "../reader.ts";
import { matchMasts, type PlanRow } from "./plan-masts.ts";

/** About a metre in degrees, and on a flat plan what rounding to two decimals can do. */
const TOLERANCES = { degrees: 1e-5, flat: 0.01 };

/** `matchMasts` for rows that each have a place. */
export function matchPlaces(
  surface: Surface,
  masts: readonly Mast[],
  rows: readonly PlanRow[],
  places: readonly Position[],
  mayStray: boolean,
): Int32Array {
  // Each place is given a number, which then serves as a position along a line does.
  const numbers = new Map<string, number>();
  const index = new Flatbush(masts.length);
  const wordsFor = (position: Position): string =>
    (surface.isFlat ? position : position.toReversed()).map((part) => Number(part.toFixed(6))).join(", ");
  const tolerance = surface.isFlat ? TOLERANCES.flat : TOLERANCES.degrees;
  const numbered = masts.map(({ name }, mast) => {
    const position = positionOf(masts[mast]);
    const key = wordsFor(position);
    index.add(...position);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return { name, position: numbers.get(key) ?? 0 };
  });
  index.finish();
  for (const [entry, place] of places.entries()) {
    const [nearest] = index.neighbors(...place, 1, tolerance);
    if (nearest === undefined && !mayStray)
      throw rowError(notice("noMastAtPlace", { row: rows[entry].row, place: wordsFor(place) }));
    rows[entry].position = numbered[nearest]?.position ?? -1;
  }
  const keys = [...numbers.keys()];
  return matchMasts(numbered, rows, mayStray, (number) => keys[number]);
}
