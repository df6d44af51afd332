import { countBelow } from "../../../src/problem/numbered/ranking.ts";
import { clamp } from "../surface.ts";
import type { Theme } from "../theme.ts";
import { pieceAt } from "./cover.ts";
import type { Focus, Selection } from "./focus.ts";
import { type Frame, GUTTER } from "./frame.ts";
import { firstWhere } from "./rows.ts";
import type { Spacing } from "./spacing.ts";
import { type LineLayout, type StopRun, stretchOf } from "./track.ts";

/** The part of the axis in view, as places from 0 to 1. */
export type View = readonly [from: number, to: number];

export interface SceneParts {
  readonly track: LineLayout;
  readonly spacing: Spacing;
  readonly frame: Frame;
  readonly theme: Theme;
  readonly view: View;
  readonly topRow: number;
  readonly focus?: Focus;
}

/** How far outside the picture a shape may reach: far enough to hide a rounded end. */
const OVERSHOOT = 20;

/** One still of the picture, with the geometry that drawing and pointing share. */
export class Scene {
  readonly track: LineLayout;
  readonly spacing: Spacing;
  readonly frame: Frame;
  readonly theme: Theme;
  readonly topRow: number;
  readonly focus?: Focus;
  /** Pixels for the whole axis. */
  readonly length: number;
  /** The stops in view. */
  readonly visible: StopRun;
  private readonly origin: number;

  constructor({ track, spacing, frame, theme, view, topRow, focus }: SceneParts) {
    this.track = track;
    this.spacing = spacing;
    this.frame = frame;
    this.theme = theme;
    this.topRow = topRow;
    this.focus = focus;
    this.origin = view[0];
    this.length = (frame.right - frame.left) / (view[1] - view[0]);
    this.visible = {
      first: countBelow(spacing.place, this.placeAt(GUTTER - OVERSHOOT)),
      last: countBelow(spacing.place, this.placeAt(frame.width + OVERSHOOT)) - 1,
    };
  }

  placeAt(x: number): number {
    return this.origin + (x - this.frame.left) / this.length;
  }

  xAt(place: number): number {
    return this.frame.left + (place - this.origin) * this.length;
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
    const rank = this.track.rank[stop];
    return rank > 0 ? this.laneY(this.laneOf(rank)) : this.frame.axis - (this.track.cover ? 12 : 0);
  }

  paintOf(stop: number): string {
    const { paints, colours, rank } = this.track;
    return paints(colours[rank[stop] - 1]);
  }

  /** The usual pixels for a stop in view. */
  get room(): number {
    const count = this.visible.last - this.visible.first + 1;
    return Math.min(this.frame.width, this.length) / Math.max(1, count - 1);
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
    return Math.min(this.frame.width + OVERSHOOT, this.x(stop) + this.overhang(stop, stop + 1));
  }

  private overhang(stop: number, neighbour: number): number {
    const isEnd = neighbour < 0 || neighbour === this.spacing.place.length;
    const gap = isEnd ? this.room : Math.abs(this.x(neighbour) - this.x(stop));
    return clamp(gap / 2 - 1.25, 0, 15);
  }

  laneOf(rank: number): number {
    return Math.floor(((rank - 1) * this.frame.lanes) / this.track.colours.length);
  }

  laneY(lane: number): number {
    return this.frame.lanesBottom - (lane + 0.5) * this.frame.laneHeight;
  }

  /** The middle of a row. */
  rowY(row: number): number {
    return this.frame.rowsTop + (row - this.topRow + 0.5) * this.frame.rowPitch;
  }

  /** The height in the strip of this many clean channels. */
  cleanY(clean: number): number {
    const { top, bottom, most } = this.frame.strip;
    return bottom - ((bottom - top) * Math.min(clean, most)) / most;
  }

  /** The places from which to which the focus reaches. */
  get focusView(): View | undefined {
    const { focus, spacing, track } = this;
    if (!focus) return undefined;
    const piece = focus.kind === "piece" ? track.cover?.pieces[focus.index] : undefined;
    if (piece) return [spacing.placeOf(piece.from), spacing.placeOf(piece.to)];
    const { first, last } =
      focus.kind === "bar" ? stretchOf(track, focus.index) : { first: focus.index, last: focus.index };
    return [spacing.place[first], spacing.place[last]];
  }

  /** The interval of a row that lies nearest to `x`, and how far away. */
  nearestInRow(row: number, x: number): { interval: number; distance: number } {
    const { rows, first, last } = this.track;
    const [low, high] = [rows.start[row], rows.start[row + 1]];
    const after = firstWhere(low, high - 1, (slot) => this.x(last[rows.members[slot]]) >= x);
    const [before, beyond] = [Math.max(low, after - 1), after].map((slot) => {
      const interval = rows.members[slot];
      return { interval, distance: Math.max(0, this.x(first[interval]) - x, x - this.x(last[interval])) };
    });
    return before.distance < beyond.distance ? before : beyond;
  }

  /** What lies under a pointer. */
  choiceAt(x: number, y: number): Selection | undefined {
    const { frame, spacing, track } = this;
    const reach = 16;
    if (x < GUTTER || spacing.place.length === 0) return undefined;
    const isOnBars = y >= frame.rowsTop - 6 && frame.rowsShown > 0;
    if (!isOnBars) {
      const after = Math.min(countBelow(spacing.place, this.placeAt(x)), spacing.place.length - 1);
      const index = after > 0 && x - this.x(after - 1) < this.x(after) - x ? after - 1 : after;
      const away = Math.abs(this.x(index) - x);
      if (!track.cover?.pieces.length) return away <= reach ? { kind: "stop", index } : undefined;
      if (Math.hypot(away, this.y(index) - y) <= 10) return { kind: "stop", index };
      return { kind: "piece", index: pieceAt(track.cover, this.positionAt(x)) };
    }
    const row = this.topRow + clamp(Math.floor((y - frame.rowsTop) / frame.rowPitch), 0, frame.rowsShown - 1);
    const { interval, distance } = this.nearestInRow(row, x);
    return distance <= reach ? { kind: "bar", index: interval } : undefined;
  }
}
