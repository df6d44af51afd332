// The surface of masts by latitude and longitude.

import type { Position } from "./ground.ts";
import {
  blend,
  cross,
  distance,
  dot,
  EARTH_RADIUS,
  heading,
  LONGEST_REACH,
  rounded,
  toPosition,
  toVector,
  towards,
} from "./sphere.ts";
import { Stereographic } from "./stereographic.ts";
import { type Crossing, SLIVER, type Surface } from "./surface.ts";

/** A great circle meets a disc in a single arc. */
function leg(from: Position, to: Position): Crossing {
  const start = toVector(from);
  const ahead = heading(start, toVector(to));
  const aside = cross(start, ahead);
  return (place, range) => {
    const off = Math.asin(Math.min(1, Math.abs(dot(place, aside))));
    const reach = range / EARTH_RADIUS;
    if (reach - off < SLIVER / EARTH_RADIUS) return undefined;
    // Pythagoras on the sphere, cos reach = cos off · cos half, in the form that suits small angles.
    const haversine = (Math.sin((reach - off) / 2) * Math.sin((reach + off) / 2)) / Math.cos(off);
    const half = 2 * Math.asin(Math.sqrt(haversine));
    const turn = Math.atan2(dot(place, ahead), dot(place, start));
    const nearest = turn < -Math.PI / 2 ? turn + 2 * Math.PI : turn;
    return [EARTH_RADIUS * (nearest - half), EARTH_RADIUS * (nearest + half)];
  };
}

export const GLOBE: Surface = {
  isFlat: false,
  unit: "km",
  axes: ["longitude", "latitude"],
  longestReach: LONGEST_REACH,
  spotAt: ([longitude, latitude]) => ({ latitude, longitude }),
  toVector,
  between: distance,
  distance: (one, other) => distance(toVector(one), toVector(other)),
  towards: (from, to, km) => toPosition(towards(toVector(from), toVector(to), km)),
  rounded,
  leg,
  sectorAxes(place, azimuth) {
    const [north, angle] = [heading(place, [0, 0, 1]), (azimuth * Math.PI) / 180];
    const ahead = blend(Math.cos(angle), north, Math.sin(angle), cross(north, place));
    return [ahead, cross(ahead, place)];
  },
  planeFor: (reaches) => new Stereographic(reaches),
};
