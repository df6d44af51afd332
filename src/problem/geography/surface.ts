// What masts stand on: the globe, or a flat plan such as a floor or a national grid. Areas, routes and levels are
// worked out in the same way on both. Every length is in the surface's unit.

import { groupedBy } from "../numbered/groups.ts";
import type { Ground, Position, Spot } from "./ground.ts";
import type { Plane } from "./plane.ts";
import type { Unit } from "./units.ts";

/** A patch of ground or a piece of a route that is narrower than this holds no receiver. On the globe it is 1 mm. */
export const SLIVER = 1e-6;

/** A mast and the disc in which it is heard, whose radius is `range`. */
export type Reach = Spot & { readonly range: number };

/** A place in the form that is quickest to measure from, or an axis through one. */
export type Vector = readonly [x: number, y: number, z: number];

/** Where an endless leg passes through a reach, measured from the leg's start. Nothing if it passes by. */
export type Crossing = (place: Vector, range: number) => [from: number, to: number] | undefined;

export interface Surface {
  readonly isFlat: boolean;
  /** km on the globe. A flat plan may state none. */
  readonly unit: Unit | undefined;
  /** The fields of a mast that make its position. */
  readonly axes: readonly ["longitude", "latitude"] | readonly ["x", "y"];
  readonly longestReach: number;
  spotAt(position: Position): Spot;
  toVector(position: Position): Vector;
  between(one: Vector, other: Vector): number;
  distance(one: Position, other: Position): number;
  /** The position so far along the shortest way from one to another. */
  towards(from: Position, to: Position, length: number): Position;
  /** A position with the fewest decimals that move it by less than `length`. */
  rounded(position: Position, length: number): Position;
  /** The leg that runs from one position through another. */
  leg(from: Position, to: Position): Crossing;
  /** For a sector: the dot product of a place with these grows as it lies farther ahead, and farther to the side. */
  sectorAxes(place: Vector, azimuth: number): readonly [ahead: Vector, aside: Vector];
  planeFor(reaches: readonly Reach[]): Plane;
}

/** The field `ground` of an instance on a surface. */
export function groundOn({ isFlat, unit }: Surface, ground: Ground): Ground {
  return isFlat ? { unit: unit ?? "length", ...ground } : ground;
}

/** A mast, an entry of a colouring or a spot, which may have no place. */
export type Placed = Partial<Readonly<Record<Surface["axes"][number], number>>>;

/** The parts of a place in the order in which people write them. */
export function axesAsWritten({ isFlat, axes }: Surface): (keyof Placed)[] {
  return isFlat ? [...axes] : axes.toReversed();
}

export function isPlaced({ latitude, x }: Placed = {}): boolean {
  return (latitude ?? x) !== undefined;
}

export function positionOf({ longitude, latitude, x = Number.NaN, y = Number.NaN }: Placed): Position {
  return [longitude ?? x, latitude ?? y];
}

/** The masts that are heard at a spot, counted from 1. */
export function heardAt(
  surface: Surface,
  masts: readonly (Placed & { readonly range?: number })[],
  spot: Spot,
): number[] {
  const here = positionOf(spot);
  return masts.flatMap((mast, index) =>
    surface.distance(here, positionOf(mast)) <= (mast.range ?? -1) ? [index + 1] : [],
  );
}

/** The points of the masts that share each reach. */
export function sharingReaches(reaches: readonly Reach[]): number[][] {
  const points = Array.from(reaches, (_, mast) => mast + 1).filter(
    (point) => reaches[point - 1].range >= SLIVER,
  );
  const groups = groupedBy(points, (point) => {
    const [across, up] = positionOf(reaches[point - 1]);
    // A billionth of a degree is a tenth of a sliver.
    return `${Math.round(across * 1e9)} ${Math.round(up * 1e9)} ${Math.round(reaches[point - 1].range * 1e7)}`;
  });
  return [...groups.values()];
}
