// Where the masts of one line are heard, and what the plan gives at each spot.

import { type Coverage, pointOf, type Track } from "../../../src/problem/geography/coverage.ts";
import type { Geography } from "../../../src/problem/geography/geography.ts";
import type { Hearing, ServedPiece } from "../../../src/proof/hearing.ts";
import type { Grade } from "../grades.ts";
import type { JudgedSpots } from "../judged-spots.ts";
import { firstWhere } from "../numeric.ts";
import type { StopOf } from "./bars.ts";
import type { DrawableLine } from "./drawable-lines.ts";

export type Piece = Omit<ServedPiece, "state"> & { readonly state: Grade };

export interface LineCoverage extends Pick<Coverage, "unit" | "sampled"> {
  readonly k: number;
  readonly reaches: readonly { readonly stop: number; readonly from: number; readonly to: number }[];
  /** In order along the line. */
  readonly pieces: readonly Piece[];
  /** For an instance of spots: the one that each piece stands for. */
  readonly spots?: { readonly judged: JudgedSpots; readonly indices: readonly number[] };
  readonly states: ReadonlySet<Grade>;
  readonly mostClean: number;
}

/** The masts of a line in order along it, each with its place. One that has none stands amid its reach. */
export function mastsAlong(geography: Geography, track: Track): [point: number, position: number][] {
  const places = new Map<number, [least: number, greatest: number]>();
  for (const entry of track.from.keys()) {
    const point = pointOf(track, entry);
    const at = geography.positionOn(track, entry);
    const [least, greatest] = places.get(point) ?? [Infinity, -Infinity];
    if (Number.isNaN(at))
      places.set(point, [Math.min(least, track.from[entry]), Math.max(greatest, track.to[entry])]);
    else if (!places.has(point)) places.set(point, [at, at]);
  }
  return Array.from(places, ([point, [least, greatest]]): [number, number] => [
    point,
    (least + greatest) / 2,
  ]).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
}

/** With spots, each is a piece. */
export function piecesOf(
  { receivers }: Geography,
  { track, spots }: Pick<DrawableLine, "track" | "spots">,
  k: number,
  hearing: Hearing,
  judged?: JudgedSpots,
): Piece[] {
  if (spots && judged) {
    return spots.indices.map((spot, order) => ({
      from: spots.from[order],
      to: spots.to[order],
      clean: judged.clean[spot],
      state: judged.gradeOf(spot),
    }));
  }
  return track ? hearing.along(track, k).filter(({ state }) => receivers !== "spots" || state !== "gap") : [];
}

export function lineCoverageOf(
  geography: Geography,
  { track, spots }: DrawableLine & { readonly track: Track },
  k: number,
  hearing: Hearing,
  stopOf: StopOf,
  judged?: JudgedSpots,
): LineCoverage {
  const { unit } = geography;
  const sampled = geography.receivers === "spots";
  const pieces = piecesOf(geography, { track, spots }, k, hearing, judged);
  return {
    unit,
    sampled,
    k,
    reaches: track.from.map((from, entry) => ({
      stop: stopOf(pointOf(track, entry)),
      from,
      to: track.to[entry],
    })),
    pieces,
    spots: spots && judged && { judged, indices: spots.indices },
    states: new Set(pieces.map(({ state }) => state)),
    mostClean: pieces.reduce((most, { clean }) => Math.max(most, clean), 0),
  };
}

/** The piece that holds a position, or else the nearest. Where several meet, it is one in the `wanted` state. */
export function pieceAt({ pieces }: LineCoverage, position: number, wanted?: Grade): number {
  const after = firstWhere(0, pieces.length - 1, (piece) => pieces[piece].to >= position);
  for (let piece = after; wanted && pieces[piece]?.from <= position; piece++)
    if (pieces[piece].state === wanted) return piece;
  return after > 0 && position - pieces[after - 1].to < pieces[after].from - position ? after - 1 : after;
}

/** The stops that are heard on a piece, in order. */
export function stopsHeard({ reaches, pieces }: LineCoverage, piece: number): number[] {
  const { from, to } = pieces[piece];
  const heard = reaches.filter((reach) => reach.from <= from && to <= reach.to);
  return [...new Set(heard.map(({ stop }) => stop))].sort((a, b) => a - b);
}
