import { scaleLinear } from "d3-scale";
import type { LineLayout } from "./line-layout.ts";

/** Where the stops stand between the two ends of the axis. */
export interface Spacing {
  readonly toScale: boolean;
  /** From 0 to 1 for each stop, never falling. */
  readonly place: Float64Array;
  /** The least distance between two stops that do not coincide. */
  readonly finest: number;
  /** Between stops that are spaced evenly, positions are spread evenly too. */
  placeOf(position: number): number;
  positionAt(place: number): number;
}

/** The positions at the ends of the axis, which takes in all that receivers travel. */
function ends({ position, coverage }: LineLayout): [number, number] {
  const [first, last] = [position[0] ?? 0, position.at(-1) ?? 0];
  return [
    Math.min(first, coverage?.pieces[0]?.from ?? first),
    Math.max(last, coverage?.pieces.at(-1)?.to ?? last),
  ];
}

function extent(layout: LineLayout): number {
  const [low, high] = ends(layout);
  return high - low;
}

/** Whether drawing to scale is possible and differs from even spacing. */
export function isUneven(layout: LineLayout): boolean {
  const { position } = layout;
  const step = extent(layout) / (position.length - 1);
  return position.some((at, stop) => stop > 0 && Math.abs(at - position[stop - 1] - step) > step / 1000);
}

export function spacingOf(layout: LineLayout, wantsScale: boolean): Spacing {
  const { position } = layout;
  const toScale = wantsScale || layout.coverage !== undefined || (!isUneven(layout) && extent(layout) > 0);
  const even = position.map((_, stop) => (position.length > 1 ? stop / (position.length - 1) : 0.5));
  const scale =
    toScale || position.length < 2 ? scaleLinear(ends(layout), [0, 1]) : scaleLinear(position, even);
  const place = toScale ? position.map((at) => scale(at)) : even;
  let finest = layout.coverage ? Math.min(1 / 40, 10 / (layout.coverage.spots?.indices.length ?? 1)) : 1;
  for (let stop = 1; stop < place.length; stop++) {
    if (place[stop] > place[stop - 1]) finest = Math.min(finest, place[stop] - place[stop - 1]);
  }
  return { toScale, place, finest, placeOf: scale, positionAt: scale.invert };
}

/** Whether, to scale and at this width, every stop has room for its disc. */
export function fitsToScale(layout: LineLayout, width: number): boolean {
  const { position } = layout;
  const least = (16 * extent(layout)) / width;
  return position.every((at, stop) => stop === 0 || at - position[stop - 1] >= least);
}
