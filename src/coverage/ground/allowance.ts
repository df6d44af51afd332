// n discs that all overlap make about n² sets of n/2 masts each, so a small file can ask for any amount of
// memory and time. The geometry counts both as it goes, and stops at a limit.

import { SizeError } from "../../problem/input-error.ts";
import type { Room } from "../heard-sets.ts";

/** The limits for a caller that sets none. */
const CEILING: Room = { maxIntervals: 2_000_000, maxMembers: 20_000_000 };

/** Comparisons of a mast with a place, for each member allowed. */
const STEPS_PER_MEMBER = 100;
const SPARE_STEPS = 1_000_000;

export class Allowance implements Room {
  readonly maxIntervals: number;
  readonly maxMembers: number;
  private readonly mend: string;
  private steps: number;

  /** `mend` tells the user what to do about a refusal. */
  constructor(room: Room, mend: string) {
    const most = (name: "maxIntervals" | "maxMembers"): number =>
      room[name] === Infinity || Number.isFinite(room.maxHeapBytes)
        ? Math.min(room[name], CEILING[name])
        : room[name];
    this.maxIntervals = most("maxIntervals");
    this.maxMembers = most("maxMembers");
    this.mend = mend;
    this.steps = SPARE_STEPS + STEPS_PER_MEMBER * this.maxMembers;
  }

  private refusal(field: "sets" | "members", excess: string): SizeError {
    return new SizeError(`The masts' reaches overlap too heavily: ${excess}. ${this.mend}`, { field });
  }

  /** Throws a `SizeError` once the sets, or their members, have passed the limit. */
  hold(sets: number, members: number): void {
    if (sets > this.maxIntervals)
      throw this.refusal("sets", `more than the limit of ${this.maxIntervals} sets of masts are heard`);
    if (members > this.maxMembers)
      throw this.refusal(
        "members",
        `the sets heard hold more than the limit of ${this.maxMembers} masts in all`,
      );
  }

  /** A stretch of a route that hears a mast takes about as much memory as a set does. */
  holdStretches(count: number): void {
    if (count > this.maxIntervals)
      throw this.refusal(
        "sets",
        `the routes pass into a reach more than the limit of ${this.maxIntervals} times`,
      );
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0)
      throw this.refusal("members", "finding the sets heard takes more work than is allowed");
  }
}
