// The picture from top to bottom: the bottleneck's label, the masts' names, a lane for each colour, the
// axis, the strip of clean channels, and the rows of bars.

import { keyTo } from "../grades.ts";
import { MOST_BEYOND_K } from "../judged-spots.ts";
import { type Key, keyHeight, LETTER } from "../marks.ts";
import { clamp } from "../numeric.ts";
import type { Size } from "../painter.ts";
import { LIGHT, type Theme } from "../theme.ts";
import type { LineCoverage } from "./line-coverage.ts";
import type { LineLayout } from "./line-layout.ts";

export const NAME_SLANT = 40;
/** The left margin, which holds the lanes' numbers. */
export const GUTTER = 34;

const LABEL_HEIGHT = 26;
const MOST_LANES = 40;
const USUAL_ROWS_HEIGHT = 190;
const GREATEST_ROWS_HEIGHT = 300;
const LEAST_PITCH = 4;

export interface Dimensions extends Size {
  /** Where the ends of the axis lie when the whole line is in view. */
  readonly left: number;
  readonly right: number;
  readonly namesBottom: number;
  /** The most letters of a name that fit. */
  readonly nameLength: number;
  readonly lanes: number;
  readonly laneHeight: number;
  readonly axis: number;
  /** The foot of the lanes. Masts that are off air have their reaches between it and the axis. */
  readonly lanesBottom: number;
  readonly strip: { readonly top: number; readonly bottom: number; readonly most: number };
  readonly rowsTop: number;
  readonly rowPitch: number;
  readonly rowsShown: number;
}

export function lineKey({ states, k, unit }: LineCoverage, theme: Theme): Key {
  return [
    [undefined, `Clean channels at each ${unit ? `spot, by ${unit}` : "spot"}:`],
    ...keyTo(states, k, theme),
  ];
}

export function dimensionsOf(
  { line, colours, rows, point, rank, coverage }: LineLayout,
  width: number,
): Dimensions {
  const masts = line.masts ? Array.from(point, (at) => line.masts?.[at - 1] ?? {}) : [];
  const slant = (NAME_SLANT * Math.PI) / 180;
  const longest = masts.reduce((most, { name = "" }) => Math.max(most, name.length), 0);
  const nameLength = Math.min(longest, width < 600 ? 16 : 30);
  const namesBottom = LABEL_HEIGHT + Math.ceil(nameLength * LETTER * Math.sin(slant)) + (longest > 0 ? 8 : 0);
  const overhang = Math.min(nameLength, masts.at(-1)?.name?.length ?? 0) * LETTER * Math.cos(slant) + 10;
  const spare = coverage ? 0 : Math.max(0, (width - GUTTER - 150 * Math.max(1, point.length)) / 2);
  const lanes = clamp(colours.length, 1, MOST_LANES);
  const laneHeight = clamp(Math.floor(170 / lanes), 6, 28);
  const lanesBottom = namesBottom + lanes * laneHeight + 12;
  const axis = lanesBottom + (coverage && rank.includes(0) ? 22 : 10);
  const most = coverage ? Math.max(coverage.k, Math.min(coverage.mostClean, coverage.k + MOST_BEYOND_K)) : 0;
  const strip = { top: axis + 32, bottom: axis + 32 + Math.min(56, 14 * most), most };
  const rowPitch = clamp(Math.floor(USUAL_ROWS_HEIGHT / rows.count), LEAST_PITCH, 16);
  const rowsShown = Math.min(rows.count, Math.floor(GREATEST_ROWS_HEIGHT / rowPitch));
  const rowsTop = strip.bottom + (coverage ? keyHeight(lineKey(coverage, LIGHT), width - GUTTER) + 12 : 0);
  return {
    width,
    height: rowsTop + rowsShown * rowPitch + (coverage && rowsShown === 0 ? -6 : 10),
    left: GUTTER + (coverage ? 10 : 24) + spare,
    right: width - Math.max(24 + spare, Math.min(overhang, width / (coverage ? 14 : 6))),
    namesBottom,
    nameLength,
    lanes,
    laneHeight,
    axis,
    lanesBottom,
    strip,
    rowsTop,
    rowPitch,
    rowsShown,
  };
}
