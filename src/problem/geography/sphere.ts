// The Earth as a sphere. A place is a vector of length 1, which knows no poles and no date line.

import type { Position } from "./ground.ts";
import type { Vector } from "./surface.ts";

/** The Earth's mean radius in km. */
export const EARTH_RADIUS = 6371.0088;

/** The longest reach in km, which is nearly half the globe. */
export const LONGEST_REACH = 10_000;

const RADIANS = Math.PI / 180;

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
