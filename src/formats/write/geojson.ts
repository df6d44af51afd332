// The plan for a map, as GeoJSON (RFC 7946). The masts and routes in it read back as the same instance: the
// reader knows the gaps and the bottleneck by their `cfcolour` property, and passes over them.

import { levelOptionsOf } from "../../coverage/ground/on-ground.ts";
import { crossesDateLine, partOfRoute, routeLength, withSeams } from "../../coverage/ground/route.ts";
import type { Geography } from "../../problem/geography/geography.ts";
import { GLOBE } from "../../problem/geography/globe.ts";
import type { Position } from "../../problem/geography/ground.ts";
import { gapsAlong } from "../../problem/geography/walk.ts";
import { InputError } from "../../problem/input-error.ts";
import type { ColouredPoint, Instance, Mast } from "../../problem/instance/instance.ts";
import { groupedBy } from "../../problem/numbered/groups.ts";
import { distinctPoints } from "../../problem/numbered/ranking.ts";
import type { Result } from "../../problem/result.ts";
import { notice } from "../../words/notice.ts";
import { OWN_MEMBER } from "../read/geo/geojson.ts";
import { jsonWithList } from "./chunks.ts";

function feature(role: string, properties: object, geometry: object | null): object {
  return { type: "Feature", properties: { [OWN_MEMBER]: role, ...properties }, geometry };
}

/** A line, cut at the date line as the standard asks. */
function lineOf(path: readonly Position[]): object {
  const parts: Position[][] = [];
  for (const [index, position] of withSeams(path).entries()) {
    const part = parts.at(-1);
    if (index > 0 && part && !crossesDateLine(part[part.length - 1], position)) part.push(position);
    else parts.push([position]);
  }
  const lines = parts.filter(({ length }) => length > 1);
  return lines.length === 1
    ? { type: "LineString", coordinates: lines[0] }
    : { type: "MultiLineString", coordinates: lines };
}

const toMetre = (km: number): number => Math.round(km * 1000) / 1000;

function* routeFeatures(geography: Geography): Generator<object> {
  const tracks = new Map(geography.tracks.map((track) => [track.line, track]));
  for (const route of geography.routes) {
    const { name, path } = route;
    yield feature("route", { name, length_km: toMetre(routeLength(GLOBE, route)) }, lineOf(path));
    const track = tracks.get(name);
    for (const { from, to } of gapsAlong(track ? [track] : []))
      yield feature(
        "gap",
        { route: name, from_km: from, to_km: to },
        lineOf(partOfRoute(GLOBE, route, from, to)),
      );
  }
}

const placeOf = ({ longitude, latitude }: Mast) => [longitude, latitude];

/** Each mast's site, and the gap. Nothing unless `apart` is a matter of sites: groups that share no mast, with one gap. */
function sitesOf({ apart = [] }: Instance): { siteOf: Map<number, number>; siteGap: number } | undefined {
  const entries = apart.flatMap(({ points }, group) =>
    distinctPoints(points).map((point) => [point, group + 1] as const),
  );
  const siteOf = new Map(entries);
  const areSites =
    apart.length > 0 && siteOf.size === entries.length && apart.every(({ by }) => by === apart[0].by);
  return areSites ? { siteOf, siteGap: apart[0].by } : undefined;
}

function* features(instance: Instance, geography: Geography, result: Result): Generator<object> {
  const [{ masts = [] }] = geography.lines;
  const byPoint = (plan?: readonly ColouredPoint[]) =>
    plan && new Map(plan.map(({ point, colour }) => [point, colour]));
  const [channels, current, fixed] = [result.colouring, instance.current, instance.fixed].map(byPoint);
  const [allowed, sites] = [groupedBy(instance.allowed ?? [], ({ point }) => point), sitesOf(instance)];
  const allowedAt = (point: number): string | null =>
    allowed
      .get(point)
      ?.map(({ channels }) => channels)
      .reduce((one, other) => one.filter((channel) => other.includes(channel)))
      .join(" ") ?? null;
  for (const [index, mast] of masts.entries()) {
    const point = index + 1;
    const properties = {
      name: mast.name,
      channel: channels?.get(point) ?? null,
      range_km: mast.range,
      azimuth: mast.azimuth,
      beamwidth: mast.beamwidth,
      ...((current || fixed) && { current: (fixed?.get(point) ?? current?.get(point)) || null }),
      ...(fixed && { locked: fixed.has(point) }),
      ...(allowed.size > 0 && { allowed: allowedAt(point) }),
      ...(sites && { site: sites.siteOf.get(point) ?? null }),
    };
    yield feature("mast", properties, { type: "Point", coordinates: placeOf(mast) });
  }
  yield* routeFeatures(geography);
  const { bottleneck, lowerBound } = result;
  if (!bottleneck?.points) return;
  const coordinates = bottleneck.points.map((point) => placeOf(masts[point - 1]));
  yield feature("bottleneck", { lowerBound, by: bottleneck.by }, { type: "MultiPoint", coordinates });
}

/** Throws an `InputError` unless an instance can be put on a map. */
export function requireGround(geography: Geography): void {
  if (geography.hasCoordinates && !geography.surface.isFlat) return;
  throw new InputError(notice("needsCoordinates"), { field: "masts" });
}

export function planGeoJson(instance: Instance, geography: Geography, result: Result): Iterable<string> {
  requireGround(geography);
  const { status, k, colourAll, channels, minimise, colours, lowerBound, unserved } = result;
  const { siteGap } = sitesOf(instance) ?? {};
  const options = {
    k,
    colourAll,
    channels,
    minimise,
    ...(instance.sampling && levelOptionsOf(instance, {})),
    ...(instance.masts?.some(({ azimuth }) => azimuth !== undefined) && { azimuthColumn: "azimuth" }),
    ...((instance.current || instance.fixed) && { channelColumn: "current" }),
    ...(instance.fixed && { lockedColumn: "locked" }),
    ...(instance.allowed?.length && { allowedColumn: "allowed" }),
    ...(siteGap && { siteColumn: "site", siteGap }),
  };
  const head = {
    type: "FeatureCollection",
    [OWN_MEMBER]: { status, colours, lowerBound, unserved, options },
  };
  return jsonWithList(head, "features", features(instance, geography, result));
}
