// The form of an instance's `coverage`. `tracksOf` decides which tracks fit its masts.

import { wrongField } from "./input-error.ts";
import { refuseUnknown } from "./known-fields.ts";
import { METRES } from "./units.ts";
import { isRecord, isWhole } from "./values.ts";

const COVERAGE_FIELDS = ["unit", "sampled", "tracks"];
const TRACK_FIELDS = ["line", "points", "from", "to", "at", "ends"];

function numbers(list: unknown, field: string, length?: number): number[] {
  if (!Array.isArray(list) || list.length !== (length ?? list.length))
    throw wrongField(field, length === undefined ? "a list of numbers" : `a list of ${length} numbers`, list);
  const wrong = list.findIndex((value) => !Number.isFinite(value));
  if (wrong >= 0) throw wrongField(`${field}[${wrong}]`, "a number", list[wrong]);
  return list;
}

function validateTrack(track: unknown, path: string): void {
  if (!isRecord(track)) throw wrongField(path, "an object with the lists from and to", track);
  refuseUnknown(track, TRACK_FIELDS, `${path}.`);
  if (track.line !== undefined && typeof track.line !== "string")
    throw wrongField(`${path}.line`, "text", track.line);
  const from = numbers(track.from, `${path}.from`);
  const to = numbers(track.to, `${path}.to`, from.length);
  const reversed = to.findIndex((end, entry) => end < from[entry]);
  if (reversed >= 0) throw wrongField(`${path}.to[${reversed}]`, `at least ${from[reversed]}`, to[reversed]);
  if (track.at !== undefined) numbers(track.at, `${path}.at`, from.length);
  if (track.points !== undefined) {
    const points = numbers(track.points, `${path}.points`, from.length);
    const wrong = points.findIndex((point) => !isWhole(point, 1));
    if (wrong >= 0) throw wrongField(`${path}.points[${wrong}]`, "a mast's number", points[wrong]);
  }
  if (track.ends === undefined) return;
  const [first, last] = numbers(track.ends, `${path}.ends`, 2);
  if (last < first) throw wrongField(`${path}.ends[1]`, `at least ${first}`, last);
}

/** Throws an `InputError` that names the field unless its argument is a `Coverage`. */
export function validateCoverage(coverage: unknown): void {
  if (!isRecord(coverage)) throw wrongField("coverage", "an object with tracks", coverage);
  refuseUnknown(coverage, COVERAGE_FIELDS, "coverage.");
  const { unit, sampled, tracks } = coverage;
  if (unit !== undefined && !(typeof unit === "string" && Object.hasOwn(METRES, unit)))
    throw wrongField("coverage.unit", `one of ${Object.keys(METRES).join(", ")}`, unit);
  if (sampled !== undefined && typeof sampled !== "boolean")
    throw wrongField("coverage.sampled", "true or false", sampled);
  if (!Array.isArray(tracks)) throw wrongField("coverage.tracks", "a list", tracks);
  for (const [index, track] of tracks.entries()) validateTrack(track, `coverage.tracks[${index}]`);
}
