// Planning tools draw towers and antennas as lines. A line that stands at a mast, stays close to it and carries on no
// longer line is such a drawing, and no route.

import Flatbush from "flatbush";
import { GLOBE } from "../../../problem/geography/globe.ts";
import type { Position, Route } from "../../../problem/geography/ground.ts";
import { notice } from "../../../words/notice.ts";
import { listing } from "../../../words/quoting.ts";
import type { Context } from "../reader.ts";

/** A line in a file of masts. */
export interface DrawnLine {
  readonly route: Route;
  /** In km: how far it strays from the mast that it stands at. Infinity if there is none. */
  readonly spread: number;
}

/** In km: a drawing comes this close to its mast, and strays no farther than this, or this part of the usual reach. */
const CLOSE = 0.025;
const WIDEST = 0.25;
const PART_OF_REACH = 0.1;

export function drawnLines(routes: readonly Route[], masts: readonly Position[]): DrawnLine[] {
  if (masts.length === 0) return routes.map((route) => ({ route, spread: Infinity }));
  const index = new Flatbush(masts.length);
  for (const [longitude, latitude] of masts) index.add(longitude, latitude);
  index.finish();
  const spreadOf = ({ path }: Route, end: Position): number => {
    const mast = masts[index.neighbors(end[0], end[1], 1)[0]];
    let [nearest, farthest] = [Infinity, 0];
    for (let at = 0; at < path.length && farthest <= WIDEST; at++) {
      const away = GLOBE.distance(mast, path[at]);
      [nearest, farthest] = [Math.min(nearest, away), Math.max(farthest, away)];
    }
    return nearest <= CLOSE && farthest <= WIDEST ? farthest : Infinity;
  };
  return routes.map((route) => ({
    route,
    spread: Math.min(...endsOf(route).map((end) => spreadOf(route, end))),
  }));
}

const endsOf = ({ path }: Route): Position[] => [path[0], path[path.length - 1]];

/** The lines that are routes. Warns of the others. */
export function withoutDrawings(lines: readonly DrawnLine[], reach: number, { warnings }: Context): Route[] {
  const isShort = ({ spread }: DrawnLine): boolean => spread <= PART_OF_REACH * reach;
  const joints = new Set(lines.flatMap((line) => (isShort(line) ? [] : endsOf(line.route).map(String))));
  const isDrawing = (line: DrawnLine): boolean =>
    isShort(line) && !endsOf(line.route).some((end) => joints.has(String(end)));
  const names = lines.filter(isDrawing).map(({ route }) => route.name);
  if (names.length > 0)
    warnings.push(notice("drawings", { names: listing(names, 2), isOne: names.length === 1 }));
  return lines.filter((line) => !isDrawing(line)).map(({ route }) => route);
}
