// From masts with coordinates to an instance: of sets, with a place where each is heard, or of spots with levels.

import type { Track } from "../../problem/geography/coverage.ts";
import { fingerprintOf, walkFingerprints } from "../../problem/geography/fingerprint.ts";
import { Geography } from "../../problem/geography/geography.ts";
import type { Route } from "../../problem/geography/ground.ts";
import { LONGEST_REACH, type Reach, rounded, SLIVER } from "../../problem/geography/sphere.ts";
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

/** The option `range` in km. Degrees have no unit of length that it could share, so it must bring its own. */
export function reachOf(range: number | string): number {
  const { value = 0, unit } = lengthOf(range) ?? {};
  if (!unit) {
    throw new InputError(notice("rangeNeedsUnit", { value }), { field: "range" });
  }
  const km = converted(value, unit, "km");
  if (km <= LONGEST_REACH) return km;
  throw new InputError(notice("rangeTooLong", { range, limit: LONGEST_REACH }), {
    field: "range",
  });
}

/** For each set, the middle of the longest piece of a route that hears it. */
function spotsAlong(routes: readonly Route[], tracks: readonly Track[], sets: readonly PointSet[]): number[] {
  const indices = new Map(sets.map((set, index) => [fingerprintOf(set), index]));
  const longest = new Float64Array(sets.length).fill(-1);
  const spots = new Array<number>(2 * sets.length).fill(0);
  for (const [route, track] of tracks.entries()) {
    walkFingerprints(track, (fingerprint, from, to) => {
      const index = indices.get(fingerprint);
      if (index === undefined || to - from <= longest[index]) return;
      longest[index] = to - from;
      [spots[2 * index], spots[2 * index + 1]] = rounded(
        positionAt(routes[route], (from + to) / 2),
        SLIVER / 4,
      );
    });
  }
  return spots;
}

function setsOnGround(
  masts: readonly (Mast & Reach)[],
  routes: readonly Route[],
  given: SetLimits,
): Instance {
  const limits = new OverlapLimits(given);
  if (routes.length === 0) {
    const { sets, spots } = heardOverArea(masts, limits);
    return { sets, masts, ground: { spots } };
  }
  const tracks = tracksAlong(routes, masts, limits);
  const sets = heardSets(tracks, limits);
  const ground = { routes, spots: spotsAlong(routes, tracks, sets) };
  return { sets, masts, coverage: { unit: "km", tracks }, ground };
}

/**
 * Receivers follow the routes. If there are none, they are anywhere that a mast reaches. The instance has spots if
 * levels are asked for, if some mast is a sector, or if the sets would be too many.
 */
export function onGround(
  masts: readonly (Mast & Reach)[],
  routes: readonly Route[],
  limits: SetLimits,
  request: LevelRequest,
): Instance {
  if (wantsLevels(request.options) || masts.some(({ azimuth }) => azimuth !== undefined))
    return spotsOnGround(masts, routes, request, limits);
  try {
    return setsOnGround(masts, routes, limits);
  } catch (error) {
    if (!(error instanceof SizeError)) throw error;
    request.warnings.push(notice("sampledForOverlap"));
    return spotsOnGround(masts, routes, request, limits);
  }
}

const IN_FULL = { useGrouping: false, maximumSignificantDigits: 15 };

/** What an instance asks of levels, under any options that change that. Its step stays unless the range changes. */
export function levelOptionsOf(instance: Instance, options: Options): LevelRequest["options"] {
  const { threshold, window, margin, adjacentMargin, sampling } = overridden(instance, options);
  const step =
    options.step ??
    (sampling && options.range === undefined
      ? `${sampling.step.toLocaleString("en", IN_FULL)}km`
      : undefined);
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
  const km = options.range === undefined ? undefined : reachOf(options.range);
  const reaches = (geography.lines[0].masts ?? []).map(
    ({ latitude, longitude, range: own = Infinity, ...mast }, index) => {
      if (latitude !== undefined && longitude !== undefined && (km ?? own) <= LONGEST_REACH)
        return { ...mast, latitude, longitude, range: km ?? own };
      throw new InputError(notice("mastNeedsPlace", { index, limit: LONGEST_REACH }), {
        field: `masts[${index}]`,
      });
    },
  );
  const request = { options: levelOptionsOf(given, options), warnings };
  const rebuilt = onGround(reaches, routes ?? geography.routes, limits, request);
  return carriedOver(given, rebuilt);
}
