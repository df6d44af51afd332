// Where the masts of one line are heard, and what the plan gives at each spot.

import { type Coverage, type Track as Heard, pointOf } from "../../../src/problem/geography/coverage.ts";
import type { Geography, MastLine } from "../../../src/problem/geography/geography.ts";
import type { Hearing, ServedPiece, Service } from "../../../src/proof/hearing.ts";
import { firstWhere } from "./rows.ts";

export interface Cover extends Pick<Coverage, "unit" | "sampled"> {
  readonly k: number;
  readonly reaches: readonly { readonly stop: number; readonly from: number; readonly to: number }[];
  /** In order along the line. */
  readonly pieces: readonly ServedPiece[];
  readonly states: ReadonlySet<Service>;
  readonly mostClean: number;
}

/** The masts of a line in order along it, each with its place. One that has none stands amid its reach. */
export function mastsAlong({ masts = [] }: MastLine, heard: Heard): [point: number, position: number][] {
  const places = new Map<number, [least: number, greatest: number]>();
  for (const entry of heard.from.keys()) {
    const point = pointOf(heard, entry);
    const at = heard.at?.[entry] ?? masts[point - 1].position;
    const [least, greatest] = places.get(point) ?? [Infinity, -Infinity];
    if (at === undefined)
      places.set(point, [Math.min(least, heard.from[entry]), Math.max(greatest, heard.to[entry])]);
    else if (!places.has(point)) places.set(point, [at, at]);
  }
  return Array.from(places, ([point, [least, greatest]]): [number, number] => [
    point,
    (least + greatest) / 2,
  ]).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
}

export function coverOf(
  { unit, receivers }: Geography,
  heard: Heard,
  k: number,
  hearing: Hearing,
  stopOf: (point: number) => number,
): Cover {
  const sampled = receivers === "spots";
  const pieces = hearing.along(heard, k).filter(({ state }) => !sampled || state !== "gap");
  return {
    unit,
    sampled,
    k,
    reaches: heard.from.map((from, entry) => ({
      stop: stopOf(pointOf(heard, entry)),
      from,
      to: heard.to[entry],
    })),
    pieces,
    states: new Set(pieces.map(({ state }) => state)),
    mostClean: pieces.reduce((most, { clean }) => Math.max(most, clean), 0),
  };
}

/** The piece that holds a position, or else the nearest. */
export function pieceAt({ pieces }: Cover, position: number): number {
  const after = firstWhere(0, pieces.length - 1, (piece) => pieces[piece].to >= position);
  return after > 0 && position - pieces[after - 1].to < pieces[after].from - position ? after - 1 : after;
}

/** The stops that are heard on a piece, in order. */
export function stopsHeard({ reaches, pieces }: Cover, piece: number): number[] {
  const { from, to } = pieces[piece];
  const heard = reaches.filter((reach) => reach.from <= from && to <= reach.to);
  return [...new Set(heard.map(({ stop }) => stop))].sort((a, b) => a - b);
}
