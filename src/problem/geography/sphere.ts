// The Earth as a sphere. A place is a vector of length 1, which knows no poles and no date line.

import { groupedBy } from "../numbered/groups.ts";
import type { Position, Spot } from "./ground.ts";

/** The Earth's mean radius in km. */
export const EARTH_RADIUS = 6371.0088;

/** In km. A patch of ground or a piece of a route that is narrower than this holds no receiver. */
export const SLIVER = 1e-6;

/** The longest reach in km, which is nearly half the globe. */
export const LONGEST_REACH = 10_000;

/** A mast and the disc in which it is heard, whose radius `range` is in km along the ground. */
export interface Reach extends Spot {
  readonly range: number;
}

export type Vector = readonly [x: number, y: number, z: number];

const RADIANS = Math.PI / 180;

export function positionOf({ longitude, latitude }: Spot): Position {
  return [longitude, latitude];
}

export function toVector([longitude, latitude]: Position): Vector {
  const across = Math.cos(latitude * RADIANS);
  return [
    across * Math.cos(longitude * RADIANS),
    across * Math.sin(longitude * RADIANS),
    Math.sin(latitude * RADIANS),
  ];
}

export function toPosition([x, y, z]: Vector): Position {
  return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** p·a + q·b. */
export function blend(p: number, a: Vector, q: number, b: Vector): Vector {
  return [p * a[0] + q * b[0], p * a[1] + q * b[1], p * a[2] + q * b[2]];
}

/** The km between two places along the ground. It goes by their chord, which stays exact when they are close. */
export function distance(a: Vector, b: Vector): number {
  const chord = Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, chord / 2));
}

/** The direction in which the shortest way leaves `from` for `to`. Between opposite places, any will do. */
export function heading(from: Vector, to: Vector): Vector {
  const step = blend(1, to, -1, from);
  const level = blend(1, step, -dot(step, from), from);
  const length = Math.hypot(...level);
  if (length > 1e-14) return blend(1 / length, level, 0, level);
  return heading(from, Math.abs(from[2]) < 0.5 ? [0, 0, 1] : [1, 0, 0]);
}

/** The place `km` along the shortest way from one place to another. */
export function towards(from: Vector, to: Vector, km: number): Vector {
  return blend(Math.cos(km / EARTH_RADIUS), from, Math.sin(km / EARTH_RADIUS), heading(from, to));
}

/** A position with the fewest decimals that move it by less than `km`. */
export function rounded([longitude, latitude]: Position, km: number): Position {
  const scale = 10 ** Math.max(0, Math.ceil(Math.log10((EARTH_RADIUS * RADIANS) / km)));
  return [Math.round(longitude * scale) / scale + 0, Math.round(latitude * scale) / scale + 0];
}

/** The masts that are heard at a spot, counted from 1. */
export function heardAt(masts: readonly Partial<Reach>[], spot: Spot): number[] {
  const here = toVector(positionOf(spot));
  return masts.flatMap(({ longitude, latitude, range }, index) => {
    if (longitude === undefined || latitude === undefined || range === undefined) return [];
    return distance(here, toVector([longitude, latitude])) <= range ? [index + 1] : [];
  });
}

/** The points of the masts that share each reach. */
export function sharingReaches(reaches: readonly Reach[]): number[][] {
  const points = Array.from(reaches, (_, mast) => mast + 1).filter(
    (point) => reaches[point - 1].range >= SLIVER,
  );
  const groups = groupedBy(points, (point) => {
    const { longitude, latitude, range } = reaches[point - 1];
    // A billionth of a degree is a tenth of a sliver.
    return `${Math.round(longitude * 1e9)} ${Math.round(latitude * 1e9)} ${Math.round(range * 1e7)}`;
  });
  return [...groups.values()];
}
