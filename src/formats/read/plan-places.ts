// Which mast on the ground each row of a plan means. The nearest place decides, since a spreadsheet rounds
// coordinates, and the name only among masts that share it.

import Flatbush from "flatbush";
import type { Position } from "../../problem/ground.ts";
import type { Mast } from "../../problem/instance.ts";
import { matchMasts, type PlanRow } from "./plan-masts.ts";
import { rowError } from "./reader.ts";

/** In degrees: about a metre. */
const TOLERANCE = 1e-5;

/** The index of each row's mast. */
export function matchPlaces(
  masts: readonly Mast[],
  rows: readonly PlanRow[],
  places: readonly Position[],
): Int32Array {
  // Each place is given a number, which then serves as a position along a line does.
  const numbers = new Map<string, number>();
  const index = new Flatbush(masts.length);
  const numberOf = masts.map(({ longitude = 0, latitude = 0 }) => {
    const key = `${Number(latitude.toFixed(6))}, ${Number(longitude.toFixed(6))}`;
    index.add(longitude, latitude);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) ?? 0;
  });
  index.finish();
  const numbered = rows.map((planRow, entry) => {
    const [longitude, latitude] = places[entry];
    const [nearest] = index.neighbors(longitude, latitude, 1, TOLERANCE);
    if (nearest !== undefined) return { ...planRow, position: numberOf[nearest] };
    throw rowError(
      planRow.row,
      `of the plan lies at ${latitude}, ${longitude}, where no mast stands. Correct or delete it.`,
    );
  });
  const order = [...masts.keys()].sort((a, b) => numberOf[a] - numberOf[b]);
  const sorted = order.map((mast) => ({ name: masts[mast].name, position: numberOf[mast] }));
  const keys = [...numbers.keys()];
  return matchMasts(sorted, numbered, (number) => keys[number]).map((mast) => order[mast]);
}
