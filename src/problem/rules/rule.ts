import type { Allowed, Apart, Interval } from "../instance/instance.ts";
import type { LinePlan, LinePlans } from "../plan.ts";

/**
 * Something that a plan must keep to besides its demands. It checks a plan by itself, and tells the engines and
 * the formula what it asks in the terms below, line by line.
 */
export interface Rule<Violation> {
  check(plan: LinePlan, line: number): Violation[];
  /** The points that must have a colour, as disjoint runs in order. */
  readonly coloured?: readonly (readonly Interval[])[];
  /** The points whose colour is given. Colour 0 keeps a point uncoloured. */
  readonly fixed?: LinePlans;
  /** The only colours that any point may take, in order. */
  readonly channels?: readonly number[];
  /** The only colours that some points may take. */
  readonly allowed?: readonly (readonly Allowed[])[];
  /** Distinct points whose colours must lie apart. */
  readonly apart?: readonly (readonly Apart[])[];
}
