// The stereographic projection maps every circle on the sphere to an exact circle in the plane, so reaches
// are flat discs however far apart they lie. Only the place opposite its centre has no image.

import { geoCentroid, geoStereographic } from "d3-geo";
import { notice } from "../../words/notice.ts";
import { InputError } from "../input-error.ts";
import type { Position } from "./ground.ts";
import type { Disc, Plane } from "./plane.ts";
import { distance, EARTH_RADIUS, toVector } from "./sphere.ts";
import { positionOf, type Reach } from "./surface.ts";

const DIAMETER = 2 * EARTH_RADIUS;

/** No reach may end farther than this from the centre, in km: 100 km short of the opposite place. */
const HORIZON = Math.PI * EARTH_RADIUS - 100;

/** The masts' middle, and then places all over the globe, for masts that are heard opposite their middle. */
function* centres(reaches: readonly Reach[]): Generator<Position> {
  const middle = geoCentroid({ type: "MultiPoint", coordinates: reaches.map((at) => [...positionOf(at)]) });
  if (middle.every(Number.isFinite)) yield middle;
  for (let latitude = -75; latitude <= 75; latitude += 15) {
    for (let longitude = -180; longitude < 180; longitude += 20) yield [longitude, latitude];
  }
}

function centreFor(reaches: readonly Reach[]): Position {
  const places = reaches.map((reach) => toVector(positionOf(reach)));
  for (const centre of centres(reaches)) {
    const here = toVector(centre);
    if (places.every((place, mast) => distance(here, place) + reaches[mast].range < HORIZON)) return centre;
  }
  throw new InputError(notice("wholeGlobe"), {
    field: "range",
  });
}

/** In km at its centre. */
export class Stereographic implements Plane {
  private readonly projection = geoStereographic().scale(DIAMETER).translate([0, 0]);

  constructor(reaches: readonly Reach[]) {
    const [longitude, latitude] = centreFor(reaches);
    this.projection.rotate([-longitude, -latitude]);
  }

  project([longitude, latitude]: Position): [x: number, y: number] {
    return this.projection([longitude, latitude]) as [number, number];
  }

  invert(x: number, y: number): Position {
    return this.projection.invert?.([x, y]) as [number, number];
  }

  scaleAt(x: number, y: number): number {
    return 1 + (x * x + y * y) / DIAMETER ** 2;
  }

  /** It is the whole plane if it holds the place with no image. */
  disc(position: Position, km: number): Disc {
    const [x, y] = this.project(position);
    // The rim's nearest and farthest points lie at tan(θ ∓ ρ), where tan θ is `out` and tan ρ is `wide`.
    const out = Math.hypot(x, y) / DIAMETER;
    const wide = Math.tan(Math.min(km / DIAMETER, Math.PI / 2));
    const divisor = 1 - (out * wide) ** 2;
    if (!(divisor > 1e-9 && out < 1e6)) return { x: 0, y: 0, radius: Infinity };
    const shift = (1 + wide ** 2) / divisor;
    return { x: x * shift, y: y * shift, radius: (DIAMETER * wide * (1 + out ** 2)) / divisor };
  }
}
