// The same masts with another reach, or other ends, when the table that they came from is no longer at hand.

import { pointOf, type Track } from "../problem/geography/coverage.ts";
import { Geography } from "../problem/geography/geography.ts";
import { lengthOf } from "../problem/geography/units.ts";
import { InputError } from "../problem/input-error.ts";
import { carriedOver } from "../problem/instance/fields.ts";
import type { PointOnLine } from "../problem/instance/instance.ts";
import { type Instance, onLine } from "../problem/instance/instance.ts";
import { validateInstance } from "../problem/instance/validation.ts";
import { type Options, parseOptions } from "../problem/options.ts";
import type { Notice } from "../words/notice.ts";
import { notice } from "../words/notice.ts";
import { converted, decimalSum } from "./decimal.ts";
import { levelOptionsOf, onGroundAgain } from "./ground/on-ground.ts";
import type { SetLimits } from "./heard-sets.ts";
import { wantsLevels } from "./levels/sampling.ts";
import { tracksBehind } from "./levels/tracks-behind.ts";
import { type Network, networkOf } from "./network.ts";
import type { LineEntries } from "./sites.ts";

const NO_LIMITS: SetLimits = { maxIntervals: Infinity, maxMembers: Infinity };

interface Request {
  readonly options: Options;
  readonly warnings: Notice[];
}

/** The rows that an instance along lines was made from. */
interface Rows {
  readonly sites: Record<"position" | "from" | "to", number[]> & { name: string[]; mast?: number[] };
  readonly lines: LineEntries[];
  readonly hasEnds: boolean;
  /** The first entry of a mast. */
  entryOf(point: PointOnLine): number;
}

const keyOf = (line: string | undefined, point: number): string => `${point} ${line ?? ""}`;

/** Lines whose masts have positions, but no coverage yet. */
function bareTracks({ isNetwork, lines }: Geography): Track[] {
  return (isNetwork ? [] : lines).flatMap(({ masts = [], ...line }) => {
    const positions = masts.map(({ position = Number.NaN }) => position);
    return masts.length > 0 ? [{ ...onLine(line), from: positions, to: positions }] : [];
  });
}

/** With `hasRange`, it is enough to know where the masts stand. */
export function rowsOf(instance: Instance, hasRange = false): Rows {
  const geography = new Geography(instance);
  const [position, from, to, mast]: number[][] = [[], [], [], []];
  const name: string[] = [];
  const firsts = new Map<string, number>();
  const isBare = hasRange && !geography.receivers;
  const tracks = instance.sampling
    ? tracksBehind(instance)
    : isBare
      ? bareTracks(geography)
      : geography.tracks;
  const lines = tracks.map((track): LineEntries => {
    const { name: line, masts } = geography.lineOf(track) ?? {};
    const entries = track.from.map((start, order) => {
      const point = pointOf(track, order);
      if (!firsts.has(keyOf(line, point))) firsts.set(keyOf(line, point), name.length);
      mast.push(firsts.get(keyOf(line, point)) ?? 0);
      position.push(geography.positionOn(track, order));
      from.push(start);
      to.push(track.to[order]);
      return name.push(masts?.[point - 1].name ?? "") - 1;
    });
    return track.line === undefined ? { entries } : { name: track.line, entries };
  });
  if (firsts.size === 0 || firsts.size < geography.mastCount || position.some(Number.isNaN)) {
    throw new InputError(notice("noPlacesOnLines"), { field: "coverage" });
  }
  const sites = { position, from, to, name, ...(firsts.size < name.length && { mast }) };
  const entryOf = ({ point, line = lines[0].name }: PointOnLine): number =>
    firsts.get(keyOf(geography.lineOf({ line })?.name, point)) ?? 0;
  return { sites, lines, entryOf, hasEnds: tracks.some(({ ends }) => ends) };
}

/** The instance of some rows, with the other fields of the `given` one. */
export function fromRows(
  given: Instance,
  { sites, lines, hasEnds, entryOf }: Rows,
  { options, warnings }: Request,
  limits: SetLimits,
): Network {
  const groups = given.apart?.map(({ points, line }) => points.map((point) => entryOf({ point, line })));
  // The step stays unless the range changes.
  const step = options.step ?? (options.range === undefined ? given.sampling?.step : undefined);
  const asked = { ...levelOptionsOf(given, options), step };
  const network = networkOf(
    { ...sites, groups },
    lines,
    {
      unit: given.coverage?.unit,
      ends: options.ends ?? (hasEnds ? "masts" : "open"),
      levels: wantsLevels(asked) ? { options: asked, warnings } : undefined,
    },
    limits,
  );
  const instance = carriedOver(given, network.instance, (place) => network.pointOf(entryOf(place)));
  return { ...network, instance };
}

/**
 * An instance from a table of masts, with one `range` for all of them or, along lines, with other `ends`. What is not given
 * stays as it is, and so do the rules and `current`. `input` is dropped, since it describes another reading.
 *
 * @example
 * await solve(withReach(instance, { range: "800m", ends: "masts" }));
 */
export function withReach(
  given: Instance,
  options: Pick<Options, "range" | "ends">,
  limits: SetLimits = NO_LIMITS,
): Instance {
  return redrawn(validateInstance(given), { options: parseOptions(options), warnings: [] }, limits);
}

/** `withReach` for a valid instance, which also takes the options about levels. */
export function redrawn(given: Instance, request: Request, limits: SetLimits): Instance {
  const { range } = request.options;
  const geography = new Geography(given);
  if (geography.isOnGround) return onGroundAgain(given, request, limits);
  const rows = rowsOf(given, range !== undefined);
  const { sites } = rows;
  const { unit } = geography;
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
  return fromRows(given, { ...rows, sites: { ...sites, ...reach } }, request, limits).instance;
}
