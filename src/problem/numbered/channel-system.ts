import { countBelow } from "./ranking.ts";
import type { SetSystem } from "./set-system.ts";
import { membersOf, SetCollector } from "./set-system.ts";

/**
 * A problem with rules about channels, in the form that engines and formulas read. Its sets are first the demands,
 * in their own order, and then the groups of points that are kept apart.
 */
export interface ChannelSystem extends Omit<SetSystem, "fixed"> {
  /** How many of the sets are demands. */
  readonly demands: number;
  /** By how much the channels differ in set `demands + g`. */
  readonly gaps: readonly number[];
  /** In order. Colour c is `channels[c - 1]`, and 0 is none. */
  readonly channels: readonly number[];
  /** Point p may take the colours `lists[listOf[p]]`, which are in order. */
  readonly lists: readonly (readonly number[])[];
  readonly listOf: Int32Array;
  /** The colours of the problem's fixed points. They count as used, wherever those points are. */
  readonly fixedColours: readonly number[];
}

export function listAt({ lists, listOf }: ChannelSystem, point: number): readonly number[] {
  return lists[listOf[point]];
}

/** Whether a number is among some that are in order. */
export function isAmong(sorted: ArrayLike<number>, number: number): boolean {
  return sorted[countBelow(sorted, number)] === number;
}

/** Whether two colours that are above 0 break a gap. */
export function areTooClose({ channels }: ChannelSystem, one: number, other: number, gap: number): boolean {
  return Math.abs(channels[one - 1] - channels[other - 1]) < gap;
}

/** Channels that lie at least this far apart have no bearing on each other. */
export function widestGap({ gaps }: ChannelSystem): number {
  return gaps.reduce((widest, gap) => Math.max(widest, gap), 1);
}

/** The colours from 1 to `count`. */
export function coloursUpTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

/** The system of some of the sets, on `points`. `numberOf` gives a point's place among those. */
export function systemOn(
  system: ChannelSystem,
  sets: readonly number[],
  points: readonly number[],
  numberOf: (point: number) => number,
): ChannelSystem {
  const { k, demands, gaps, channels, lists, listOf, fixedColours } = system;
  const inOrder = sets.toSorted((a, b) => a - b);
  const size = sets.reduce((sum, set) => sum + membersOf(system, set).length, 0);
  const collector = new SetCollector(sets.length, size);
  for (const set of inOrder) collector.addSet(membersOf(system, set), numberOf);
  const groups = inOrder.filter((set) => set >= demands);
  return {
    points: points.length,
    k,
    ...collector.asCollected,
    demands: sets.length - groups.length,
    gaps: groups.map((set) => gaps[set - demands]),
    channels,
    lists,
    listOf: Int32Array.from(points, (point) => listOf[point]),
    fixedColours,
  };
}
