import { countBelow } from "../../../src/problem/numbered/ranking.ts";
import { clamp, firstWhere } from "../numeric.ts";
import { type Dimensions, dimensionsOf, GUTTER } from "./dimensions.ts";
import type { Focus, Selection } from "./focus.ts";
import { pieceAt } from "./line-coverage.ts";
import type { LineLayout, StopRun } from "./line-layout.ts";
import type { Spacing } from "./spacing.ts";

/** The part of the axis in view, as places from 0 to 1. */
export type View = readonly [from: number, to: number];

/** How far outside the picture a shape may reach: far enough to hide a rounded end. */
export const OVERSHOOT = 20;
const POINTER_TOLERANCE = 16;
/** The least room for each stop when the picture opens on a run of them. */
const COMFORTABLE_GAP = 34;

/** A line as it is in view, with the geometry that drawing and pointing share. */
export class LineScene {
  readonly layout: LineLayout;
  readonly spacing: Spacing;
  readonly width: number;
  readonly dimensions: Dimensions;
  topRow = 0;
  focus: Focus | undefined;
  /** Pixels for the whole axis. */
  length = 0;
  /** The stops in view. */
  visible: StopRun = { first: 0, last: -1 };
  private origin = 0;

  constructor(layout: LineLayout, spacing: Spacing, width: number) {
    this.layout = layout;
    this.spacing = spacing;
    this.width = width;
    this.dimensions = dimensionsOf(layout, width);
  }

  atWidth(width: number): LineScene {
    const { layout, spacing, topRow, focus } = this;
    return Object.assign(new LineScene(layout, spacing, width), { topRow, focus });
  }

  moveTo([from, to]: View): void {
    const { left, right, width } = this.dimensions;
    this.origin = from;
    this.length = (right - left) / (to - from);
    this.visible = {
      first: countBelow(this.spacing.place, this.placeAt(GUTTER - OVERSHOOT)),
      last: countBelow(this.spacing.place, this.placeAt(width + OVERSHOOT)) - 1,
    };
  }

  /** A view of a run of stops with some of its surroundings. */
  viewAround({ first, last }: StopRun): View {
    const { spacing, dimensions } = this;
    const fitting = (dimensions.right - dimensions.left) / (2 * COMFORTABLE_GAP);
    const around = Math.max(1, Math.round((last - first) / 8), Math.floor((fitting - (last - first)) / 2));
    return [spacing.place[first - around] ?? 0, spacing.place[last + around] ?? 1];
  }

  /** A view of a stretch with as much again on each side, and with the nearest masts. */
  viewAlong(from: number, to: number): View {
    const { place, placeOf } = this.spacing;
    const [start, end] = [placeOf(from), placeOf(to)];
    const [before, after] = [countBelow(place, start) - 1, countBelow(place, end)];
    const around = Math.max(end - start, start - (place[before] ?? start), (place[after] ?? end) - end);
    return [start - 1.5 * around, end + 1.5 * around];
  }

  placeAt(x: number): number {
    return this.origin + (x - this.dimensions.left) / this.length;
  }

  xAt(place: number): number {
    return this.dimensions.left + (place - this.origin) * this.length;
  }

  x(stop: number): number {
    return this.xAt(this.spacing.place[stop]);
  }

  xOf(position: number): number {
    return this.xAt(this.spacing.placeOf(position));
  }

  positionAt(x: number): number {
    return this.spacing.positionAt(this.placeAt(x));
  }

  /** The height of a stop: its colour's lane, or with no colour the foot of the lanes. */
  y(stop: number): number {
    const rank = this.layout.rank[stop];
    return rank > 0 ? this.laneY(this.laneOf(rank)) : this.dimensions.axis - (this.layout.coverage ? 12 : 0);
  }

  paintOf(stop: number): string {
    const { paints, colours, rank } = this.layout;
    return paints(colours[rank[stop] - 1]);
  }

  /** The usual pixels for a stop in view. */
  get room(): number {
    const count = this.visible.last - this.visible.first + 1;
    return Math.min(this.width, this.length) / Math.max(1, count - 1);
  }

  /** Whether the stops in view are too many to draw one by one. */
  get isCrowded(): boolean {
    return this.room < 3;
  }

  /** Where a bar that begins at this stop begins: a little before it, but clear of the stop before. */
  start(stop: number): number {
    return Math.max(-OVERSHOOT, this.x(stop) - this.overhang(stop, stop - 1));
  }

  end(stop: number): number {
    return Math.min(this.width + OVERSHOOT, this.x(stop) + this.overhang(stop, stop + 1));
  }

  private overhang(stop: number, neighbour: number): number {
    const isEnd = neighbour < 0 || neighbour === this.spacing.place.length;
    const gap = isEnd ? this.room : Math.abs(this.x(neighbour) - this.x(stop));
    return clamp(gap / 2 - 1.25, 0, 15);
  }

  laneOf(rank: number): number {
    return Math.floor(((rank - 1) * this.dimensions.lanes) / this.layout.colours.length);
  }

  laneY(lane: number): number {
    return this.dimensions.lanesBottom - (lane + 0.5) * this.dimensions.laneHeight;
  }

  /** The middle of a row. */
  rowY(row: number): number {
    return this.dimensions.rowsTop + (row - this.topRow + 0.5) * this.dimensions.rowPitch;
  }

  /** The height in the strip of this many clean channels. */
  cleanY(clean: number): number {
    const { top, bottom, most } = this.dimensions.strip;
    return bottom - ((bottom - top) * Math.min(clean, most)) / most;
  }

  /** The places from which to which the focus reaches. */
  get focusView(): View | undefined {
    const { focus, spacing, layout } = this;
    if (!focus) return undefined;
    const piece = focus.kind === "piece" ? layout.coverage?.pieces[focus.index] : undefined;
    if (piece) return [spacing.placeOf(piece.from), spacing.placeOf(piece.to)];
    return [spacing.place[focus.first], spacing.place[focus.last]];
  }

  /** The bar of a row that lies nearest to `x`, and how far away. */
  nearestInRow(row: number, x: number): { bar: number; distance: number } {
    const { rows, first, last } = this.layout;
    const [low, high] = [rows.start[row], rows.start[row + 1]];
    const after = firstWhere(low, high - 1, (slot) => this.x(last[rows.members[slot]]) >= x);
    const [before, beyond] = [Math.max(low, after - 1), after].map((slot) => {
      const bar = rows.members[slot];
      return { bar, distance: Math.max(0, this.x(first[bar]) - x, x - this.x(last[bar])) };
    });
    return before.distance < beyond.distance ? before : beyond;
  }

  /** What lies under a pointer. */
  selectionAt(x: number, y: number): Selection | undefined {
    const { dimensions, spacing, layout } = this;
    if (x < GUTTER || spacing.place.length === 0) return undefined;
    const isOnBars = y >= dimensions.rowsTop - 6 && dimensions.rowsShown > 0;
    if (!isOnBars) {
      const after = Math.min(countBelow(spacing.place, this.placeAt(x)), spacing.place.length - 1);
      const index = after > 0 && x - this.x(after - 1) < this.x(after) - x ? after - 1 : after;
      const away = Math.abs(this.x(index) - x);
      if (!layout.coverage?.pieces.length)
        return away <= POINTER_TOLERANCE ? { kind: "stop", index } : undefined;
      if (Math.hypot(away, this.y(index) - y) <= 10) return { kind: "stop", index };
      return { kind: "piece", index: pieceAt(layout.coverage, this.positionAt(x), "failing") };
    }
    const row =
      this.topRow +
      clamp(Math.floor((y - dimensions.rowsTop) / dimensions.rowPitch), 0, dimensions.rowsShown - 1);
    const { bar, distance } = this.nearestInRow(row, x);
    return distance <= POINTER_TOLERANCE ? { kind: "bar", index: bar } : undefined;
  }
}
