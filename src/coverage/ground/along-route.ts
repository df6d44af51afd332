// The stretches of a route in which each mast is heard. A run of legs lies within half its length of its
// middle, so most masts are seen at once to cover all of it or none. The rest go on to its two halves, and
// at last to one leg.

import type { Track } from "../../problem/geography/coverage.ts";
import type { Route } from "../../problem/geography/ground.ts";
import { indexOf } from "../../problem/geography/plane.ts";
import {
  positionOf,
  type Reach,
  SLIVER,
  type Surface,
  type Vector,
} from "../../problem/geography/surface.ts";
import type { OverlapLimits } from "./overlap-limits.ts";
import { lengthsAlong, positionAt, routeLength } from "./route.ts";

/** A mast, counted from 0, is heard between these lengths along a route. */
interface RouteStretch {
  readonly mast: number;
  readonly from: number;
  to: number;
}

interface Masts {
  readonly surface: Surface;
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
    this.along = lengthsAlong(all.surface, route);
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
    const cross = this.all.surface.leg(this.route.path[first], this.route.path[first + 1]);
    for (const mast of masts) {
      const crossing = cross(this.all.places[mast], this.all.reaches[mast].range);
      if (!crossing) continue;
      const from = this.along[first] + Math.max(0, crossing[0]);
      const to = Math.min(this.along[first + 1], this.along[first] + crossing[1]);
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
    const { surface } = this.all;
    const middle = surface.toVector(positionAt(surface, this.route, (from + to) / 2));
    const spread = (to - from) / 2 + SLIVER;
    const undecided = masts.filter((mast) => {
      const outside = surface.between(middle, this.all.places[mast]) - this.all.reaches[mast].range;
      if (outside < -spread) this.add(mast, from, to);
      return Math.abs(outside) <= spread;
    });
    const halfway = (first + last) >> 1;
    this.between(first, halfway, undecided);
    this.between(halfway, last, undecided);
  }
}

/**
 * Ends that lie within a sliver of each other become one, in whole slivers. Reaches that touch on the
 * route are then heard together there, as along a line, whichever way the arithmetic rounded.
 */
function trackOf(route: Route, length: number, found: readonly RouteStretch[]): Track {
  const stretches = found.toSorted((a, b) => a.mast - b.mast);
  const snapped = new Map<number, number>();
  let first = 0;
  for (const end of Float64Array.from([length, ...stretches.flatMap(({ from, to }) => [from, to])]).sort()) {
    if (end - first >= SLIVER) first = end;
    snapped.set(end, Math.round(first * 1e6) / 1e6);
  }
  const snap = (end: number): number => snapped.get(end) ?? end;
  return {
    line: route.name,
    points: stretches.map(({ mast }) => mast + 1),
    from: stretches.map(({ from }) => snap(from)),
    to: stretches.map(({ to }) => snap(to)),
    ends: [0, snap(length)],
  };
}

/** A track for each route, measured from its first position. */
export function tracksAlong(
  surface: Surface,
  routes: readonly Route[],
  reaches: readonly Reach[],
  limits: OverlapLimits,
): Track[] {
  const plane = surface.planeFor(reaches);
  const near = indexOf(reaches.map((reach) => plane.disc(positionOf(reach), reach.range)));
  const masts = {
    surface,
    reaches,
    places: reaches.map((reach) => surface.toVector(positionOf(reach))),
    limits,
  };
  let found = 0;
  return routes.map((route) => {
    const length = routeLength(surface, route);
    const { x, y, radius } = plane.disc(positionAt(surface, route, length / 2), length / 2 + SLIVER);
    const walk = new RouteWalk(route, masts, found);
    walk.between(0, route.path.length - 1, near(x, y, radius));
    found += walk.stretches.length;
    return trackOf(route, length, walk.stretches);
  });
}
