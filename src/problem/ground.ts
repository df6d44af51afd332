// Where receivers are on the Earth, for masts that were given by latitude and longitude.

import { wrongField } from "./input-error.ts";
import { refuseUnknown } from "./known-fields.ts";
import { isRecord } from "./values.ts";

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
  /** Set i is heard at longitude `spots[2i]`, latitude `spots[2i + 1]`. */
  readonly spots?: readonly number[];
}

/** The most degrees of each part of a position. */
export const MOST_DEGREES = { longitude: 180, latitude: 90 } as const;

function isOnEarth(longitude: unknown, latitude: unknown): boolean {
  return (
    typeof longitude === "number" &&
    typeof latitude === "number" &&
    Math.abs(longitude) <= MOST_DEGREES.longitude &&
    Math.abs(latitude) <= MOST_DEGREES.latitude
  );
}

function validateRoutes(routes: unknown): void {
  if (!Array.isArray(routes)) throw wrongField("ground.routes", "a list", routes);
  const names = new Set<unknown>();
  for (const [index, route] of routes.entries()) {
    const field = `ground.routes[${index}]`;
    if (!isRecord(route)) throw wrongField(field, "an object with a name and a path", route);
    refuseUnknown(route, ["name", "path"], `${field}.`);
    const { name, path } = route;
    if (typeof name !== "string" || names.has(name))
      throw wrongField(`${field}.name`, "text that names no other route", name);
    names.add(name);
    if (!Array.isArray(path) || path.length < 2)
      throw wrongField(`${field}.path`, "a list of two or more positions", path);
    const bad = path.findIndex((at) => !Array.isArray(at) || at.length !== 2 || !isOnEarth(at[0], at[1]));
    if (bad >= 0) throw wrongField(`${field}.path[${bad}]`, "[longitude, latitude] in degrees", path[bad]);
  }
}

/** Throws an `InputError` that names the field unless `ground` fits an instance with these `sets`. */
export function validateGround(ground: unknown, sets: readonly unknown[] | undefined): void {
  if (!sets) throw wrongField("ground", "left out of an instance without sets", ground);
  if (!isRecord(ground)) throw wrongField("ground", "an object with routes or spots", ground);
  refuseUnknown(ground, ["routes", "spots"], "ground.");
  const { routes, spots } = ground;
  if (routes !== undefined) validateRoutes(routes);
  if (spots === undefined) return;
  if (!Array.isArray(spots) || spots.length !== 2 * sets.length)
    throw wrongField("ground.spots", `a list of ${2 * sets.length} numbers, two for each set`, spots);
  for (let index = 0; index < spots.length; index += 2) {
    if (isOnEarth(spots[index], spots[index + 1])) continue;
    throw wrongField(`ground.spots[${index}]`, "a longitude, followed by a latitude", spots[index]);
  }
}
