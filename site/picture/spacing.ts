import type { Track } from "./track.ts";

/** Where the stops stand between the two ends of the axis. */
export interface Spacing {
  readonly toScale: boolean;
  /** From 0 to 1 for each stop, never falling. */
  readonly place: Float64Array;
  /** The least distance between two stops that do not coincide. */
  readonly finest: number;
}

function extent({ position }: Track): number {
  return position.length > 1 ? position[position.length - 1] - position[0] : 0;
}

/** Whether drawing to scale is possible and differs from even spacing. */
export function isUneven(track: Track): boolean {
  const { position } = track;
  const step = extent(track) / (position.length - 1);
  return position.some((at, stop) => stop > 0 && Math.abs(at - position[stop - 1] - step) > step / 1000);
}

export function spacingOf(track: Track, toScale: boolean): Spacing {
  const { position } = track;
  const length = toScale ? extent(track) : position.length - 1;
  const place = position.map((at, stop) => (length > 0 ? (toScale ? at - position[0] : stop) / length : 0.5));
  let finest = 1;
  for (let stop = 1; stop < place.length; stop++) {
    if (place[stop] > place[stop - 1]) finest = Math.min(finest, place[stop] - place[stop - 1]);
  }
  return { toScale, place, finest };
}

/** Whether, to scale and at this width, every stop has room for its disc. */
export function fitsToScale(track: Track, width: number): boolean {
  const { position } = track;
  const least = (16 * extent(track)) / width;
  return position.every((at, stop) => stop === 0 || at - position[stop - 1] >= least);
}
