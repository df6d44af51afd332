/** In degrees, WGS 84, and in GeoJSON's order. */
export type Position = readonly [longitude: number, latitude: number];

/** A place in degrees, WGS 84. */
export interface Spot {
  readonly latitude: number;
  readonly longitude: number;
}

/** A line that receivers follow. Each leg is the shortest way between its ends. */
export interface Route {
  /** Names no other route. */
  readonly name: string;
  readonly path: readonly Position[];
}

/** Where receivers are. */
export interface Ground {
  /** Absent when they are anywhere that a mast reaches. */
  readonly routes?: readonly Route[];
  /** Set or spot i is at longitude `spots[2i]`, latitude `spots[2i + 1]`. */
  readonly spots?: readonly number[];
}

/** The most degrees of each part of a position. */
export const MOST_DEGREES = { longitude: 180, latitude: 90 } as const;
