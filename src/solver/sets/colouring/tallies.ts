import type { Colours } from "../../../problem/numbered/colours.ts";
import { type SetSystem, setCount } from "../../../problem/numbered/set-system.ts";
import type { Linked } from "../system/incidence.ts";

/** The most counts that tallies may keep, unless the sets themselves take more room. */
const COUNT_LIMIT = 8_000_000;

/** Whether there is room to tally this many colours. */
export function fitsTallies(system: SetSystem, count: number): boolean {
  return setCount(system) * (count + 1) <= Math.max(COUNT_LIMIT, 4 * system.members.length);
}

/** A colouring with, for each set, how often each colour occurs in it. Kept up to date move by move. */
export class SetTallies {
  readonly colours: Colours;
  /** Colour c of set s is at `s * stride + c`. Entry 0 stays 0, so "no colour" is never unique. */
  readonly counts: Uint16Array | Uint32Array;
  readonly stride: number;
  /** Unique colours beyond the demand; negative for a set that fails. */
  readonly spare: Int32Array;
  /** The first `failingCount` entries are the sets that fail, and those that broke last tend to come last. */
  readonly failing: Int32Array;
  failingCount = 0;
  /** Sets visited, as a measure of work. */
  visits: number;
  private readonly system: Linked;
  private readonly placeInFailing: Int32Array;

  constructor(system: Linked, count: number, colours: Colours) {
    const { k, start, members } = system;
    const sets = setCount(system);
    let largest = 0;
    for (let set = 0; set < sets; set++) largest = Math.max(largest, start[set + 1] - start[set]);
    const counts = new (largest < 2 ** 16 ? Uint16Array : Uint32Array)(sets * (count + 1));
    this.system = system;
    this.colours = colours.slice();
    this.counts = counts;
    this.stride = count + 1;
    this.spare = new Int32Array(sets);
    this.failing = new Int32Array(sets);
    this.placeInFailing = new Int32Array(sets);
    this.visits = 1000 + members.length + 3 * sets;
    for (let set = sets - 1; set >= 0; set--) {
      let unique = 0;
      for (let at = start[set]; at < start[set + 1]; at++) {
        const colour = colours[members[at]];
        if (colour === 0) continue;
        const earlier = counts[set * this.stride + colour]++;
        if (earlier < 2) unique += 1 - 2 * earlier;
      }
      this.adjust(set, unique - Math.min(k, start[set + 1] - start[set]));
    }
  }

  recolour(point: number, colour: number): void {
    const { counts, stride } = this;
    const { first, through } = this.system;
    const old = this.colours[point];
    this.colours[point] = colour;
    for (let link = first[point], stop = first[point + 1]; link < stop; link++) {
      const set = through[link];
      let change = 0;
      if (old !== 0) {
        const remaining = --counts[set * stride + old];
        if (remaining < 2) change += 2 * remaining - 1;
      }
      if (colour !== 0) {
        const earlier = counts[set * stride + colour]++;
        if (earlier < 2) change += 1 - 2 * earlier;
      }
      if (change !== 0) this.adjust(set, change);
    }
    this.visits += 4 + 2 * (first[point + 1] - first[point]);
  }

  private adjust(set: number, change: number): void {
    const { failing, placeInFailing } = this;
    const failed = this.spare[set] < 0;
    this.spare[set] += change;
    if (failed === this.spare[set] < 0) return;
    const moved = failed ? failing[--this.failingCount] : set;
    const place = failed ? placeInFailing[set] : this.failingCount++;
    failing[place] = moved;
    placeInFailing[moved] = place;
  }
}
