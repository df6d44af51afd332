import type { Incidence, Tallies } from "../../local/tallies.ts";
import type { Random } from "../../random.ts";
import { cachePrice, type Linked } from "./linked.ts";

/** A system of sets as local search reads it. */
export class SetIncidence implements Incidence {
  readonly k: number;
  readonly members: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly stepsPerVisit: number;
  visits = 0;
  private readonly system: Linked;

  constructor(system: Linked) {
    this.system = system;
    this.k = system.k;
    this.members = system.members;
    this.start = system.start;
    this.end = system.start.subarray(1);
    this.stepsPerVisit = 3.5 * cachePrice(system);
  }

  get longestList(): number {
    const { first, points } = this.system;
    let most = 0;
    for (let point = 0; point < points; point++) most = Math.max(most, first[point + 1] - first[point]);
    return most;
  }

  count({ colours, counts, stride, spare }: Tallies): void {
    const { start, members } = this;
    for (let set = 0; set < spare.length; set++) {
      const row = set * stride;
      let unique = 0;
      for (let at = start[set], stop = start[set + 1]; at < stop; at++) {
        const earlier = counts[row + colours[members[at]]]++;
        // The first occurrence adds a unique colour and the second takes it away; no branch to mispredict.
        unique += ((earlier - 1) >>> 31) - (((earlier ^ 1) - 1) >>> 31);
      }
      // Points with no colour were counted like the others, and are taken out again.
      spare[set] = unique - +(counts[row] === 1);
      counts[row] = 0;
    }
    this.visits += members.length;
  }

  list(point: number, other: number, sets: Int32Array): number {
    const { first, through } = this.system;
    const stop = first[other + 1];
    let theirs = other < 0 ? stop : first[other];
    let listed = 0;
    for (let link = first[point]; link < first[point + 1]; link++) {
      const set = through[link];
      while (theirs < stop && through[theirs] < set) theirs++;
      if (theirs === stop || through[theirs] > set) sets[listed++] = set;
    }
    this.visits += other < 0 ? listed >> 2 : 2 * (first[point + 1] - first[point]);
    return listed;
  }

  drawPair(set: number, random: Random, pair: Int32Array): void {
    const { start, members, first, through } = this.system;
    const point = members[random.between(start[set], start[set + 1])];
    const shared = through[random.between(first[point], first[point + 1])];
    pair[0] = point;
    pair[1] = members[random.between(start[shared], start[shared + 1])];
  }
}
