// Which mast on the ground each row of a plan means. The nearest place decides, since a spreadsheet rounds
// coordinates, and the name only among masts that share it.

import Flatbush from "flatbush";
import type { Position } from "../../../problem/geography/ground.ts";
import { InputError } from "../../../problem/input-error.ts";
import type { ColouredPoint, Mast } from "../../../problem/instance/instance.ts";
import { notice } from "../../../words/notice.ts";
import { CoordinateColumns } from "../geo/coordinate-columns.ts";
import { type CoordinateRoles, guessCoordinates } from "../geo/coordinate-roles.ts";
import { rowError } from "../reader.ts";
import { BadRows } from "../table/bad-rows.ts";
import { NumberColumn } from "../table/columns/number-column.ts";
import { dataRows } from "../table/layout/data-rows.ts";
import type { Layout } from "../table/layout/layout.ts";
import { columnError } from "../table/roles/roles.ts";
import { matchMasts, type PlanRow } from "./plan-masts.ts";

/** In degrees: about a metre. */
const TOLERANCE = 1e-5;

/** The index of each row's mast. */
function matchPlaces(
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
    throw rowError(notice("noMastAtPlace", { row: planRow.row, latitude, longitude }));
  });
  const order = [...masts.keys()].sort((a, b) => numberOf[a] - numberOf[b]);
  const sorted = order.map((mast) => ({ name: masts[mast].name, position: numberOf[mast] }));
  const keys = [...numbers.keys()];
  return matchMasts(sorted, numbered, (number) => keys[number]).map((mast) => order[mast]);
}

/** The plan's coordinates, unless they are in doubt. Names may then still tell its masts apart. */
function coordinatesIn(layout: Layout): CoordinateRoles | undefined {
  try {
    return guessCoordinates(layout, []);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** For masts that have coordinates and no positions. Lines mean nothing to them. */
export function readPlanOnGround(
  layout: Layout,
  masts: readonly Mast[],
  channel: number,
  name: number | undefined,
): ColouredPoint[] {
  const roles = coordinatesIn(layout);
  if (!roles && name === undefined) throw columnError(notice("planNeedsPlaces"), "plan", layout.columns);
  const bad = new BadRows(layout);
  const channels = new NumberColumn(layout, channel, "whole", bad);
  const coordinates = roles && new CoordinateColumns(layout, roles, bad);
  const rows: PlanRow[] = [];
  const places: Position[] = [];
  for (const record of dataRows(layout, [roles?.latitude ?? channel], bad, [])) {
    channels.add(record, 0);
    rows.push({ row: record.row, name: record.cells[name ?? -1] ?? "", position: Number.NaN });
    if (coordinates) places.push(coordinates.read(record) ?? [0, 0]);
  }
  const colours = channels.finish([]);
  bad.settle(undefined, [], []);
  const matched = coordinates ? matchPlaces(masts, rows, places) : matchMasts(masts, rows);
  return Array.from(matched, (mast, entry) => ({ point: mast + 1, colour: colours[entry] })).filter(
    ({ colour }) => colour > 0,
  );
}
