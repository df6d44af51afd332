// How well a plan serves each piece of a line or a route.

import type { Track } from "../../src/problem/coverage.ts";
import { walk } from "../../src/problem/walk.ts";
import { counted } from "../words.ts";
import type { Key } from "./marks.ts";
import type { Theme } from "./theme.ts";

/** From best to worst. `short` hears fewer than k masts, which no plan can mend. Each names its paint. */
export const STATES = ["served", "short", "gap", "failing"] as const;

export type State = (typeof STATES)[number];

export interface Piece {
  readonly from: number;
  readonly to: number;
  /** How many channels just one mast uses here. */
  readonly clean: number;
  readonly state: State;
}

function stateOf(heard: number, clean: number, k: number): State {
  if (heard === 0) return "gap";
  if (clean < Math.min(k, heard)) return "failing";
  return heard < k ? "short" : "served";
}

export function piecesOf(track: Track, colourOf: (point: number) => number, k: number): Piece[] {
  const pieces: Piece[] = [];
  const users = new Map<number, number>();
  let clean = 0;
  const tally = (point: number, change: number): void => {
    const colour = colourOf(point);
    if (colour === 0) return;
    const before = users.get(colour) ?? 0;
    users.set(colour, before + change);
    clean += Number(before + change === 1) - Number(before === 1);
  };
  walk(track, {
    enter: (point) => tally(point, 1),
    leave: (point) => tally(point, -1),
    piece: (from, to, heard) => void pieces.push({ from, to, clean, state: stateOf(heard, clean, k) }),
  });
  return pieces;
}

/** The key to the states that occur. */
export function keyTo(states: ReadonlySet<State>, k: number, theme: Theme): Key {
  const labels: Record<State, string> = {
    served: `${counted(k, "clean channel")} or more`,
    short: `fewer than ${k} masts heard`,
    gap: "no mast heard",
    failing: "the plan fails",
  };
  return STATES.filter((state) => states.has(state)).map((state) => [theme[state], labels[state]]);
}
