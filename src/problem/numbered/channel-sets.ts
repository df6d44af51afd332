// Builds the sets of a channel system: first its demands, and then its groups.

import type { ChannelSystem } from "./channel-system.ts";

export type ChannelSets = Pick<
  ChannelSystem,
  "start" | "members" | "demands" | "needs" | "rivals" | "adjacent" | "gaps"
>;

export class ChannelSetCollector {
  readonly members: Int32Array;
  readonly rivals: Int32Array | undefined;
  readonly adjacent: Int32Array | undefined;
  /** Where the next member goes. */
  end = 0;
  private readonly start: Int32Array;
  private readonly needs: Int32Array;
  private readonly gaps: number[] = [];
  private demands = 0;
  /** While a demand is copied: by its place, how many of the members before that are kept. */
  private readonly keptBefore: number[] = [];

  /** Makes room for this many sets, and members of all sets together. */
  constructor(
    sets: number,
    members: number,
    has: { readonly rivals?: unknown; readonly adjacent?: unknown },
  ) {
    this.start = new Int32Array(sets + 1);
    this.needs = new Int32Array(sets);
    this.members = new Int32Array(members);
    this.rivals = has.rivals ? new Int32Array(members) : undefined;
    this.adjacent = has.adjacent ? new Int32Array(members) : undefined;
  }

  get sets(): ChannelSets {
    const { demands, gaps, end } = this;
    return {
      start: this.start.subarray(0, demands + gaps.length + 1),
      members: this.members.subarray(0, end),
      demands,
      needs: this.needs.subarray(0, demands),
      rivals: this.rivals,
      adjacent: this.adjacent,
      gaps,
    };
  }

  /** Ends the demand whose members have been written up to `end`. */
  closeDemand(need: number): void {
    this.needs[this.demands] = need;
    this.start[++this.demands] = this.end;
  }

  /** One with fewer than two points is left out. */
  addGroup(points: ArrayLike<number>, gap: number): void {
    if (points.length < 2) return;
    this.members.set(points, this.end);
    this.end += points.length;
    this.start[this.demands + this.gaps.push(gap)] = this.end;
  }

  /**
   * Copies a set of a system. With `placeOf`, point p becomes `placeOf[p] - 1`, and is left out if that is −1. A plain set
   * then asks nothing. A spot counts a server that is left out as clean, and so asks no more than it did.
   */
  copy(from: ChannelSets, set: number, placeOf?: Int32Array): void {
    const { members, rivals, adjacent, keptBefore, end } = this;
    const [first, size] = [from.start[set], from.start[set + 1] - from.start[set]];
    let [kept, need] = [0, from.needs[set] ?? 0];
    for (let place = 0; place < size; place++) {
      const point = placeOf ? placeOf[from.members[first + place]] - 1 : from.members[first + place];
      keptBefore[place] = kept;
      if (point >= 0) members[end + kept++] = point;
      else need -= from.rivals ? +(from.rivals[first + place] > 0) : need;
    }
    keptBefore[size] = kept;
    if (set >= from.demands) this.addGroup(members.subarray(end, end + kept), from.gaps[set - from.demands]);
    if (need <= 0) return;
    for (let place = 0; rivals && from.rivals && place < size; place++) {
      if (keptBefore[place] === keptBefore[place + 1]) continue;
      rivals[end + keptBefore[place]] = keptBefore[from.rivals[first + place]];
      if (adjacent && from.adjacent)
        adjacent[end + keptBefore[place]] = keptBefore[from.adjacent[first + place]];
    }
    this.end += kept;
    this.closeDemand(need);
  }
}

/**
 * What a system asks of some of its points, which are in order. `sets` has, in order, at least those that ask
 * anything. `placeOf` has one more than each point's place among them, and 0 for the others.
 */
export function systemOn(
  system: ChannelSystem,
  sets: ArrayLike<number>,
  points: readonly number[],
  placeOf: Int32Array,
): ChannelSystem {
  let size = 0;
  for (let index = 0; index < sets.length; index++)
    size += system.start[sets[index] + 1] - system.start[sets[index]];
  const collector = new ChannelSetCollector(sets.length, size, system);
  for (let index = 0; index < sets.length; index++) collector.copy(system, sets[index], placeOf);
  const { k, channels, lists, listOf, fixedColours } = system;
  const own = Int32Array.from(points, (point) => listOf[point]);
  return { points: points.length, k, ...collector.sets, channels, lists, listOf: own, fixedColours };
}
