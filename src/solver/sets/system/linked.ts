import { runStarts } from "../../../problem/numbered/ranking.ts";
import { type SetSystem, setCount } from "../../../problem/numbered/set-system.ts";

/** A system that also knows the sets through each point. */
export interface Linked extends SetSystem {
  /** Point p lies in the sets `through` from `first[p]` up to, not including, `first[p + 1]`. */
  readonly first: Int32Array;
  readonly through: Int32Array;
}

/** `spare` is space for as many numbers as the system has members, if the caller has some to give. */
export function linked(system: SetSystem, spare?: Int32Array): Linked {
  const { points, k, start, members, fixed } = system;
  const first = runStarts(members, points);
  const slots = first.slice();
  const through = spare?.subarray(0, members.length) ?? new Int32Array(members.length);
  for (let set = 0, at = 0; set < setCount(system); set++)
    for (const stop = start[set + 1]; at < stop; at++) through[slots[members[at]]++] = set;
  return { points, k, start, members, fixed, first, through };
}

export function sizeOf({ start }: SetSystem, set: number): number {
  return start[set + 1] - start[set];
}

/** How many times as much a visit to a set costs as in a system that fits the processor's caches. */
export function cachePrice({ members }: SetSystem): number {
  return 1 + Math.min(2, members.length / 600_000);
}
