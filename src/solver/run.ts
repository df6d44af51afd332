// What a solve gives to the solver of intervals or of sets, and what it gets back.

import type { Method } from "../problem/options.ts";
import type { LinePlans } from "../problem/plan.ts";
import type { Bottleneck } from "../problem/result.ts";
import type { Budget } from "./budget.ts";
import type { HighsSource } from "./intervals/lp/highs-source.ts";
import type { Random } from "./random.ts";

export interface Run {
  readonly method: Method;
  readonly budget: Budget;
  readonly random: Random;
  readonly highs: HighsSource;
  /** A plan to improve on. It keeps the rules, and serves everything unless the channels are too few. */
  readonly known?: LinePlans;
  /** A lower bound that is proven already. */
  readonly proven: number;
  /** The most members that intervals may be written out to, for `fixed` and `current`. */
  readonly maxMembers: number;
  /** Hears the first bounds, and every improvement. */
  report(colours: number, lowerBound: number): void;
  /** Whether a refusal speaks of masts, channels and locks. */
  readonly isRadio?: boolean;
  /** What a refusal calls a point. */
  nameOf(line: number, point: number): string;
}

export interface Solution {
  readonly plans: LinePlans;
  readonly lowerBound: number;
  /** Absent unless the lower bound is above the one that was proven already. */
  readonly bottleneck?: Bottleneck;
  /** With the fewest changes as the aim, when they are proven. */
  readonly fewestChanges?: true;
  /** With the method `lp`. */
  readonly lpValue?: number;
}

/** The error for an answer of our own that is wrong. */
export function ownFault(what: string): Error {
  return new Error(`cfcolour found ${what} that fails its own check. Please report this instance.`);
}
