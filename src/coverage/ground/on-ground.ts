// From masts with coordinates to an instance: of sets, with a place where each is heard, or of spots with levels.

import type { Track } from "../../problem/geography/coverage.ts";
import { fingerprintOf, walkFingerprints } from "../../problem/geography/fingerprint.ts";
import { Geography } from "../../problem/geography/geography.ts";
import type { Route } from "../../problem/geography/ground.ts";
import {
  groundOn,
  isPlaced,
  positionOf,
  type Reach,
  SLIVER,
  type Surface,
} from "../../problem/geography/surface.ts";
import { lengthOf } from "../../problem/geography/units.ts";
import { InputError, SizeError } from "../../problem/input-error.ts";
import { carriedOver } from "../../problem/instance/fields.ts";
import type { Instance, Mast, PointSet } from "../../problem/instance/instance.ts";
import { overridden } from "../../problem/instance/validation.ts";
import type { Options } from "../../problem/options.ts";
import type { Notice } from "../../words/notice.ts";
import { notice } from "../../words/notice.ts";
import { converted } from "../decimal.ts";
import { heardSets, type SetLimits } from "../heard-sets.ts";
import { spotsOnGround } from "../levels/on-ground.ts";
import type { LevelRequest } from "../levels/sampling.ts";
import { wantsLevels } from "../levels/sampling.ts";
import { tracksAlong } from "./along-route.ts";
import { heardOverArea } from "./over-area.ts";
import { OverlapLimits } from "./overlap-limits.ts";
import { positionAt } from "./route.ts";

/** The option `range` in a surface's unit. Degrees have no unit of length that it could share, so there it must bring its own. */
export function reachOf({ isFlat, unit, longestReach }: Surface, range: number | string): number {
  const { value = 0, unit: own } = lengthOf(range) ?? {};
  if (!own && !isFlat) throw new InputError(notice("rangeNeedsUnit", { value }), { field: "range" });
  if (own && !unit) throw new InputError(notice("rangeHasUnit"), { field: "range" });
  const reach = converted(value, own, unit);
  if (reach <= longestReach) return reach;
  throw new InputError(notice("rangeTooLong", { range, limit: longestReach, unit }), { field: "range" });
}

/** For each set, the middle of the longest piece of a route that hears it. */
function spotsAlong(
  surface: Surface,
  routes: readonly Route[],
  tracks: readonly Track[],
  sets: readonly PointSet[],
): number[] {
  const indices = new Map(sets.map((set, index) => [fingerprintOf(set), index]));
  const longest = new Float64Array(sets.length).fill(-1);
  const spots = new Array<number>(2 * sets.length).fill(0);
  for (const [route, track] of tracks.entries()) {
    walkFingerprints(track, (fingerprint, from, to) => {
      const index = indices.get(fingerprint);
      if (index === undefined || to - from <= longest[index]) return;
      longest[index] = to - from;
      [spots[2 * index], spots[2 * index + 1]] = surface.rounded(
        positionAt(surface, routes[route], (from + to) / 2),
        SLIVER / 4,
      );
    });
  }
  return spots;
}

function setsOnGround(
  surface: Surface,
  masts: readonly (Mast & Reach)[],
  routes: readonly Route[],
  given: SetLimits,
): Instance {
  const limits = new OverlapLimits(given);
  if (routes.length === 0) {
    const { sets, spots } = heardOverArea(surface, masts, limits);
    return { sets, masts, ground: groundOn(surface, { spots }) };
  }
  const tracks = tracksAlong(surface, routes, masts, limits);
  const sets = heardSets(tracks, limits);
  const ground = groundOn(surface, { routes, spots: spotsAlong(surface, routes, tracks, sets) });
  return { sets, masts, coverage: { unit: surface.unit, tracks }, ground };
}

/**
 * Receivers follow the routes. If there are none, they are anywhere that a mast reaches. The instance has spots if
 * levels are asked for, if some mast is a sector, or if the sets would be too many.
 */
export function onGround(
  surface: Surface,
  masts: readonly (Mast & Reach)[],
  routes: readonly Route[],
  limits: SetLimits,
  request: LevelRequest,
): Instance {
  if (wantsLevels(request.options) || masts.some(({ azimuth }) => azimuth !== undefined))
    return spotsOnGround(surface, masts, routes, request, limits);
  try {
    return setsOnGround(surface, masts, routes, limits);
  } catch (error) {
    if (!(error instanceof SizeError)) throw error;
    request.warnings.push(notice("sampledForOverlap"));
    return spotsOnGround(surface, masts, routes, request, limits);
  }
}

const IN_FULL = { useGrouping: false, maximumSignificantDigits: 15 };

/** What an instance asks of levels, under any options that change that. Its step stays unless the range changes. */
export function levelOptionsOf(instance: Instance, options: Options): LevelRequest["options"] {
  const { threshold, window, margin, adjacentMargin, sampling } = overridden(instance, options);
  const { unit } = new Geography(instance).surface;
  const kept = options.range === undefined ? sampling?.step : undefined;
  const step =
    options.step ?? (kept !== undefined && unit ? `${kept.toLocaleString("en", IN_FULL)}${unit}` : kept);
  return { threshold, window, margin, adjacentMargin, slope: options.slope ?? sampling?.slope, step };
}

/** The masts of a valid instance, with another range or along other routes. They keep their points. */
export function onGroundAgain(
  given: Instance,
  { options, warnings }: { readonly options: Options; readonly warnings: Notice[] },
  limits: SetLimits,
  routes?: readonly Route[],
): Instance {
  const geography = new Geography(given);
  const { surface } = geography;
  const reach = options.range === undefined ? undefined : reachOf(surface, options.range);
  const reaches = (geography.lines[0].masts ?? []).map((mast, index) => {
    const { latitude: _, longitude: __, x: _x, y: _y, range: own = Infinity, ...rest } = mast;
    const range = reach ?? own;
    if (isPlaced(mast) && range <= surface.longestReach)
      return { ...rest, ...surface.spotAt(positionOf(mast)), range };
    throw new InputError(
      notice("mastNeedsPlace", { index, limit: surface.longestReach, unit: surface.unit }),
      {
        field: `masts[${index}]`,
      },
    );
  });
  const request = { options: levelOptionsOf(given, options), warnings };
  const rebuilt = onGround(surface, reaches, routes ?? geography.routes, limits, request);
  return carriedOver(given, rebuilt);
}
