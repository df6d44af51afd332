import { countBelow } from "./ranking.ts";
import type { SetSystem } from "./set-system.ts";

/**
 * A problem with rules about channels, in the form that engines and formulas read. Its sets are first the demands,
 * in their own order, and then the groups of points that are kept apart.
 */
export interface ChannelSystem extends Omit<SetSystem, "fixed"> {
  /** How many of the sets are demands. */
  readonly demands: number;
  /** The unique colours that each demand needs. */
  readonly needs: Int32Array;
  /**
   * For spots, whose members are not in order but the strongest first. By member: it is clean if no other of the first
   * so many has its colour. It is 0 if it cannot serve.
   */
  readonly rivals?: Int32Array;
  /** Likewise, none of the first so many may have the next channel up or down. */
  readonly adjacent?: Int32Array;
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
export function widestGap({ gaps, adjacent }: ChannelSystem): number {
  return gaps.reduce((widest, gap) => Math.max(widest, gap), adjacent ? 2 : 1);
}

/** The colours from 1 to `count`. */
export function coloursUpTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

/** How many of a demand's members can serve it. They come first. */
export function serverCount({ start, rivals }: ChannelSystem, set: number): number {
  let at = start[set];
  while (at < start[set + 1] && rivals?.[at] !== 0) at++;
  return at - start[set];
}
