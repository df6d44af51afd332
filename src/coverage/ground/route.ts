// Routes measured in km from their first position.

import type { Position, Route } from "../../problem/geography/ground.ts";
import {
  blend,
  distance,
  rounded,
  SLIVER,
  toPosition,
  toVector,
  towards,
} from "../../problem/geography/sphere.ts";
import { countBelow } from "../../problem/numbered/ranking.ts";

const measured = new WeakMap<Route["path"], Float64Array>();

/** The km at each position of a route. */
export function kilometresOf({ path }: Route): Float64Array {
  let along = measured.get(path);
  if (along) return along;
  along = new Float64Array(path.length);
  for (let index = 1, last = toVector(path[0]); index < path.length; index++) {
    const next = toVector(path[index]);
    along[index] = along[index - 1] + distance(last, next);
    last = next;
  }
  measured.set(path, along);
  return along;
}

export function routeLength(route: Route): number {
  return kilometresOf(route)[route.path.length - 1];
}

/** The leg that holds a km, by the index of its first position. */
function legAt(along: Float64Array, km: number): number {
  let after = countBelow(along, km);
  while (along[after] === km) after++;
  return Math.max(0, Math.min(after, along.length - 1) - 1);
}

/** The position at a km of a route, or the nearer end for a km beyond it. */
export function positionAt(route: Route, km: number): Position {
  const along = kilometresOf(route);
  const leg = legAt(along, km);
  const [from, to] = [route.path[leg], route.path[leg + 1]];
  if (km <= along[leg]) return from;
  if (km >= along[leg + 1]) return to;
  return rounded(toPosition(towards(toVector(from), toVector(to), km - along[leg])), SLIVER / 4);
}

/** The path from one km of a route to a later one. */
export function partOfRoute(route: Route, from: number, to: number): Position[] {
  const along = kilometresOf(route);
  const between = route.path.slice(legAt(along, from) + 1, legAt(along, to) + 1);
  return [positionAt(route, from), ...between, positionAt(route, to)];
}

/** Whether a leg goes the short way round, across the date line. */
export function crossesDateLine(from: Position, to: Position): boolean {
  return Math.abs(from[0] - to[0]) > 180;
}

/** A path with a position on each side of the date line wherever it crosses, so that it can be cut there. */
export function withSeams(path: readonly Position[]): Position[] {
  return path.flatMap((to, index): Position[] => {
    const from = path[index - 1];
    if (index === 0 || !crossesDateLine(from, to)) return [to];
    const side = Math.sign(from[0]) * 180;
    if (from[0] === side) return to[0] === -side && to[1] === from[1] ? [to] : [[-side, from[1]], to];
    if (to[0] === -side) return [[side, to[1]], to];
    const [a, b] = [toVector(from), toVector(to)];
    const [, latitude] = rounded(toPosition(blend(Math.abs(b[1]), a, Math.abs(a[1]), b)), SLIVER / 4);
    return [[side, latitude], [-side, latitude], to];
  });
}
