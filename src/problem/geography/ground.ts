import type { Unit } from "./units.ts";

/** In degrees, WGS 84, and in GeoJSON's order. On a flat plan it is x, then y. */
export type Position = readonly [longitude: number, latitude: number];

/** A place in degrees, WGS 84, or on a flat plan. */
export type Spot =
  | { readonly latitude: number; readonly longitude: number; readonly x?: undefined; readonly y?: undefined }
  | { readonly x: number; readonly y: number; readonly latitude?: undefined; readonly longitude?: undefined };

/** A line that receivers follow. Each leg is the shortest way between its ends. */
export interface Route {
  /** Names no other route. */
  readonly name: string;
  readonly path: readonly Position[];
}

/** Where receivers are. */
export interface Ground {
  /** Set for a flat plan: the unit of its x and y, and of every length on it. `length` stands for one that is not stated. */
  readonly unit?: Unit | "length";
  /** Absent when they are anywhere that a mast reaches. */
  readonly routes?: readonly Route[];
  /** Set or spot i is at the position `spots[2i]`, `spots[2i + 1]`. */
  readonly spots?: readonly number[];
}

/** The most degrees of each part of a position. */
export const MOST_DEGREES = { longitude: 180, latitude: 90 } as const;
