// n discs that all overlap make about n² sets of n/2 masts each, so a small file can ask for any amount of
// memory and time. The geometry counts both as it goes, and stops at a limit. Spots then take the place of the sets.

import { type SetLimits, tooMuchOverlap } from "../heard-sets.ts";

/** The limits for a caller that sets none. */
const CEILING: SetLimits = { maxIntervals: 2_000_000, maxMembers: 20_000_000 };

/** Comparisons of a mast with a place, for each member allowed. */
const STEPS_PER_MEMBER = 100;
const SPARE_STEPS = 1_000_000;

export class OverlapLimits implements SetLimits {
  readonly maxIntervals: number;
  readonly maxMembers: number;
  private steps: number;

  constructor(given: SetLimits) {
    const most = (name: "maxIntervals" | "maxMembers"): number =>
      given[name] === Infinity || Number.isFinite(given.maxHeapBytes)
        ? Math.min(given[name], CEILING[name])
        : given[name];
    this.maxIntervals = most("maxIntervals");
    this.maxMembers = most("maxMembers");
    this.steps = SPARE_STEPS + STEPS_PER_MEMBER * this.maxMembers;
  }

  /** Throws a `SizeError` once the sets, or their members, have passed the limit. */
  hold(sets: number, members: number): void {
    const { maxIntervals, maxMembers } = this;
    if (sets > maxIntervals) throw tooMuchOverlap("sets", maxIntervals);
    if (members > maxMembers) throw tooMuchOverlap("members", maxMembers);
  }

  /** A stretch of a route that hears a mast takes about as much memory as a set does. */
  holdStretches(count: number): void {
    this.hold(count, 0);
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw tooMuchOverlap("members", this.maxMembers);
  }
}
