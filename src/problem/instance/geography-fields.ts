// The fields that say where masts are heard. `Geography` decides which tracks fit the masts.

import * as z from "zod";
import type { Coverage, Track } from "../geography/coverage.ts";
import { FARTHEST } from "../geography/flat.ts";
import { type Ground, MOST_DEGREES } from "../geography/ground.ts";
import { UNITS } from "../geography/units.ts";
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

function unitAmong(units: readonly string[]): Shape {
  return leaf(z.enum(units), `one of ${units.join(", ")}`, (unit) => units.includes(unit as string));
}

export const UNIT = unitAmong(UNITS);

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

const POSITION = leaf(
  z.array(z.number()).min(2).max(2).describe("[longitude, latitude], or [x, y] on a flat plan"),
  "[longitude, latitude] in degrees, or [x, y] on a flat plan",
  (at) => Array.isArray(at) && at.length === 2 && at.every(Number.isFinite),
);
const PATH = "a list of two or more positions";

function validateGround(ground: Ground, instance: Instance): void {
  const sets = instance.sets ?? instance.spots;
  if (!sets) throw wrongField("ground", "left out of an instance without sets", ground);
  const { unit, routes = [], spots } = ground;
  const most = unit ? [FARTHEST, FARTHEST] : [MOST_DEGREES.longitude, MOST_DEGREES.latitude];
  const isOff = (value: unknown, at: number): boolean =>
    typeof value !== "number" || !(Math.abs(value) <= most[at % 2]);
  const stray = instance.masts?.findIndex((mast) => mast[unit ? "latitude" : "x"] !== undefined) ?? -1;
  if (stray >= 0)
    throw wrongField(
      "ground.unit",
      unit ? "left out for masts with latitude and longitude" : "set for masts with x and y",
      unit,
    );
  const names = new Set<string>();
  for (const [index, { name, path }] of routes.entries()) {
    if (names.size === names.add(name).size)
      throw wrongField(`ground.routes[${index}].name`, "text that names no other route", name);
    if (path.length < 2) throw wrongField(`ground.routes[${index}].path`, PATH, path);
    const off = path.findIndex((position) => position.some(isOff));
    if (off >= 0)
      throw wrongField(
        `ground.routes[${index}].path[${off}]`,
        unit ? `[x, y] within ±${FARTHEST}` : "[longitude, latitude] in degrees",
        path[off],
      );
  }
  if (spots === undefined) return;
  if (spots.length !== 2 * sets.length)
    throw wrongField("ground.spots", `a list of ${2 * sets.length} numbers, two for each set`, spots);
  const bad = spots.findIndex(isOff) & ~1;
  const wanted = unit ? "an x, followed by a y" : "a longitude, followed by a latitude";
  if (bad >= 0) throw wrongField(`ground.spots[${bad}]`, wanted, spots[bad]);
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
      unit: optional(
        unitAmong([...UNITS, "length"]),
        "Set for a flat plan: the unit of x, y and every length. length stands for one that is not stated",
      ),
      routes: optional(
        listOf(recordOf({ name: TEXT, path: listOf(POSITION, PATH) }, "an object with a name and a path")),
      ),
      spots: optional(
        anyList(NUMBERS.schema, "a list of numbers, two for each set"),
        "Set or spot i is at the position spots[2i], spots[2i + 1]",
      ),
    },
    "an object with routes or spots",
    { id: "Ground", description: "Where receivers are, for masts with coordinates" },
  ),
  validate: validateGround,
  canonical: (ground, { sets }) =>
    sets && ground.spots ? { ...ground, spots: spotsOfDistinct(sets, ground.spots) } : ground,
  carried: dropped,
};
