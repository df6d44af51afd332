// Points, masts and places by their names.

import type { Stretch } from "../problem/geography/coverage.ts";
import type { Geography, MastLine } from "../problem/geography/geography.ts";
import { isPlaced, type Placed, positionOf } from "../problem/geography/surface.ts";
import type { Group } from "../proof/groups.ts";
import { figure, listed } from "./numbers.ts";

/** In letters. Masts may be named by their whole address. */
const LONGEST_LIST = 140;

/** "12.5 to 14 km", or "at 3 km" for a single spot. */
export function stretchInWords({ from, to }: Stretch, unit?: string): string {
  const [start, end] = [from, to].map((at) => figure(Number(at.toFixed(3))));
  return `${start === end ? `at ${start}` : `${start} to ${end}`}${unit ? ` ${unit}` : ""}`;
}

/** " on line A1", " on Shore road", or nothing where there is only one. */
export function onLineInWords(geography: Geography, line?: string): string {
  // Listing the tracks looks at every mast, so that comes last.
  if (line === undefined || (!geography.spots && geography.lines.length < 2 && geography.tracks.length < 2))
    return "";
  return ` on ${geography.isOnGround ? "" : "line "}${line}`;
}

/** "52.4153, -4.0829": latitude, then longitude, to about 10 m. On a flat plan, "x 12.5, y 30". */
export function spotInWords(spot: Placed): string {
  const [across, up] = positionOf(spot);
  if (spot.x === undefined) return `${up.toFixed(4)}, ${across.toFixed(4)}`;
  return `x ${Number(across.toFixed(3))}, y ${Number(up.toFixed(3))}`;
}

/** "Ashby", "the mast at 12.5", "mast 7" or "point 3". */
export function pointName({ masts }: MastLine, point: number): string {
  const { name, position } = masts?.[point - 1] ?? {};
  if (name) return name;
  if (position !== undefined) return `the mast at ${figure(position)}`;
  return `${isPlaced(masts?.[point - 1]) ? "mast" : "point"} ${figure(point)}`;
}

/** "Ashby to Corfe" or "points 1 to 4". */
export function stretchName(line: MastLine, from: number, to: number): string {
  if (from === to) return pointName(line, from);
  if (!line.masts) return `points ${figure(from)} to ${figure(to)}`;
  const [start, end] = [line.masts[from - 1], line.masts[to - 1]];
  if (start.name || end.name || start.position === undefined || end.position === undefined)
    return `${pointName(line, from)} to ${pointName(line, to)}`;
  return `the masts from ${figure(start.position)} to ${figure(end.position)}`;
}

/** "Ashby to Corfe", "points 1 to 4", "Ashby, Corfe and Deal" or "points 2, 5 and 9". */
export function groupName(line: MastLine, { from, to, points }: Group): string {
  if (!points || from === to) return stretchName(line, from, to);
  if (!line.masts) return `points ${listed(points, figure, 12)}`;
  const inFull = listed(points, (point) => pointName(line, point), 7);
  return inFull.length > LONGEST_LIST ? listed(points, (point) => pointName(line, point), 3) : inFull;
}
