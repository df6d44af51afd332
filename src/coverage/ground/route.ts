// Routes measured from their first position.

import type { Position, Route } from "../../problem/geography/ground.ts";
import { blend, rounded, toPosition, toVector } from "../../problem/geography/sphere.ts";
import { SLIVER, type Surface } from "../../problem/geography/surface.ts";
import { countBelow } from "../../problem/numbered/ranking.ts";

const measured = {
  flat: new WeakMap<Route["path"], Float64Array>(),
  globe: new WeakMap<Route["path"], Float64Array>(),
};

/** The length of a route up to each of its positions. */
export function lengthsAlong(surface: Surface, { path }: Route): Float64Array {
  const known = measured[surface.isFlat ? "flat" : "globe"];
  let along = known.get(path);
  if (along) return along;
  along = new Float64Array(path.length);
  for (let index = 1, last = surface.toVector(path[0]); index < path.length; index++) {
    const next = surface.toVector(path[index]);
    along[index] = along[index - 1] + surface.between(last, next);
    last = next;
  }
  known.set(path, along);
  return along;
}

export function routeLength(surface: Surface, route: Route): number {
  return lengthsAlong(surface, route)[route.path.length - 1];
}

export function totalLength(surface: Surface, routes: readonly Route[]): number {
  return routes.reduce((sum, route) => sum + routeLength(surface, route), 0);
}

/** The leg that holds a length along a route, by the index of its first position. */
function legAt(along: Float64Array, length: number): number {
  let after = countBelow(along, length);
  while (along[after] === length) after++;
  return Math.max(0, Math.min(after, along.length - 1) - 1);
}

/** The position so far along a route, or the nearer end for a length beyond it. */
export function positionAt(surface: Surface, route: Route, length: number): Position {
  const along = lengthsAlong(surface, route);
  const leg = legAt(along, length);
  const [from, to] = [route.path[leg], route.path[leg + 1]];
  if (length <= along[leg]) return from;
  if (length >= along[leg + 1]) return to;
  return surface.rounded(surface.towards(from, to, length - along[leg]), SLIVER / 4);
}

/** The path from one length along a route to a greater one. */
export function partOfRoute(surface: Surface, route: Route, from: number, to: number): Position[] {
  const along = lengthsAlong(surface, route);
  const between = route.path.slice(legAt(along, from) + 1, legAt(along, to) + 1);
  return [positionAt(surface, route, from), ...between, positionAt(surface, route, to)];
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
