// The beam's states. For k = 1 one colour serves each interval, and its points need no fixed place until they
// are done with. So a colour is four numbers: its previous point, the earliest and the latest place for its
// current point, and the last right end that it has served.

import { Reaches } from "../../../intervals/co-occurrence-graph.ts";
import type { Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";

/** A hypergraph's intervals in the order in which they are served: by right end, and then the shortest first. */
export type Queue = Omit<Hypergraph, "k">;

export function queueOf({ points, left, right, ending }: Hypergraph): Queue {
  const turned = new Int32Array(left.length);
  for (let interval = 0; interval < left.length; interval++) {
    turned[interval] = left[ending[right[interval]] + ending[right[interval] + 1] - 1 - interval];
  }
  return { points, left: turned, right, ending };
}

export const PREVIOUS = 0;
export const EARLIEST = 1;
export const LATEST = 2;
export const SERVED = 3;
/** Numbers for each colour. A move is a colour's offset in the state, plus `OPENS` if it takes a new point. */
export const MOVE_FIELDS = 4;
export const OPENS = 1;

/** Where the point that serves from..to could be at the earliest after a move, or −1 if the move is not allowed. */
export function placeAfter(
  states: Int32Array,
  state: number,
  move: number,
  from: number,
  to: number,
): number {
  const at = state + (move & ~OPENS);
  if (move & OPENS) {
    const isFree = states[at + EARLIEST] < from && states[at + SERVED] < to;
    return isFree ? Math.max(from, states[at + SERVED] + 1) : -1;
  }
  const isUnique = states[at + PREVIOUS] < from && from <= states[at + LATEST];
  return isUnique ? Math.max(from, states[at + EARLIEST]) : -1;
}

/** Makes an allowed move. A point that is done with goes to its earliest place, where it is least in the way. */
export function serve(states: Int32Array, state: number, move: number, from: number, to: number): void {
  const at = state + (move & ~OPENS);
  const place = placeAfter(states, state, move, from, to);
  if (move & OPENS) {
    states[at + PREVIOUS] = states[at + EARLIEST];
    states[at + LATEST] = to;
  }
  states[at + EARLIEST] = place;
  states[at + SERVED] = to;
}

/**
 * The colouring that a move for each interval stands for. Two colours may land on one point. But the colours split
 * the intervals into exactly hittable parts, so by Theorem 5.1 the co-occurrence graph needs no more of them.
 */
export function colouringBy({ points, left, right }: Queue, count: number, moves: Uint8Array): Colours {
  const state = new Int32Array(MOVE_FIELDS * count).fill(-1);
  const places = new Int32Array(moves.length);
  for (let interval = 0; interval < moves.length; interval++) {
    serve(state, 0, moves[interval], left[interval], right[interval]);
    places[interval] = state[(moves[interval] & ~OPENS) + EARLIEST];
  }
  // Backwards, the first interval that a point serves knows where it ended up.
  const reaches = new Reaches(points);
  state.fill(-1);
  for (let interval = moves.length - 1; interval >= 0; interval--) {
    const colour = moves[interval] & ~OPENS;
    if (state[colour] < 0) state[colour] = places[interval];
    reaches.represent(state[colour], left[interval], right[interval]);
    if (moves[interval] & OPENS) state[colour] = -1;
  }
  return reaches.colour();
}
