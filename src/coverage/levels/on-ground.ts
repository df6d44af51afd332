// Spots along routes or over an area. A sector loses min(12 × (angle off its azimuth / beamwidth)², 25) dB beyond what
// distance takes, as 3GPP's reference antenna does.

import type { Position, Route } from "../../problem/geography/ground.ts";
import { indexOf, type Near, type Plane } from "../../problem/geography/plane.ts";
import { dot } from "../../problem/geography/sphere.ts";
import {
  groundOn,
  positionOf,
  type Reach,
  type Surface,
  type Vector,
} from "../../problem/geography/surface.ts";
import { InputError } from "../../problem/input-error.ts";
import type { Instance, Mast, SpotLevels } from "../../problem/instance/instance.ts";
import { DEFAULTS } from "../../problem/options.ts";
import { notice } from "../../words/notice.ts";
import { positionAt, routeLength, totalLength } from "../ground/route.ts";
import type { SetLimits } from "../heard-sets.ts";
import type { LevelRequest, Sampler } from "./sampling.ts";
import { PathLoss, positionsAlong, sampled } from "./sampling.ts";

const LOSS_AT_BEAMWIDTH = 12;
const MOST_LOSS = 25;
/** An area is laid out in squares of this many steps a side, each of which looks up its masts once. */
const SQUARE = 16;
/** The plane of the grid stretches lengths by this much about 150° from its centre. */
const MOST_SCALE = 16;

class Antennas {
  readonly surface: Surface;
  readonly plane: Plane;
  /** Finds the masts, counted from 0, whose levels may matter near a point of the plane. */
  readonly near: Near;
  private readonly masts: readonly (Mast & Reach)[];
  private readonly places: readonly Vector[];
  /** For a sector: the directions ahead and to its side. */
  private readonly axes: readonly (readonly [Vector, Vector] | undefined)[];
  private readonly loss: PathLoss;

  constructor(surface: Surface, masts: readonly (Mast & Reach)[], loss: PathLoss) {
    this.masts = masts;
    this.loss = loss;
    this.surface = surface;
    this.plane = surface.planeFor(masts);
    this.near = indexOf(masts.map((mast) => this.plane.disc(positionOf(mast), loss.farthest * mast.range)));
    this.places = masts.map((mast) => surface.toVector(positionOf(mast)));
    this.axes = masts.map(({ azimuth, beamwidth }, index) =>
      azimuth === undefined || beamwidth === 360
        ? undefined
        : surface.sectorAxes(this.places[index], azimuth),
    );
  }

  /** Of some masts, counted from 0. */
  levelsAt(position: Position, masts: readonly number[]): SpotLevels {
    const [here, loss] = [this.surface.toVector(position), this.loss];
    const [points, levels]: number[][] = [[], []];
    for (const mast of masts) {
      const { range, beamwidth = DEFAULTS.beamwidth } = this.masts[mast];
      const away = this.surface.between(here, this.places[mast]);
      if (range === 0 || away > loss.farthest * range) continue;
      const axes = this.axes[mast];
      const angle = axes ? (Math.atan2(dot(here, axes[1]), dot(here, axes[0])) * 180) / Math.PI : 0;
      const level = loss.level(
        range,
        away,
        Math.min(LOSS_AT_BEAMWIDTH * (angle / beamwidth) ** 2, MOST_LOSS),
      );
      if (level < loss.floor) continue;
      points.push(mast + 1);
      levels.push(level);
    }
    // Copies have no room to grow.
    return { points: points.slice(), levels: levels.slice() };
  }
}

const ascending = (a: number, b: number): number => a - b;

/** The spots of a grid in the plane that some mast can serve. */
function overArea(
  masts: readonly Reach[],
  antennas: Antennas,
  threshold: number,
): Pick<Sampler, "fill" | "radii"> {
  const { surface, plane, near } = antennas;
  const discs = masts.map((mast) => plane.disc(positionOf(mast), mast.range));
  if (discs.some(({ radius }, mast) => radius > MOST_SCALE * masts[mast].range))
    throw new InputError(notice("tooWideForSpots"), { field: "masts" });
  const fill: Sampler["fill"] = (step, list) => {
    const side = SQUARE * step;
    const squares = new Map<string, readonly [column: number, row: number]>();
    for (const { x, y, radius } of discs)
      for (let row = Math.floor((y - radius) / side); row * side <= y + radius; row++)
        for (let column = Math.floor((x - radius) / side); column * side <= x + radius; column++)
          squares.set(`${column} ${row}`, [column, row]);
    for (const [column, row] of squares.values()) {
      const heard = near((column + 0.5) * side, (row + 0.5) * side, side / 2).sort(ascending);
      for (let cell = 0; cell < SQUARE ** 2; cell++) {
        const x = column * side + ((cell % SQUARE) + 0.5) * step;
        const y = row * side + (Math.floor(cell / SQUARE) + 0.5) * step;
        if (
          !heard.some(
            (mast) => (x - discs[mast].x) ** 2 + (y - discs[mast].y) ** 2 <= discs[mast].radius ** 2,
          )
        )
          continue;
        const position = surface.rounded(plane.invert(x, y), step / 100);
        const spot = antennas.levelsAt(position, heard);
        if (!spot.levels.some((level) => level >= threshold)) continue;
        // Far from the plane's centre, a square of the grid is less ground.
        const weight = Number((plane.scaleAt(x, y) ** -2).toPrecision(2));
        list.add(weight < 1 ? { ...spot, weight } : spot);
        list.places.push(...position);
      }
      if (list.excess > 1) return;
    }
  };
  return { fill, radii: discs.map(({ radius }) => radius) };
}

function alongRoutes(routes: readonly Route[], antennas: Antennas): Sampler["fill"] {
  return (step, list) => {
    for (const route of routes) {
      for (const position of positionsAlong(0, routeLength(antennas.surface, route), step)) {
        const place = positionAt(antennas.surface, route, position);
        const heard = antennas.near(...antennas.plane.project(place), 0).sort(ascending);
        const { points, levels } = antennas.levelsAt(place, heard);
        list.add({ points, levels, line: route.name, position });
        if (list.excess > 1) return;
      }
    }
  };
}

/** Receivers follow the routes. If there are none, they are anywhere that a mast can serve. */
export function spotsOnGround(
  surface: Surface,
  masts: readonly (Mast & Reach)[],
  routes: readonly Route[],
  request: LevelRequest,
  limits: SetLimits,
): Instance {
  const loss = new PathLoss(request.options);
  const [antennas, isArea] = [new Antennas(surface, masts, loss), routes.length === 0];
  const sampler: Sampler = {
    dimensions: isArea ? 2 : 1,
    unit: surface.unit,
    ranges: masts.map(({ range }) => range),
    length: totalLength(surface, routes),
    ...(isArea ? overArea(masts, antennas, loss.threshold) : { fill: alongRoutes(routes, antennas) }),
  };
  const { list, fields } = sampled(sampler, loss, request, limits, !surface.isFlat);
  if (isArea) return { ...fields, masts, ground: groundOn(surface, { spots: list.places }) };
  return {
    ...fields,
    masts,
    coverage: { unit: surface.unit, sampled: true, tracks: [] },
    ground: groundOn(surface, { routes }),
  };
}
