// One still of the map, with the geometry that drawing and pointing share.

import type { ZoomTransform } from "d3-zoom";
import type { Service } from "../../../src/proof/hearing.ts";
import { type Key, keyHeight, keyTo } from "../marks.ts";
import { clamp } from "../surface.ts";
import type { Theme } from "../theme.ts";
import type { Chart, Site } from "./chart.ts";

const MOST_CHANNELS_IN_KEY = 12;

/** What the reader points at: masts, and the spot at which they are heard, if it is one. */
export interface Pointed {
  readonly points: readonly number[];
  readonly at?: readonly [x: number, y: number];
}

export interface Sheet {
  readonly chart: Chart;
  readonly width: number;
  /** Of the map itself. The key lies beneath. */
  readonly height: number;
  readonly theme: Theme;
  /** From the chart's km to pixels. */
  readonly transform: ZoomTransform;
  readonly pointed?: Pointed;
}

export function mapKey({ chart, theme }: Pick<Sheet, "chart" | "theme">): Key {
  const states = new Set<Service>(chart.legs.map(({ state }) => state));
  const ofRoutes: Key =
    states.size > 0
      ? [[undefined, "Route:"], ...keyTo(states, chart.k, { ...theme, served: theme.route })]
      : [];
  const channels = chart.colours.length > MOST_CHANNELS_IN_KEY ? [] : chart.colours;
  return [
    ...channels.map((colour) => [chart.paints(colour), `Channel ${colour}`] as const),
    ...(chart.bottleneck.size > 0 ? [[theme.bottleneck, "Bottleneck, ringed"] as const] : []),
    ...(chart.faults.length > 0 ? keyTo(new Set(["failing"]), chart.k, theme) : []),
    ...ofRoutes,
  ];
}

export function fullHeight(sheet: Sheet): number {
  return sheet.height + keyHeight(mapKey(sheet), sheet.width) + 8;
}

/** A height that suits the shape of the chart. */
export function heightFor({ box }: Chart, width: number): number {
  const shape = (box.bottom - box.top) / (box.right - box.left) || 0.5;
  return Math.round(clamp(width * shape, 300, Math.min(560, 1.25 * width)));
}

export function sitesInView({ chart, transform, width, height }: Sheet): Site[] {
  return chart.sites.filter((site) => {
    const [x, y] = transform.apply([site.x, site.y]);
    return x >= 0 && x <= width && y >= 0 && y <= height;
  });
}

/** As large as the masts in view have room for: by the usual distance from one to its nearest. */
export function markRadius({ transform }: Sheet, inView: readonly Site[]): number {
  const sample = inView.filter((_, index) => index % Math.ceil(inView.length / 30) === 0);
  const nearest = sample.map((site) =>
    inView.reduce(
      (least, other) => Math.min(least, Math.hypot(other.x - site.x, other.y - site.y) || least),
      Infinity,
    ),
  );
  const usual = nearest.sort((a, b) => a - b)[Math.floor(nearest.length / 2)] ?? Infinity;
  return clamp(0.48 * usual * transform.k, 2, 10);
}
