// Spots in the plane of the map.

import { positionAt } from "../../../src/coverage/ground/route.ts";
import type { Geography } from "../../../src/problem/geography/geography.ts";
import type { Route } from "../../../src/problem/geography/ground.ts";
import type { Plane } from "../../../src/problem/geography/plane.ts";
import { positionOf } from "../../../src/problem/geography/surface.ts";
import { GRADES, type Grade } from "../grades.ts";
import type { JudgedSpots } from "../judged-spots.ts";
import type { Path } from "../painter.ts";
import { inSteps, type Steps } from "../slices.ts";
import { Patches } from "./patches.ts";

export interface MapSpots {
  readonly judged: JudgedSpots;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Two opposite ones, of the box round them all. */
  readonly corners: Path;
  readonly grades: ReadonlySet<Grade>;
  /** Over an area: the squares of ground that they stand for. */
  readonly patches?: Patches;
}

export function* mapSpotsOf(geography: Geography, plane: Plane, judged: JudgedSpots): Steps<MapSpots> {
  const { surface, receivers, sampling } = geography;
  const { spots, count } = judged.demands;
  const routes = new Map<string | undefined, Route>(geography.routes.map((route) => [route.name, route]));
  const [x, y, grades] = [new Float64Array(count), new Float64Array(count), new Set<Grade>()];
  const [least, most] = [Infinity, -Infinity].map((far): [number, number] => [far, far]);
  const patches = receivers === "area" ? new Patches() : undefined;
  // Places are rounded to a hundredth of a step, and their squares must still meet.
  const half = 0.51 * (sampling?.step ?? 0);
  yield* inSteps(count, (index) => {
    const [place, route] = [geography.spotOf(index), routes.get(spots[index].line)];
    const position =
      !place && route ? positionAt(surface, route, spots[index].position ?? 0) : positionOf(place ?? {});
    const at = plane.project(position);
    [x[index], y[index]] = at;
    for (const axis of [0, 1]) {
      least[axis] = Math.min(least[axis], at[axis]);
      most[axis] = Math.max(most[axis], at[axis]);
    }
    const grade = judged.gradeOf(index);
    grades.add(grade);
    patches?.add(grade, { left: at[0] - half, top: at[1] - half, right: at[0] + half, bottom: at[1] + half });
  });
  return { judged, x, y, corners: [least, most], grades, patches };
}

/** The spot nearest to a place. Of several at one place, it is the worst, which is the one that shows. */
export function nearestSpot({ x, y, judged }: MapSpots, at: readonly [number, number]): number {
  const rank = (spot: number): number => GRADES.indexOf(judged.gradeOf(spot));
  let [nearest, least] = [0, Infinity];
  for (let spot = 0; spot < x.length; spot++) {
    const away = (x[spot] - at[0]) ** 2 + (y[spot] - at[1]) ** 2;
    if (away < least || (away === least && rank(spot) > rank(nearest))) [nearest, least] = [spot, away];
  }
  return nearest;
}
