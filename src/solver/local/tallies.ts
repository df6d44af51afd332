import type { Colours } from "../../problem/numbered/colours.ts";
import { type SetSystem, setCount } from "../../problem/numbered/set-system.ts";
import type { Random } from "../random.ts";
import { Spares } from "./spares.ts";

/** The most counts that tallies may keep, unless the sets themselves take more room. */
const COUNT_LIMIT = 8_000_000;

/** Fewer counts than this are never bytes: the saving is slight, and code that sees one kind of array runs faster. */
const BYTES_FROM = 500_000;

function countsFor(length: number, largest: number): Tallies["counts"] {
  if (largest < 2 ** 8 && length >= BYTES_FROM) return new Uint8Array(length);
  return largest < 2 ** 16 ? new Uint16Array(length) : new Uint32Array(length);
}

/** Whether there is room to tally this many colours. */
export function fitsTallies(system: SetSystem, count: number): boolean {
  return setCount(system) * (count + 1) <= Math.max(COUNT_LIMIT, 4 * system.members.length);
}

/** The sets that a local search works on. */
export interface CountedSets {
  readonly k: number;
  /** Set s holds `members` from `start[s]` up to, not including, `end[s]`. */
  readonly members: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly stepsPerVisit: number;
  /** Sets and points visited, as a measure of work. Local search adds its own visits here. */
  visits: number;
}

/** Which points lie in which sets, as tallies ask for it. Intervals answer without being written out. */
export interface Incidence extends CountedSets {
  /** The room that `list` needs. */
  readonly longestList: number;
  /** Fills the counts of new tallies, and sets each set's `spare` to its number of unique colours. */
  count(tallies: Tallies): void;
  /** Lists the sets that hold `point` but not `other`, which may be −1. Returns how many there are. */
  list(point: number, other: number, sets: Int32Array): number;
  /** Draws a point of a set, and then one that shares many sets with it and tends to lie outside this one. */
  drawPair(set: number, random: Random, pair: Int32Array): void;
}

/** It also keeps, for each set, how often each colour occurs in it. */
export class Tallies extends Spares {
  /** Colour c of set s is at `s * stride + c`. Entry 0 stays 0, so "no colour" is never unique. */
  readonly counts: Uint8Array | Uint16Array | Uint32Array;
  readonly stride: number;
  /** Room for a list of sets. Every move overwrites it. */
  readonly listed: Int32Array;
  private readonly incidence: Incidence;

  constructor(incidence: Incidence, count: number, colours: Colours) {
    super(colours, incidence.end.length);
    const { k, start, end } = incidence;
    const sets = end.length;
    let largest = 0;
    for (let set = 0; set < sets; set++) largest = Math.max(largest, end[set] - start[set]);
    this.incidence = incidence;
    this.stride = count + 1;
    this.counts = countsFor(sets * this.stride, largest);
    this.listed = new Int32Array(incidence.longestList);
    incidence.count(this);
    incidence.visits += 1000 + 3 * sets;
    const { spare } = this;
    for (let set = 0; set < sets; set++) spare[set] -= Math.min(k, end[set] - start[set]);
    this.listFailing();
  }

  /** The unique colours that a set gains if one of its points goes from `old` to another colour. */
  gain(set: number, old: number, colour: number): number {
    const leaving = this.counts[set * this.stride + old];
    const joining = this.counts[set * this.stride + colour];
    return +(leaving === 2) - +(leaving === 1) + +(joining === 0 && colour > 0) - +(joining === 1);
  }

  /** Gives a point a colour. The sets that also hold `other` are left alone, since a swap does not change them. */
  recolour(point: number, colour: number, other = -1): void {
    const { counts, stride, listed } = this;
    const old = this.colours[point];
    const length = colour === old ? 0 : this.incidence.list(point, other, listed);
    this.colours[point] = colour;
    for (let index = 0; index < length; index++) {
      const set = listed[index];
      const gain = this.gain(set, old, colour);
      if (old !== 0) counts[set * stride + old]--;
      if (colour !== 0) counts[set * stride + colour]++;
      if (gain !== 0) this.adjust(set, gain);
    }
    this.incidence.visits += 4 + 2 * length;
  }
}
