// The surface of masts by x and y. x grows to the east and y to the north. A place is the vector (x, y, 1), so that
// its dot product with an axis can measure it from any origin.

import type { Position } from "./ground.ts";
import type { Plane } from "./plane.ts";
import { type Crossing, positionOf, type Reach, SLIVER, type Surface, type Vector } from "./surface.ts";
import type { Unit } from "./units.ts";

/** The most that x, y or a reach may be. Beyond it, a number cannot tell one sliver from the next. */
export const FARTHEST = 1e8;

function distance(one: Position | Vector, other: Position | Vector): number {
  return Math.sqrt((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2);
}

/** The step of length 1 from one position towards another. */
function heading(from: Position, to: Position): [east: number, north: number] {
  const length = distance(from, to);
  return length > 0 ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [1, 0];
}

function leg(from: Position, to: Position): Crossing {
  const [east, north] = heading(from, to);
  return ([x, y], range) => {
    const off = Math.abs((x - from[0]) * north - (y - from[1]) * east);
    if (range - off < SLIVER) return undefined;
    const nearest = (x - from[0]) * east + (y - from[1]) * north;
    const half = Math.sqrt((range - off) * (range + off));
    return [nearest - half, nearest + half];
  };
}

/** A national grid's origin lies far away, and would waste most of each number's digits. */
function planeFor(reaches: readonly Reach[]): Plane {
  const [east, north] = [0, 1].map((axis) =>
    Math.round(reaches.reduce((sum, reach) => sum + positionOf(reach)[axis] / reaches.length, 0)),
  );
  return {
    project: ([x, y]) => [x - east, north - y],
    invert: (x, y) => [east + x, north - y],
    scaleAt: () => 1,
    disc: ([x, y], radius) => ({ x: x - east, y: north - y, radius }),
  };
}

const FLAT: Omit<Surface, "unit"> = {
  isFlat: true,
  axes: ["x", "y"],
  longestReach: FARTHEST,
  spotAt: ([x, y]) => ({ x, y }),
  toVector: ([x, y]) => [x, y, 1],
  between: distance,
  distance,
  towards(from, to, length) {
    const [east, north] = heading(from, to);
    return [from[0] + length * east, from[1] + length * north];
  },
  rounded([x, y], length) {
    const scale = 10 ** Math.max(0, Math.ceil(-Math.log10(length)));
    return [Math.round(x * scale) / scale + 0, Math.round(y * scale) / scale + 0];
  },
  leg,
  sectorAxes([x, y], azimuth) {
    const [east, north] = [Math.sin((azimuth * Math.PI) / 180), Math.cos((azimuth * Math.PI) / 180)];
    return [
      [east, north, -east * x - north * y],
      [north, -east, east * y - north * x],
    ];
  },
  planeFor,
};

export function flatSurface(unit: Unit | undefined): Surface {
  return { ...FLAT, unit };
}
