// From masts with coordinates to an instance of sets, with a spot where each set is heard.

import type { Track } from "../../problem/geography/coverage.ts";
import { fingerprintOf, walkFingerprints } from "../../problem/geography/fingerprint.ts";
import { Geography } from "../../problem/geography/geography.ts";
import type { Route } from "../../problem/geography/ground.ts";
import { LONGEST_REACH, type Reach, rounded, SLIVER } from "../../problem/geography/sphere.ts";
import { lengthOf } from "../../problem/geography/units.ts";
import { InputError } from "../../problem/input-error.ts";
import { carriedOver } from "../../problem/instance/fields.ts";
import type { Instance, Mast, PointSet } from "../../problem/instance/instance.ts";
import { notice } from "../../words/notice.ts";
import { converted } from "../decimal.ts";
import { heardSets, type SetLimits } from "../heard-sets.ts";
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

/** Receivers follow the routes. If there are none, they are anywhere that a mast reaches. */
export function onGround(
  masts: readonly (Mast & Reach)[],
  routes: readonly Route[],
  given: SetLimits,
): Instance {
  const limits = new OverlapLimits(given, routes.length > 0);
  if (routes.length === 0) {
    const { sets, spots } = heardOverArea(masts, limits);
    return { sets, masts, ground: { spots } };
  }
  const tracks = tracksAlong(routes, masts, limits);
  const sets = heardSets(tracks, limits);
  const ground = { routes, spots: spotsAlong(routes, tracks, sets) };
  return { sets, masts, coverage: { unit: "km", tracks }, ground };
}

/** The masts of a valid instance, with another range or along other routes. They keep their points. */
export function onGroundAgain(
  given: Instance,
  range: number | string | undefined,
  limits: SetLimits,
  routes?: readonly Route[],
): Instance {
  const geography = new Geography(given);
  const km = range === undefined ? undefined : reachOf(range);
  const reaches = (geography.lines[0].masts ?? []).map(
    ({ latitude, longitude, range: own = Infinity, ...mast }, index) => {
      if (latitude !== undefined && longitude !== undefined && (km ?? own) <= LONGEST_REACH)
        return { ...mast, latitude, longitude, range: km ?? own };
      throw new InputError(notice("mastNeedsPlace", { index, limit: LONGEST_REACH }), {
        field: `masts[${index}]`,
      });
    },
  );
  return carriedOver(given, onGround(reaches, routes ?? geography.routes, limits));
}
