// The fields that say where masts are heard. `Geography` decides which tracks fit the masts.

import * as z from "zod";
import type { Coverage, Track } from "../geography/coverage.ts";
import { type Ground, MOST_DEGREES } from "../geography/ground.ts";
import { METRES } from "../geography/units.ts";
import { wrongField } from "../input-error.ts";
import { compareSets, distinctPoints } from "../numbered/ranking.ts";
import { dropped, type Field } from "./field.ts";
import type { Instance, PointSet } from "./instance.ts";
import {
  anyList,
  BOOLEAN,
  leaf,
  listOf,
  NUMBERS,
  optional,
  recordOf,
  type Shape,
  TEXT,
  wholeFrom,
} from "./shape.ts";

export const UNIT = leaf(
  z.enum(Object.keys(METRES)),
  `one of ${Object.keys(METRES).join(", ")}`,
  (unit) => typeof unit === "string" && Object.hasOwn(METRES, unit),
);

const TRACK_FIELDS = {
  line: optional(TEXT),
  points: optional(
    listOf(wholeFrom(1, "a mast's number"), "a list of numbers"),
    "1, 2, 3 and so on when absent",
  ),
  from: NUMBERS,
  to: NUMBERS,
  at: optional(NUMBERS, "Where each mast stands, when that is not its position"),
  ends: optional(NUMBERS, "Receivers go only between these two"),
} satisfies Record<keyof Track, Shape>;

function validateTrack(track: Track, index: number): void {
  const { from, to, ends = [0, 0] } = track;
  const path = `coverage.tracks[${index}]`;
  for (const name of ["to", "at", "points", "ends"] as const) {
    const wanted = name === "ends" ? 2 : from.length;
    if ((track[name]?.length ?? wanted) !== wanted)
      throw wrongField(`${path}.${name}`, `a list of ${wanted} numbers`, track[name]);
  }
  const reversed = to.findIndex((end, entry) => end < from[entry]);
  if (reversed >= 0) throw wrongField(`${path}.to[${reversed}]`, `at least ${from[reversed]}`, to[reversed]);
  if (ends[1] < ends[0]) throw wrongField(`${path}.ends[1]`, `at least ${ends[0]}`, ends[1]);
}

export const COVERAGE: Field<Coverage> = {
  shape: recordOf(
    {
      unit: optional(UNIT),
      sampled: optional(BOOLEAN),
      tracks: listOf(recordOf(TRACK_FIELDS, "an object with the lists from and to")),
    },
    "an object with tracks",
    { id: "Coverage", description: "On each track, mast points[i] is heard from from[i] to to[i]" },
  ),
  validate: ({ tracks }) => tracks.forEach(validateTrack),
  canonical: (coverage) => ({ ...coverage, sampled: coverage.sampled || undefined }),
  carried: dropped,
};

function isOnEarth(longitude: unknown, latitude: unknown): boolean {
  const isWithin = (angle: unknown, most: number): boolean =>
    typeof angle === "number" && Math.abs(angle) <= most;
  return isWithin(longitude, MOST_DEGREES.longitude) && isWithin(latitude, MOST_DEGREES.latitude);
}

const POSITION = leaf(
  z.array(z.number()).min(2).max(2).describe("[longitude, latitude]"),
  "[longitude, latitude] in degrees",
  (at) => Array.isArray(at) && at.length === 2 && isOnEarth(at[0], at[1]),
);
const PATH = "a list of two or more positions";

function validateGround(ground: Ground, instance: Instance): void {
  const sets = instance.sets ?? instance.spots;
  if (!sets) throw wrongField("ground", "left out of an instance without sets", ground);
  const { routes = [], spots } = ground;
  const names = new Set<string>();
  for (const [index, { name, path }] of routes.entries()) {
    if (names.size === names.add(name).size)
      throw wrongField(`ground.routes[${index}].name`, "text that names no other route", name);
    if (path.length < 2) throw wrongField(`ground.routes[${index}].path`, PATH, path);
  }
  if (spots === undefined) return;
  if (spots.length !== 2 * sets.length)
    throw wrongField("ground.spots", `a list of ${2 * sets.length} numbers, two for each set`, spots);
  const bad = spots.findIndex((longitude, at) => at % 2 === 0 && !isOnEarth(longitude, spots[at + 1]));
  if (bad >= 0) throw wrongField(`ground.spots[${bad}]`, "a longitude, followed by a latitude", spots[bad]);
}

/** The spots of the sets that `distinctSets` keeps, in its order. */
function spotsOfDistinct(given: readonly PointSet[], spots: readonly number[]): number[] {
  const sets = given.map(distinctPoints);
  const order = Int32Array.from(sets.keys()).sort((a, b) => compareSets(sets[a], sets[b]) || a - b);
  const kept: number[] = [];
  for (const [at, set] of order.entries())
    if (compareSets(sets[set], sets[order[at - 1]] ?? []) !== 0)
      kept.push(spots[2 * set], spots[2 * set + 1]);
  return kept;
}

export const GROUND: Field<Ground> = {
  shape: recordOf(
    {
      routes: optional(
        listOf(recordOf({ name: TEXT, path: listOf(POSITION, PATH) }, "an object with a name and a path")),
      ),
      spots: optional(
        anyList(NUMBERS.schema, "a list of numbers, two for each set"),
        "Set or spot i is at longitude spots[2i], latitude spots[2i + 1]",
      ),
    },
    "an object with routes or spots",
    { id: "Ground", description: "Where receivers are, for masts with latitude and longitude" },
  ),
  validate: validateGround,
  canonical: (ground, { sets }) =>
    sets && ground.spots ? { ...ground, spots: spotsOfDistinct(sets, ground.spots) } : ground,
  carried: dropped,
};
