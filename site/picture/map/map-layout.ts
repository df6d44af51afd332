// A plan laid flat for the map, in km about the masts' middle.

import { partOfRoute } from "../../../src/coverage/ground/route.ts";
import { Geography } from "../../../src/problem/geography/geography.ts";
import type { Disc, Plane } from "../../../src/problem/geography/plane.ts";
import { positionOf, type Reach, type Surface } from "../../../src/problem/geography/surface.ts";
import type { Instance } from "../../../src/problem/instance/instance.ts";
import { Hearing, type ServedPiece, type Service } from "../../../src/proof/hearing.ts";
import { termsOf } from "../../../src/words/terms.ts";
import { coloursIn } from "../../palette.ts";
import type { Path } from "../painter.ts";
import type { Drawn } from "../picture.ts";
import type { NamedPlan } from "../readout.ts";

export interface MapMast {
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

export interface MapLayout extends NamedPlan {
  readonly k: number;
  readonly surface: Surface;
  readonly plane: Plane;
  readonly colours: readonly number[];
  /** Point p is `masts[p - 1]`. */
  readonly masts: readonly MapMast[];
  /** The routes, cut wherever the service changes. */
  readonly legs: readonly { readonly state: Service; readonly path: Path }[];
  /** Over an area: a spot in each patch that the plan fails. */
  readonly faults: Path;
  readonly bottleneck: ReadonlySet<number>;
  readonly box: Box;
}

/**
 * Masts that were placed along lines may have coordinates too, but then no reach on the ground. The map judges a place
 * by the discs that cover it, which would contradict a plan for spots.
 */
export function hasMap(instance: Instance): boolean {
  const { hasCoordinates, mastCount, isOnGround, receivers, spots } = new Geography(instance);
  return hasCoordinates && !spots && mastCount > 0 && (isOnGround || receivers === undefined);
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

function joined(pieces: readonly ServedPiece[]): ServedPiece[] {
  const runs: ServedPiece[] = [];
  for (const piece of pieces) {
    const before = runs.at(-1)?.state === piece.state ? runs.pop() : undefined;
    runs.push({ ...piece, from: (before ?? piece).from });
  }
  return runs;
}

export function mapLayoutOf({ instance, k, colouring, paints, bottleneck, failing }: Drawn): MapLayout {
  const geography = new Geography(instance);
  const [line] = geography.lines;
  const reaches = (line.masts ?? []).map((mast) => ({ range: 0, ...mast }) as Reach);
  const plane = geography.surface.planeFor(reaches);
  const hearing = new Hearing(geography.plansOf(colouring)[0]);
  const masts = reaches.map((mast, index): MapMast => {
    const [x, y] = plane.project(positionOf(mast));
    return { point: index + 1, x, y, reach: plane.disc(positionOf(mast), mast.range) };
  });
  const tracks = new Map(geography.tracks.map((track) => [track.line, track]));
  const legs = geography.routes.flatMap((route) => {
    const track = tracks.get(route.name);
    const pieces = track
      ? joined(hearing.along(track, k))
      : [{ from: 0, to: Infinity, state: "gap" as const }];
    return pieces.map(({ from, to, state }) => ({
      state,
      path: partOfRoute(geography.surface, route, from, to).map((position) => plane.project(position)),
    }));
  });
  const vertices = legs.flatMap(({ path }) => path.map(([x, y]) => ({ x, y, radius: 0 })));
  return {
    ...{ line, terms: termsOf(instance), paints, hearing, k, plane, masts, legs },
    surface: geography.surface,
    colours: coloursIn(colouring),
    faults:
      legs.length > 0
        ? []
        : failing.flatMap(({ place }) => (place ? [plane.project(positionOf(place))] : [])),
    bottleneck: new Set(bottleneck?.by === "fixed" ? [] : bottleneck?.points),
    box: boxOf([...masts.map(({ reach }) => reach), ...vertices]),
  };
}
