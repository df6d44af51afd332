// A plan laid flat for the map, in km about the masts' middle.

import { type Disc, Plane } from "../../../src/coverage/ground/plane.ts";
import { partOfRoute } from "../../../src/coverage/ground/route.ts";
import { positionOf, type Reach } from "../../../src/coverage/ground/sphere.ts";
import { type Instance, isOnGround, linesOf, tracksOf } from "../../../src/problem/instance.ts";
import { colourLookup, coloursIn } from "../../hearing.ts";
import { termsOf } from "../../words.ts";
import type { Drawn } from "../drawn.ts";
import type { Path } from "../painter.ts";
import type { Named } from "../readout.ts";
import { type Piece, piecesOf, type State } from "../service.ts";

export interface Site {
  readonly point: number;
  readonly x: number;
  readonly y: number;
  readonly reach: Disc;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Chart extends Named {
  readonly k: number;
  readonly plane: Plane;
  readonly colours: readonly number[];
  /** Point p is `sites[p - 1]`. */
  readonly sites: readonly Site[];
  /** The routes, cut wherever the service changes. */
  readonly legs: readonly { readonly state: State; readonly path: Path }[];
  /** Over an area: a spot in each patch that the plan fails. */
  readonly faults: Path;
  readonly bottleneck: ReadonlySet<number>;
  readonly box: Box;
}

/** Masts that were placed along lines may have coordinates too, but then no reach on the ground. */
export function hasMap(instance: Instance): boolean {
  const { masts = [], ground, coverage } = instance;
  return isOnGround(instance) && masts.length > 0 && (ground !== undefined || coverage === undefined);
}

/** The box round some discs, less any that fills the plane. */
export function boxOf(discs: readonly Disc[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, radius } of discs) {
    const margin = Number.isFinite(radius) ? radius : 0;
    [left, top] = [Math.min(left, x - margin), Math.min(top, y - margin)];
    [right, bottom] = [Math.max(right, x + margin), Math.max(bottom, y + margin)];
  }
  return { left, top, right, bottom };
}

function joined(pieces: readonly Piece[]): Piece[] {
  const runs: Piece[] = [];
  for (const piece of pieces) {
    const before = runs.at(-1)?.state === piece.state ? runs.pop() : undefined;
    runs.push({ ...piece, from: (before ?? piece).from });
  }
  return runs;
}

export function chartOf({ instance, k, colouring, paints, bottleneck, failing }: Drawn): Chart {
  const reaches = (instance.masts ?? []).map((mast) => ({ range: 0, ...mast }) as Reach);
  const plane = new Plane(reaches);
  const colourOf = colourLookup(colouring);
  const sites = reaches.map((mast, index): Site => {
    const [x, y] = plane.project(positionOf(mast));
    return { point: index + 1, x, y, reach: plane.disc(positionOf(mast), mast.range) };
  });
  const tracks = new Map(tracksOf(instance).map((track) => [track.line, track]));
  const legs = (instance.ground?.routes ?? []).flatMap((route) => {
    const track = tracks.get(route.name);
    const pieces = track
      ? joined(piecesOf(track, colourOf, k))
      : [{ from: 0, to: Infinity, state: "gap" as const }];
    return pieces.map(({ from, to, state }) => ({
      state,
      path: partOfRoute(route, from, to).map((position) => plane.project(position)),
    }));
  });
  const vertices = legs.flatMap(({ path }) => path.map(([x, y]) => ({ x, y, radius: 0 })));
  return {
    ...{ line: linesOf(instance)[0], terms: termsOf(instance), paints, colourOf, k, plane, sites, legs },
    colours: coloursIn(colouring),
    faults:
      legs.length > 0
        ? []
        : failing.flatMap(({ place }) => (place ? [plane.project(positionOf(place))] : [])),
    bottleneck: new Set(bottleneck?.by === "fixed" ? [] : bottleneck?.points),
    box: boxOf([...sites.map(({ reach }) => reach), ...vertices]),
  };
}
