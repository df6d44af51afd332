// What a solve gives to the solver of intervals or of sets, and what it gets back.

import type { ColouredPoint } from "../problem/instance.ts";
import type { Bottleneck } from "../problem/result.ts";
import type { Means } from "./intervals/methods.ts";

export interface Run extends Means {
  /** A valid colouring to improve on. */
  readonly known?: readonly ColouredPoint[];
  /** A lower bound that is proven already. */
  readonly proven: number;
  /** The most members that intervals may be written out to, for `fixed` and `current`. */
  readonly maxMembers: number;
  /** Hears the first bounds, and every improvement. */
  report(colours: number, lowerBound: number): void;
}

export interface Found {
  readonly colouring: readonly ColouredPoint[];
  readonly lowerBound: number;
  /** Absent unless the lower bound is above the one that was proven already. */
  readonly bottleneck?: Bottleneck;
  /** With the method `lp`. */
  readonly lpValue?: number;
}
