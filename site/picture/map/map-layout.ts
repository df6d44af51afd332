// A plan laid out for the map, in the plane about the middle of its masts, or of a survey's spots.

import { partOfRoute } from "../../../src/coverage/ground/route.ts";
import { Geography } from "../../../src/problem/geography/geography.ts";
import type { Route } from "../../../src/problem/geography/ground.ts";
import type { Disc, Plane } from "../../../src/problem/geography/plane.ts";
import { isPlaced, positionOf, type Reach } from "../../../src/problem/geography/surface.ts";
import type { Instance, Mast } from "../../../src/problem/instance/instance.ts";
import { groupedBy } from "../../../src/problem/numbered/groups.ts";
import { distinctPoints } from "../../../src/problem/numbered/ranking.ts";
import { DEFAULTS } from "../../../src/problem/options.ts";
import { Hearing } from "../../../src/proof/hearing.ts";
import { termsOf } from "../../../src/words/terms.ts";
import { coloursIn } from "../../palette.ts";
import type { Grade } from "../grades.ts";
import { JudgedSpots } from "../judged-spots.ts";
import { spotsByLine } from "../line/drawable-lines.ts";
import { type Piece, piecesOf } from "../line/line-coverage.ts";
import type { Box, Path } from "../painter.ts";
import { type Drawn, mayFail } from "../picture.ts";
import type { NamedPlan } from "../readout.ts";
import { inSteps, type Steps } from "../slices.ts";
import { type MapSpots, mapSpotsOf } from "./map-spots.ts";

/** Angles are in radians, clockwise from the plane's x axis. */
export interface Sector {
  readonly heading: number;
  readonly width: number;
  /** Sectors of one site that point the same way are drawn one within another. This is its part of the radius. */
  share: number;
}

export interface MapMast {
  readonly point: number;
  readonly x: number;
  readonly y: number;
  readonly reach: Disc;
  readonly sector?: Sector;
}

export interface MapLayout extends NamedPlan {
  readonly k: number;
  readonly geography: Geography;
  readonly plane: Plane;
  readonly colours: readonly number[];
  /** Point p is `masts[p - 1]`. There are none if they have no places, as in most surveys. */
  readonly masts: readonly MapMast[];
  readonly spots?: MapSpots;
  /** The routes, cut wherever the service changes. */
  readonly legs: readonly { readonly state: Grade; readonly path: Path }[];
  /** Over an area of discs: the grades that occur, unless all is served, and a place in each set that the plan fails. */
  readonly ground: ReadonlySet<Grade>;
  readonly faults: Path;
  readonly bottleneck: ReadonlySet<number>;
  readonly box: Box;
}

const RADIANS = Math.PI / 180;
/** So many spots of a survey are enough to find its middle. */
const SPOTS_FOR_MIDDLE = 100;

/** Masts that were placed along lines may have coordinates too, but then no reach on the ground. */
export function hasMap(instance: Instance): boolean {
  const { hasCoordinates, mastCount, isOnGround, receivers, routes } = new Geography(instance);
  const { spots, ground } = instance;
  if (!spots) return hasCoordinates && mastCount > 0 && (isOnGround || receivers === undefined);
  const names = new Set<string | undefined>(routes.map(({ name }) => name));
  if (spots.length === 0 || ground?.spots) return spots.length > 0;
  return spots.every(({ line, position }) => position !== undefined && names.has(line));
}

/** The box round some discs and places, less any disc that fills the plane. */
export function boxOf(discs: readonly Disc[], places: Path = []): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const add = (x: number, y: number, margin: number): void => {
    left = Math.min(left, x - margin);
    top = Math.min(top, y - margin);
    right = Math.max(right, x + margin);
    bottom = Math.max(bottom, y + margin);
  };
  for (const { x, y, radius } of discs) add(x, y, Number.isFinite(radius) ? radius : 0);
  for (const [x, y] of places) add(x, y, 0);
  return { left, top, right, bottom };
}

/** A stretch of a route in the plane. */
export function pathOf(
  { geography, plane }: Pick<MapLayout, "geography" | "plane">,
  route: Route,
  from: number,
  to: number,
): Path {
  return partOfRoute(geography.surface, route, from, to).map((position) => plane.project(position));
}

function joined(pieces: readonly Piece[]): Piece[] {
  const runs: Piece[] = [];
  for (const piece of pieces) {
    const before = runs.at(-1)?.state === piece.state ? runs.pop() : undefined;
    runs.push({ ...piece, from: (before ?? piece).from });
  }
  return runs;
}

function mastsOf(plane: Plane, reaches: readonly (Mast & Reach)[]): MapMast[] {
  const masts = reaches.map((mast, index): MapMast => {
    const { azimuth, beamwidth = DEFAULTS.beamwidth, range } = mast;
    const position = positionOf(mast);
    const [x, y] = plane.project(position);
    const placed = { point: index + 1, x, y, reach: plane.disc(position, range) };
    if (azimuth === undefined || beamwidth >= 360) return placed;
    // Away from the plane's centre, north is not straight up.
    const [southX, southY] = plane.project([position[0], position[1] - 1e-4]);
    const heading = Math.atan2(y - southY, x - southX) + azimuth * RADIANS;
    return { ...placed, sector: { heading, width: beamwidth * RADIANS, share: 1 } };
  });
  const sectors = masts.flatMap(({ x, y, sector }) =>
    sector ? { sector, key: `${x} ${y} ${sector.heading}` } : [],
  );
  for (const stack of groupedBy(sectors, ({ key }) => key).values())
    for (const [depth, { sector }] of stack.entries()) sector.share = Math.sqrt(1 - depth / stack.length);
  return masts;
}

function planeOf(geography: Geography, reaches: readonly Reach[]): Plane {
  if (reaches.length > 0) return geography.surface.planeFor(reaches);
  const places = Array.from({ length: SPOTS_FOR_MIDDLE }, (_, index) => {
    const spot = geography.spotOf(Math.floor((index * (geography.spots?.count ?? 0)) / SPOTS_FOR_MIDDLE));
    return { ...(spot ?? geography.surface.spotAt(geography.routes[0].path[0])), range: 0 };
  });
  return geography.surface.planeFor(places);
}

function* groundOf(
  drawn: Drawn,
  { geography, plane, hearing }: Pick<MapLayout, "geography" | "plane" | "hearing">,
): Steps<Pick<MapLayout, "ground" | "faults">> {
  const { instance, k } = drawn;
  const [grades, faults] = [new Set<Grade>(), [] as [number, number][]];
  const sets = (geography.receivers === "area" && instance.sets) || [];
  yield* inSteps(sets.length, (index) => {
    const set = mayFail(drawn) ? distinctPoints(sets[index]) : sets[index];
    const fails = mayFail(drawn) && hearing.uniqueIn(set) < Math.min(k, set.length);
    const place = fails && geography.spotOf(index);
    if (set.length > 0) grades.add(fails ? "failing" : set.length < k ? "short" : "served");
    if (place) faults.push(plane.project(positionOf(place)));
  });
  return { ground: grades.has("failing") || grades.has("short") ? grades : new Set(), faults };
}

export function* mapLayoutOf(drawn: Drawn): Steps<MapLayout> {
  const { instance, k, colouring, paints, bottleneck } = drawn;
  const geography = new Geography(instance);
  const [line] = geography.lines;
  const placed = line.masts?.every(isPlaced) ? line.masts : [];
  const reaches = placed.map((mast) => ({ range: 0, ...mast }) as Mast & Reach);
  const plane = planeOf(geography, reaches);
  const hearing = new Hearing(geography.plansOf(colouring)[0]);
  const masts = mastsOf(plane, reaches);
  const judged = yield* JudgedSpots.of(geography, drawn);
  const spots = judged && (yield* mapSpotsOf(geography, plane, judged));
  const { routes, sampling } = geography;
  const onRoutes =
    judged && routes.length > 0 ? yield* spotsByLine(judged.demands, sampling?.step) : undefined;
  const tracks = new Map(geography.tracks.map((track) => [track.line, track]));
  const legs: MapLayout["legs"][number][] = [];
  for (const route of geography.receivers === "spots" ? [] : routes) {
    const along = { track: tracks.get(route.name), spots: onRoutes?.get(route.name) };
    const pieces = joined(piecesOf(geography, along, k, hearing, judged));
    for (const { from, to, state } of pieces.length > 0
      ? pieces
      : [{ from: 0, to: Infinity, state: "gap" as const }])
      legs.push({ state, path: pathOf({ geography, plane }, route, from, to) });
    yield;
  }
  const places = [...legs.flatMap(({ path }) => path), ...(spots?.corners ?? [])];
  return {
    ...{ line, terms: termsOf(instance), paints, hearing, k, geography, plane, masts, spots, legs },
    ...(yield* groundOf(drawn, { geography, plane, hearing })),
    colours: coloursIn(colouring),
    bottleneck: new Set(bottleneck?.by === "fixed" || masts.length === 0 ? [] : bottleneck?.points),
    box: boxOf(
      masts.map(({ reach }) => reach),
      places,
    ),
  };
}
