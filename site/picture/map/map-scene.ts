// The map as it is in view, with the geometry that drawing and pointing share.

import type { ZoomTransform } from "d3-zoom";
import type { Service } from "../../../src/proof/hearing.ts";
import { type Key, keyHeight, keyTo } from "../marks.ts";
import { clamp } from "../numeric.ts";
import type { Size } from "../painter.ts";
import { LIGHT, type Theme } from "../theme.ts";
import type { MapLayout, MapMast } from "./map-layout.ts";

const MOST_CHANNELS_IN_KEY = 12;

/** What the reader points at: masts, and the spot at which they are heard, if it is one. */
export interface Pointed {
  readonly points: readonly number[];
  readonly at?: readonly [x: number, y: number];
}

/** Its size is that of the map itself. The key lies beneath. */
export interface MapScene extends Size {
  readonly layout: MapLayout;
  /** From the layout's km to pixels. */
  transform: ZoomTransform;
  pointed?: Pointed;
}

export function mapKey({ layout }: MapScene, theme: Theme): Key {
  const states = new Set<Service>(layout.legs.map(({ state }) => state));
  const ofRoutes: Key =
    states.size > 0
      ? [[undefined, "Route:"], ...keyTo(states, layout.k, { ...theme, served: theme.route })]
      : [];
  const channels = layout.colours.length > MOST_CHANNELS_IN_KEY ? [] : layout.colours;
  return [
    ...channels.map((colour) => [layout.paints(colour), `Channel ${colour}`] as const),
    ...(layout.bottleneck.size > 0 ? [[theme.bottleneck, "Bottleneck, ringed"] as const] : []),
    ...(layout.faults.length > 0 ? keyTo(new Set(["failing"]), layout.k, theme) : []),
    ...ofRoutes,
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

/** Their `x` and `y` are in pixels. */
export function mastsInView({ layout, transform, width, height }: MapScene): MapMast[] {
  return layout.masts
    .map(({ point, x, y, reach }) => ({ point, x: transform.applyX(x), y: transform.applyY(y), reach }))
    .filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height);
}

/** As large as the masts in view have room for: by the usual distance from one to its nearest. */
export function markRadius(inView: readonly MapMast[]): number {
  const sample = inView.filter((_, index) => index % Math.ceil(inView.length / 30) === 0);
  const nearest = sample.map((mast) =>
    inView.reduce(
      (least, other) => Math.min(least, Math.hypot(other.x - mast.x, other.y - mast.y) || least),
      Infinity,
    ),
  );
  const usual = nearest.sort((a, b) => a - b)[Math.floor(nearest.length / 2)] ?? Infinity;
  return clamp(0.48 * usual, 2, 10);
}
