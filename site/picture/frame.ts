// The picture from top to bottom: the bottleneck's label, the masts' names, a lane for each colour, the
// axis, and the rows of intervals.

import type { Track } from "./track.ts";

export const NAME_SLANT = 40;
/** The usual width of a letter in a name or on the axis. */
export const LETTER = 6;
/** The left margin, which holds the lanes' numbers. */
export const GUTTER = 24;

const LABEL_HEIGHT = 26;
const MOST_LANES = 40;
const USUAL_ROWS_HEIGHT = 190;
const GREATEST_ROWS_HEIGHT = 300;
const LEAST_PITCH = 4;

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** Where the ends of the axis lie when the whole line is in view. */
  readonly left: number;
  readonly right: number;
  readonly namesBottom: number;
  /** The most letters of a name that fit. */
  readonly nameLength: number;
  readonly lanes: number;
  readonly laneHeight: number;
  readonly axis: number;
  readonly rowsTop: number;
  readonly rowPitch: number;
  readonly rowsShown: number;
}

export function clamp(value: number, least: number, greatest: number): number {
  return Math.max(least, Math.min(greatest, value));
}

export function frameOf({ line, colours, rows, point }: Track, width: number): Frame {
  const masts = line.masts ?? [];
  const slant = (NAME_SLANT * Math.PI) / 180;
  const longest = masts.reduce((most, { name = "" }) => Math.max(most, name.length), 0);
  const nameLength = Math.min(longest, width < 600 ? 16 : 30);
  const namesBottom = LABEL_HEIGHT + Math.ceil(nameLength * LETTER * Math.sin(slant)) + (longest > 0 ? 8 : 0);
  const overhang = Math.min(nameLength, masts.at(-1)?.name?.length ?? 0) * LETTER * Math.cos(slant) + 10;
  const spare = Math.max(0, (width - GUTTER - 150 * Math.max(1, point.length)) / 2);
  const lanes = clamp(colours, 1, MOST_LANES);
  const laneHeight = clamp(Math.floor(170 / lanes), 6, 28);
  const axis = namesBottom + lanes * laneHeight + 22;
  const rowPitch = clamp(Math.floor(USUAL_ROWS_HEIGHT / rows.count), LEAST_PITCH, 16);
  const rowsShown = Math.min(rows.count, Math.floor(GREATEST_ROWS_HEIGHT / rowPitch));
  const rowsTop = axis + 32;
  return {
    width,
    height: rowsTop + rowsShown * rowPitch + 10,
    left: GUTTER + 24 + spare,
    right: width - Math.max(24 + spare, Math.min(overhang, width / 6)),
    namesBottom,
    nameLength,
    lanes,
    laneHeight,
    axis,
    rowsTop,
    rowPitch,
    rowsShown,
  };
}
