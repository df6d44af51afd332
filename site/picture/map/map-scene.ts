// The map as it is in view, with the geometry that drawing and pointing share.

import type { ZoomTransform } from "d3-zoom";
import { type Grade, keyTo } from "../grades.ts";
import { type Key, keyHeight } from "../marks.ts";
import { clamp } from "../numeric.ts";
import type { Path, Size } from "../painter.ts";
import { LIGHT, type Theme } from "../theme.ts";
import type { MapLayout, MapMast } from "./map-layout.ts";
import type { Patches } from "./patches.ts";

const MOST_CHANNELS_IN_KEY = 12;
const LONGEST_WEDGE = 44;

/** What the reader points at: masts, and those of them that are clean there. */
export interface Pointed {
  readonly points: readonly number[];
  readonly clean: readonly number[];
  /** The place at which they are heard, if it is one, and any stretch of a route round it. */
  readonly at?: readonly [x: number, y: number];
  readonly stretch?: Path;
  /** The mast that stands there. */
  readonly mast?: number;
}

/** Its size is that of the map itself. The key lies beneath. */
export interface MapScene extends Size {
  readonly layout: MapLayout;
  /** From the layout's plane to pixels. */
  transform: ZoomTransform;
  /** Of an area of discs, as it was last in view. */
  patches?: Patches;
  pointed?: Pointed;
}

/** A mast in view. Its `x` and `y`, and the radius of its disc or wedge, are in pixels. */
export interface MastMark extends MapMast {
  readonly radius: number;
}

/** A route needs stronger paints than a line's strip, and the ground, which masts stand on, paler ones. */
export function themeOfGrades({ geography: { receivers } }: MapLayout, theme: Theme): Theme {
  if (receivers !== "area") return { ...theme, served: theme.route };
  return { ...theme, served: theme.servedGround, short: theme.shortGround, failing: theme.failingGround };
}

export function mapKey({ layout }: MapScene, theme: Theme): Key {
  const { legs, spots, ground, colours, masts, geography } = layout;
  const grades = new Set<Grade>([...legs.map(({ state }) => state), ...(spots?.grades ?? ground)]);
  const { margin } = spots?.judged.demands.reception ?? {};
  const ofSpots = margin === undefined ? "Spots:" : `Spots, against a margin of ${margin} dB:`;
  const heading = legs.length > 0 ? "Route:" : geography.receivers === "area" ? "Ground:" : ofSpots;
  const channels = colours.length > MOST_CHANNELS_IN_KEY || masts.length === 0 ? [] : colours;
  return [
    ...channels.map((colour) => [layout.paints(colour), `Channel ${colour}`] as const),
    ...(layout.bottleneck.size > 0 ? [[theme.bottleneck, "Bottleneck, ringed"] as const] : []),
    ...(grades.size > 0 ? [[undefined, heading] as const] : []),
    ...keyTo(grades, layout.k, themeOfGrades(layout, theme)),
  ];
}

export function fullHeight(scene: MapScene): number {
  return scene.height + keyHeight(mapKey(scene, LIGHT), scene.width) + 8;
}

/** A height that suits the shape of the layout. */
export function heightFor({ box }: MapLayout, width: number): number {
  const shape = (box.bottom - box.top) / (box.right - box.left) || 0.5;
  return Math.round(clamp(width * shape, 300, Math.min(560, 1.25 * width)));
}

export function isInView({ width, height }: Size, x: number, y: number): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

/** The usual distance from one of some places to the nearest other. */
export function usualGap(places: readonly { readonly x: number; readonly y: number }[]): number {
  const sample = places.filter((_, index) => index % Math.ceil(places.length / 30) === 0);
  const nearest = sample.map(({ x, y }) =>
    places.reduce(
      (least, other) => Math.min(least, (other.x - x) ** 2 + (other.y - y) ** 2 || least),
      Infinity,
    ),
  );
  return Math.sqrt(nearest.sort((a, b) => a - b)[Math.floor(nearest.length / 2)] ?? Infinity);
}

/** Each is as large as the masts in view have room for. */
export function mastsInView(scene: MapScene): MastMark[] {
  const { layout, transform } = scene;
  const masts = layout.masts
    .map((mast) => ({ ...mast, x: transform.applyX(mast.x), y: transform.applyY(mast.y), radius: 0 }))
    .filter(({ x, y }) => isInView(scene, x, y));
  const room = 0.48 * usualGap(masts);
  for (const mast of masts) {
    const wedge = clamp(Math.min(room, 0.5 * mast.reach.radius * transform.k), 5, LONGEST_WEDGE);
    mast.radius = mast.sector ? mast.sector.share * wedge : clamp(room, 2, 10);
  }
  return masts;
}

/** The mast under a pointer. Of wedges that lie one within another, it is the innermost. */
export function mastAt(scene: MapScene, x: number, y: number): number | undefined {
  const isUnder = ({ sector, radius, ...mast }: MastMark): boolean => {
    const away = Math.hypot(x - mast.x, y - mast.y);
    if (!sector) return away < 5;
    return (
      away < radius &&
      Math.cos(Math.atan2(y - mast.y, x - mast.x) - sector.heading) > Math.cos(sector.width / 2)
    );
  };
  return mastsInView(scene)
    .filter(isUnder)
    .sort((a, b) => a.radius - b.radius)[0]?.point;
}
