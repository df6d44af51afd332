// The stretches of a route in which each mast is heard. A run of legs lies within half its length of its
// middle, so most masts are seen at once to cover all of it or none. The rest go on to its two halves, and
// at last to one leg, where a great circle meets a disc in a single arc.

import type { Track } from "../../problem/geography/coverage.ts";
import type { Route } from "../../problem/geography/ground.ts";
import { indexOf, Plane } from "../../problem/geography/plane.ts";
import {
  cross,
  distance,
  dot,
  EARTH_RADIUS,
  heading,
  positionOf,
  type Reach,
  SLIVER,
  toVector,
  type Vector,
} from "../../problem/geography/sphere.ts";
import type { OverlapLimits } from "./overlap-limits.ts";
import { kilometresOf, positionAt, routeLength } from "./route.ts";

/** A mast, counted from 0, is heard between these km of a route. */
interface RouteStretch {
  readonly mast: number;
  readonly from: number;
  to: number;
}

interface Masts {
  readonly reaches: readonly Reach[];
  readonly places: readonly Vector[];
  readonly limits: OverlapLimits;
}

class RouteWalk {
  readonly stretches: RouteStretch[] = [];
  private readonly latest = new Map<number, RouteStretch>();
  private readonly along: Float64Array;
  private readonly route: Route;
  private readonly all: Masts;
  private readonly earlier: number;

  constructor(route: Route, all: Masts, earlier: number) {
    this.route = route;
    this.along = kilometresOf(route);
    this.all = all;
    this.earlier = earlier;
  }

  /** Legs come in order, so a piece either carries on the mast's latest stretch or starts a new one. */
  private add(mast: number, from: number, to: number): void {
    const latest = this.latest.get(mast);
    if (latest && from - latest.to < SLIVER) {
      latest.to = to;
      return;
    }
    const stretch = { mast, from, to };
    this.latest.set(mast, stretch);
    this.all.limits.holdStretches(this.earlier + this.stretches.push(stretch));
  }

  private leg(first: number, masts: readonly number[]): void {
    const start = toVector(this.route.path[first]);
    const ahead = heading(start, toVector(this.route.path[first + 1]));
    const aside = cross(start, ahead);
    for (const mast of masts) {
      const place = this.all.places[mast];
      const off = Math.asin(Math.min(1, Math.abs(dot(place, aside))));
      const reach = this.all.reaches[mast].range / EARTH_RADIUS;
      if (reach - off < SLIVER / EARTH_RADIUS) continue;
      // Pythagoras on the sphere, cos reach = cos off · cos half, in the form that suits small angles.
      const haversine = (Math.sin((reach - off) / 2) * Math.sin((reach + off) / 2)) / Math.cos(off);
      const half = 2 * Math.asin(Math.sqrt(haversine));
      const turn = Math.atan2(dot(place, ahead), dot(place, start));
      const nearest = turn < -Math.PI / 2 ? turn + 2 * Math.PI : turn;
      const from = this.along[first] + EARTH_RADIUS * Math.max(0, nearest - half);
      const to = Math.min(this.along[first + 1], this.along[first] + EARTH_RADIUS * (nearest + half));
      if (from < to) this.add(mast, from, to);
    }
  }

  /** Finds where `masts` are heard between two of the route's positions. */
  between(first: number, last: number, masts: readonly number[]): void {
    const [from, to] = [this.along[first], this.along[last]];
    if (masts.length === 0 || from === to) return;
    this.all.limits.spend(4 * masts.length);
    if (last === first + 1) {
      this.leg(first, masts);
      return;
    }
    const middle = toVector(positionAt(this.route, (from + to) / 2));
    const spread = (to - from) / 2 + SLIVER;
    const undecided = masts.filter((mast) => {
      const outside = distance(middle, this.all.places[mast]) - this.all.reaches[mast].range;
      if (outside < -spread) this.add(mast, from, to);
      return Math.abs(outside) <= spread;
    });
    const halfway = (first + last) >> 1;
    this.between(first, halfway, undecided);
    this.between(halfway, last, undecided);
  }
}

/**
 * Ends that lie within a sliver of each other become one km, in whole millimetres. Reaches that touch on the
 * route are then heard together there, as along a line, whichever way the arithmetic rounded.
 */
function trackOf(route: Route, found: readonly RouteStretch[]): Track {
  const length = routeLength(route);
  const stretches = found.toSorted((a, b) => a.mast - b.mast);
  const snapped = new Map<number, number>();
  let first = 0;
  for (const km of Float64Array.from([length, ...stretches.flatMap(({ from, to }) => [from, to])]).sort()) {
    if (km - first >= SLIVER) first = km;
    snapped.set(km, Math.round(first * 1e6) / 1e6);
  }
  const snap = (km: number): number => snapped.get(km) ?? km;
  return {
    line: route.name,
    points: stretches.map(({ mast }) => mast + 1),
    from: stretches.map(({ from }) => snap(from)),
    to: stretches.map(({ to }) => snap(to)),
    ends: [0, snap(length)],
  };
}

/** A track for each route, in km from its first position. */
export function tracksAlong(
  routes: readonly Route[],
  reaches: readonly Reach[],
  limits: OverlapLimits,
): Track[] {
  const plane = new Plane(reaches);
  const near = indexOf(reaches.map((reach) => plane.disc(positionOf(reach), reach.range)));
  const masts = { reaches, places: reaches.map((reach) => toVector(positionOf(reach))), limits };
  let found = 0;
  return routes.map((route) => {
    const half = routeLength(route) / 2;
    const { x, y, radius } = plane.disc(positionAt(route, half), half + SLIVER);
    const walk = new RouteWalk(route, masts, found);
    walk.between(0, route.path.length - 1, near(x, y, radius));
    found += walk.stretches.length;
    return trackOf(route, walk.stretches);
  });
}
