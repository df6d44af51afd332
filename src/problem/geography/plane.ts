// Reaches as flat discs.

import Flatbush from "flatbush";
import type { Position } from "./ground.ts";

export interface Disc {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** A plane about the middle of some masts. x grows to the east and y to the south. */
export interface Plane {
  project(position: Position): [x: number, y: number];
  invert(x: number, y: number): Position;
  /** How much the plane stretches the lengths at a point. */
  scaleAt(x: number, y: number): number;
  /** The image of all within `radius` of a position. */
  disc(position: Position, radius: number): Disc;
}

/** Finds the discs whose boxes meet the box round a point. */
export type Near = (x: number, y: number, within: number) => number[];

export function indexOf(discs: readonly Disc[]): Near {
  if (discs.length === 0) return () => [];
  const index = new Flatbush(discs.length);
  for (const { x, y, radius } of discs) index.add(x - radius, y - radius, x + radius, y + radius);
  index.finish();
  return (x, y, within) => index.search(x - within, y - within, x + within, y + within);
}

/** Half the angle, at the centre of `disc`, of the part of its rim in `other`. The rims cross unless it is 0 or π. */
export function halfAngle(disc: Disc, other: Disc): number {
  const apart = Math.sqrt((other.x - disc.x) ** 2 + (other.y - disc.y) ** 2);
  const squares = (disc.radius - other.radius) * (disc.radius + other.radius);
  const cosine = (apart * apart + squares) / (2 * apart * disc.radius);
  return cosine < 1 ? Math.acos(Math.max(-1, cosine)) : 0;
}
