// The same masts with another reach, or other ends, when the table that they came from is no longer at hand.

import { pointOf, type Track } from "../problem/coverage.ts";
import { InputError } from "../problem/input-error.ts";
import { type ColouredPoint, type Instance, linesOf, onLine, tracksOf } from "../problem/instance.ts";
import { type Options, parseOptions } from "../problem/options.ts";
import { lengthOf } from "../problem/units.ts";
import { validateInstance } from "../problem/validation.ts";
import { notice } from "../words/notice.ts";
import { converted, decimalSum } from "./decimal.ts";
import { onGroundAgain } from "./ground/on-ground.ts";
import type { Room } from "./heard-sets.ts";
import { networkOf } from "./network.ts";
import type { LineEntries } from "./sites.ts";

const NO_LIMITS: Room = { maxIntervals: Infinity, maxMembers: Infinity };

const keyOf = (line: string | undefined, point: number): string => `${point} ${line ?? ""}`;

/** Lines whose masts have positions, but no coverage yet. */
function bareTracks(instance: Instance): Track[] {
  return (instance.sets ? [] : linesOf(instance)).flatMap(({ masts = [], ...line }) => {
    const positions = masts.map(({ position = Number.NaN }) => position);
    return masts.length > 0 ? [{ ...onLine(line), from: positions, to: positions }] : [];
  });
}

/** The rows that an instance was made from, and the first entry of each mast. */
function sitesOf(instance: Instance, hasRange: boolean) {
  const mastsOf = new Map(linesOf(instance).map(({ name, masts }) => [name, masts ?? []]));
  const [position, from, to, mast]: number[][] = [[], [], [], []];
  const name: string[] = [];
  const firsts = new Map<string, number>();
  const tracks = instance.coverage || !hasRange ? tracksOf(instance) : bareTracks(instance);
  const lines = tracks.map((track): LineEntries => {
    const line = instance.sets ? undefined : track.line;
    const entries = track.from.map((start, order) => {
      const point = pointOf(track, order);
      const own = mastsOf.get(line)?.[point - 1];
      if (!firsts.has(keyOf(line, point))) firsts.set(keyOf(line, point), name.length);
      mast.push(firsts.get(keyOf(line, point)) ?? 0);
      position.push(track.at?.[order] ?? own?.position ?? Number.NaN);
      from.push(start);
      to.push(track.to[order]);
      return name.push(own?.name ?? "") - 1;
    });
    return track.line === undefined ? { entries } : { name: track.line, entries };
  });
  const masts = [...mastsOf.values()].reduce((sum, { length }) => sum + length, 0);
  if (masts === 0 || firsts.size < masts || position.some(Number.isNaN)) {
    throw new InputError(notice("noPlacesOnLines"), { field: "coverage" });
  }
  const sites = { position, from, to, name, ...(firsts.size < name.length && { mast }) };
  return { sites, lines, firsts, hasEnds: tracks.some(({ ends }) => ends) };
}

/**
 * An instance from a table of masts, with one `range` for all of them or, along lines, with other `ends`. What is not given
 * stays as it is, and so do `fixed` and `current`. `input` is dropped, since it describes another reading.
 *
 * @example
 * await solve(withReach(instance, { range: "800m", ends: "masts" }));
 */
export function withReach(
  given: Instance,
  options: Pick<Options, "range" | "ends">,
  room: Room = NO_LIMITS,
): Instance {
  const { range, ends } = parseOptions(options);
  const { k, colourAll, fixed, current, coverage, sets } = validateInstance(given);
  if (given.ground) return onGroundAgain(given, range, room);
  const { sites, lines, firsts, hasEnds } = sitesOf(given, range !== undefined);
  const unit = coverage?.unit;
  const length = range === undefined ? undefined : lengthOf(range);
  if (length?.unit && !unit)
    throw new InputError(notice("rangeHasUnit"), {
      field: "range",
    });
  const work = length?.unit ? "m" : unit;
  const half = converted(length?.value ?? 0, length?.unit, work);
  const endAt = (position: number, side: number): number =>
    converted(decimalSum(converted(position, unit, work), side * half), work, unit);
  const reach = length && {
    from: sites.position.map((at) => endAt(at, -1)),
    to: sites.position.map((at) => endAt(at, 1)),
  };
  const { instance, pointOf: placeOf } = networkOf(
    { ...sites, ...reach },
    lines,
    { unit, ends: ends ?? (hasEnds ? "masts" : "open") },
    room,
  );
  const moved = (list: readonly ColouredPoint[]): ColouredPoint[] =>
    list.map(({ point, colour, line = lines[0].name }) => ({
      ...placeOf(firsts.get(keyOf(sets ? undefined : line, point)) ?? 0),
      colour,
    }));
  return {
    ...instance,
    ...(k !== undefined && { k }),
    ...(colourAll !== undefined && { colourAll }),
    ...(fixed && { fixed: moved(fixed) }),
    ...(current && { current: moved(current) }),
  };
}
